import { AddIcon, Button, CopyIcon, Element, Icon, TrashIcon } from "../../../Common";
import type { Child, IComponent } from "../../../Runtime";
import { IsShortcut, IsTextBox } from "../../../Utils";
import { PartOptions } from "../../Base/PartOptions";
import { CancelOnEscape } from "../../Base/Row";
import { Dropdown } from "../../Choices/Dropdown";
import { Round } from "../../Colors/Channels";
import { ColorField } from "../../Colors/ColorField";
import type { ColorValue } from "../../Colors/Types";
import { FloatField } from "../../Numbers/NumberField";
import { Slider } from "../../Sliders/Slider";
import { ChangeStop, type Stop } from "../Edits";
import { Picture } from "../Picture";
import { Blends, IsGradient } from "../Problems";
import type { GradientBlend } from "../Types";
import { Add, Copy, Mirror, Paste, Remove, Space, Take } from "./Actions";
import { FocusFollows } from "./Focus";
import { CreateLane, Percent } from "./Lane";
import { editorLook } from "./Look";
import { GradientModel, type GradientField } from "./Model";
import { Presets } from "./Presets";

const ReverseIcon = "M2.5 5.5h11L11 3m2.5 7.5h-11L5 13";
const SpaceIcon = "M2.5 3v10M8 3v10m5.5-10v10";
const CodeIcon = "M5 4.5 1.5 8 5 11.5m6-7L14.5 8 11 11.5M9 3.5l-2 9";
const PasteIcon = "M5.5 3.5H3V14h10V3.5h-2.5M5.5 2h5v3h-5z";

/** The editor of a field's gradient. It shows the message that it is given, for a popup that covers the field's own. */
export function CreateEditor(field: GradientField, isInPopup: boolean): (message?: string) => IComponent {
  const model = new GradientModel(field);
  const Colors = CreateLane(model, "colors");
  const Alphas = CreateLane(model, "alphas");

  const onKeyDown = (event: KeyboardEvent): void => {
    const target = event.target as Element;
    const editor = event.currentTarget as Element;
    // A colour's picker has keys of its own.
    if (IsTextBox(target) || target.closest("[data-overlay]") !== editor.closest("[data-overlay]")) return;
    CancelOnEscape(field, event);
    const actions = { Delete: Remove, Backspace: Remove, Insert: Add, "+": Add, "Mod+C": Copy, "Mod+V": Paste };
    const action = Object.entries(actions).find(([shortcut]) => IsShortcut(event, shortcut))?.[1];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) void action(model, target);
  };

  return (message) => {
    model.Update();
    const { Value, Options, Translate } = field;
    return Element(
      "div",
      { class: editorLook, "data-gradient": "", onKeyDown },
      Element(
        "div",
        Options.alpha !== false && Alphas(),
        Colors(Picture(IsGradient(Value) ? Value : model.Gradient, model.ColorOptions)),
      ),
      StopRows(model),
      BlendRow(model),
      Tools(model),
      Presets(model, (preset) => Take(model, preset)),
      field.IsMixed && Element("p", Translate("The gradients differ. An edit gives this one to all.")),
      !!message && Element("p", { "data-problem": "" }, message),
    ).Manipulate(FocusFollows(isInPopup));
  };
}

/** The value and the place of the selected stop. Text that is being typed goes to the stop that it was typed for. */
function StopRows(model: GradientModel): Child {
  const selection = model.Selection;
  const stop = model.Stops[selection.index]!;
  const Change = (changes: Partial<Stop>): void =>
    model.Change(ChangeStop(model.Gradient, selection.lane, selection.index, changes), selection);
  const Share = (key: "at" | "alpha", value: number) => ({
    value: Percent(value),
    onValueChanged: (percent: number) => Change({ [key]: Round(percent / 100, 1e6) }),
  });
  const range = { min: 0, max: 100, unit: "%" };
  const value =
    "color" in stop
      ? ColorField<ColorValue>(
          { value: stop.color, onValueChanged: (color) => Change({ color }) },
          { ...PartOptions(model.field, "Colour"), ...model.ColorOptions, swatches: model.field.Options.swatches },
        )
      : Slider(Share("alpha", stop.alpha), { ...PartOptions(model.field, "Opacity"), ...range });
  return [
    Element("div", { "data-value": "" }, value).Id(`value ${selection.id}`),
    FloatField(Share("at", stop.at), { ...PartOptions(model.field, "Position"), ...range }).Id(`place ${selection.id}`),
  ];
}

function BlendRow(model: GradientModel): IComponent {
  const choices = Object.fromEntries(
    Object.entries(Blends).map(([name, blend]) => [model.field.Translate(name), blend]),
  );
  return Dropdown<GradientBlend>(
    { value: model.Gradient.blend ?? "srgb", onValueChanged: (blend) => model.Write({ ...model.Gradient, blend }) },
    { ...PartOptions(model.field, "Blend"), choices },
  );
}

function Tools(model: GradientModel): IComponent {
  const { Translate, IsEditable } = model.field;
  const Tool = (label: string, icon: string, action: typeof Add, isEnabled = IsEditable): IComponent =>
    Button((event) => action(model, event.currentTarget as Element), Icon(icon), {
      label: Translate(label),
      variant: "ghost",
      disabled: !isEnabled,
    });
  return Element(
    "div",
    { "data-tools": "" },
    Tool("Add a stop", AddIcon, Add),
    Tool("Remove the stop", TrashIcon, Remove, IsEditable && model.Stops.length > 1),
    Tool("Reverse", ReverseIcon, Mirror),
    Tool("Space evenly", SpaceIcon, Space),
    Tool("Copy as CSS", CodeIcon, (_, from) => Copy(model, from, true), true),
    Tool("Copy", CopyIcon, Copy, true),
    Tool("Paste", PasteIcon, Paste),
  );
}
