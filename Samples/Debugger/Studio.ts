import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import {
  Composable,
  CreateContext,
  Memo,
  ProvideContext,
  Remember,
  RememberList,
  UseContext,
  type IComponent,
} from "lithium-ts/Runtime";
import { Theme } from "lithium-ts/Styling";

const Dimmer = CreateContext<number>("Dimmer");

const Glow = Memo((power: number) => Common.ProgressBar(power * UseContext(Dimmer), { label: "Glow" }), {
  name: "Glow",
});

const Lamp = Memo(
  (name: string) => {
    const power = Remember(0.5);
    return Layout.Col(Fields.Slider(power, { label: name, min: 0, max: 1 }), Glow(power.Value)).WithStyle({
      gap: 4,
      padding: 8,
      border: `1px solid ${Theme.Border}`,
      borderRadius: 6,
    });
  },
  { name: "Lamp" },
);

export class Studio extends Composable {
  protected Layout(): IComponent {
    const lamps = RememberList(["Key", "Fill"]);
    const dimmer = Remember(1);
    const hasIds = Remember(true);
    ProvideContext(Dimmer, dimmer.Value);

    return Layout.Col(
      Common.Heading("Studio", { level: 1 }),
      Common.HelpBox("Pick a lamp with the pointer button, and change its power here or in the debugger."),
      Fields.Slider(dimmer, { label: "Dimmer", min: 0, max: 1 }),
      Layout.Col(...lamps.Select((name) => Lamp(name).When(hasIds.Value, (lamp) => lamp.Id(name)))).WithStyle({
        gap: 6,
      }),
      Layout.Flex([
        Common.Button(() => lamps.Add(`Lamp ${lamps.Count + 1}`), "Add a lamp"),
        Common.Button(() => lamps.RemoveAt(lamps.Count - 1), "Remove the last", { disabled: !lamps.Count }),
      ]),
      Fields.Toggle(hasIds, { label: "Lamps have ids" }),
      Common.HelpBox("Without ids, adding a lamp resets the others. The debugger says why."),
    ).WithStyle({ gap: 8, padding: 12 });
  }
}
