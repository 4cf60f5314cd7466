import { Element } from "../../Common";
import { Popup } from "../../Layout";
import type { Child, IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { Description } from "./Description";
import { Dash, InputClass } from "./Look";
import type { IField, IFieldOptions } from "./Types";

/** What the row of a value shows that is too large to edit in it. */
export interface IPreview {
  /** The picture of the value. It fills the button. */
  face: Child;
  /** The name of the button where the field has no label. */
  name: string;
  /** Says what the picture shows, for assistive technology. */
  summary?: string;
  /** What is wrong with the value as it was given. */
  problem?: string;
  /** The content of the popup. It runs as a body. */
  editor: () => Child;
}

/** A field's whole row: a picture of its value on a button, which opens an editor, also while the field is read-only. */
export function PreviewRow<T>(field: IField<T, IFieldOptions<T>>, preview: IPreview): IComponent {
  const { face, name, summary, editor } = preview;
  const problem = field.IsMixed ? undefined : preview.problem;
  const button = Element(
    "button",
    {
      type: "button",
      class: look,
      ...field.ControlProps(),
      ...Description(field, problem ?? summary),
      "aria-label": field.Options.label ?? name,
      "aria-invalid": field.Error || problem ? true : undefined,
    },
    field.IsMixed ? Dash : face,
  );
  const onOpenChanged = (): void => {
    field.Commit();
    // Refused text goes with the box that held it.
    if (field.Error) field.Cancel();
  };
  // A popup that was open goes when the field is disabled.
  const control = field.Options.disabled ? button : Popup(button, editor, { onOpenChanged });
  return field.Row([control, Problem(field, problem)].map((part, index) => part && part.Id(index)));
}

/** The message for bad data. It is no refusal, so Escape and `CommitEdits` pass it by, and a refusal takes its place. */
export const Problem = (field: Pick<IField<unknown>, "Error">, problem: string | undefined): IComponent | false =>
  !field.Error && !!problem && Element("div", { role: "alert", "data-problem": "" }, problem);

const look = `${InputClass} ${BaseSheet({
  position: "relative",
  display: "block",
  padding: 0,
  overflow: "hidden",
  color: Theme.Muted,
  "&:enabled": { cursor: "pointer" },
  "&>*": { position: "absolute", inset: 0, width: "100%", height: "100%" },
})}`;
