import { Element } from "../../Common";
import { UseId, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { DefineField } from "../Base/DefineField";
import { Description } from "../Base/Description";
import { focusRing } from "../Base/Look";
import type { FieldSource, IFieldOptions } from "../Base/Types";
import { IsSameChoice, ListChoices, type IChoiceOptions } from "./Choices";
import { Option } from "./Option";

export interface IRadioGroupOptions<T> extends IFieldOptions<T>, IChoiceOptions<T> {
  /** By default horizontal, where it wraps. */
  direction?: "horizontal" | "vertical";
  /** `"buttons"` is one bar of joined buttons. */
  variant?: "default" | "buttons";
}

/** Radio buttons over values of any type. */
export function RadioGroup<T>(source: FieldSource<T>, options: IRadioGroupOptions<NoInfer<T>>): IComponent {
  return Body(source as FieldSource<unknown>, options as IRadioGroupOptions<unknown>);
}

const Body = /*#__PURE__*/ DefineField<unknown, IRadioGroupOptions<unknown>>("RadioGroup", (field) => {
  const name = UseId();
  return () => {
    const { Value, Options, IsMixed } = field;
    const choices = ListChoices(Options);
    const index = IsMixed ? -1 : choices.findIndex(({ value }) => IsSameChoice(Options, value, Value));
    return field.Row(
      Element(
        "fieldset",
        {
          class: look,
          role: "radiogroup",
          ...field.ControlProps(),
          ...Description(field),
          "aria-readonly": Options.readOnly || undefined,
          "aria-orientation": Options.direction,
          "data-direction": Options.direction,
          "data-variant": Options.variant,
        },
        choices.map(({ value, label, disabled }, i) =>
          Option(label, {
            type: "radio",
            checked: i === index,
            disabled,
            name,
            onChange() {
              field.Set(value);
              field.Commit();
            },
          }),
        ),
      ),
    );
  };
});

const look = BaseSheet({
  flexWrap: "wrap",
  gap: "0 12px",
  "& input": { borderRadius: "50%" },
  "& input:checked::before": { clipPath: "circle(3px)" },
  "&[data-direction=vertical]": { flexFlow: "column" },
  "&[data-variant=buttons]": {
    flexWrap: "nowrap",
    gap: 0,
    borderRadius: Theme.Radius,
    background: Theme.Button,
    // It shows only in forced colours.
    outline: "1px solid #0000",
    "&>label": {
      position: "relative",
      flex: "auto",
      justifyContent: "center",
      padding: "0 6px",
      borderRadius: "inherit",
    },
    "&>label:hover": { background: Theme.Hover },
    "&>label:has(:checked)": {
      outline: `1px solid ${Theme.Accent}`,
      outlineOffset: -1,
      background: Theme.Selection,
    },
    "@media (forced-colors:active)": { "&>label:has(:checked)": { outlineWidth: 3, outlineOffset: -3 } },
    "&>label:has(:focus-visible)": { ...focusRing, textDecoration: "underline" },
    "& input": { position: "absolute", inset: 0, width: "100%", height: "100%", margin: 0, opacity: 0 },
  },
});
