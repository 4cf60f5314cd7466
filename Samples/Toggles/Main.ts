import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { Mount, Remember, WithState, type IComponent, type MutableValue } from "lithium-ts/Runtime";
import { Sheet, Surface, Theme } from "lithium-ts/Styling";

const Page = Sheet({ boxSizing: "border-box", minHeight: "100%", padding: 24, gap: 8 });
const Hint = Sheet({ color: Theme.Muted });
const Preview = Sheet({ fontSize: 20, lineHeight: 1.5 });

/** Keeps its own state. Each call is a lamp of its own. */
const Lamp = (name: string): IComponent =>
  WithState(() => {
    const isOn = Remember(false);
    return Common.Button(
      () => (isOn.Value = !isOn.Value),
      [Common.Icon(isOn.Value ? Common.EyeIcon : Common.EyeOffIcon), name],
      {
        pressed: isOn.Value,
      },
    );
  });

/** Has no state, so it is a plain function. It changes a value that its caller owns. */
const ToggleButton = (name: string, isOn: MutableValue<boolean>): IComponent =>
  Common.Button(() => (isOn.Value = !isOn.Value), name, { pressed: isOn.Value });

/** Owns the values, since both the buttons and the preview need them. */
const TextStyle = (): IComponent =>
  WithState(() => {
    const isBold = Remember(true);
    const isItalic = Remember(false);
    const isUnderlined = Remember(false);
    return [
      Layout.Flex([
        ToggleButton("Bold", isBold),
        ToggleButton("Italic", isItalic),
        ToggleButton("Underline", isUnderlined),
      ]),
      Common.Text("Sphinx of black quartz, judge my vow.")
        .WithClasses(Preview)
        .WithConditionalStyle(isBold.Value, { fontWeight: "bold" })
        .WithConditionalStyle(isItalic.Value, { fontStyle: "italic" })
        .WithConditionalStyle(isUnderlined.Value, { textDecoration: "underline" }),
    ];
  });

const App = Layout.Col(
  Common.Heading("Toggle buttons", { level: 1 }),
  Common.Heading("State of their own"),
  Common.Text("Each button remembers whether it is on. A click renders that button alone.").WithClasses(Hint),
  Layout.Flex([Lamp("Key light"), Lamp("Fill light"), Lamp("Rim light")]),
  Common.Heading("Shared state").WithStyle({ marginTop: 12 }),
  Common.Text("The parent remembers the values, and hands them to the buttons and the preview.").WithClasses(Hint),
  TextStyle(),
).WithClasses(Surface(), Page);

Mount(App, document.body);
