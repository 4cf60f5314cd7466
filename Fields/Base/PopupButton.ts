import { Element } from "../../Common";
import { Popup } from "../../Layout";
import type { Child, IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { InputClass } from "./Look";
import type { IField } from "./Types";

/** A square button that opens a picker. Closing the picker ends a gesture that was under way in it. */
export function PopupButton(
  field: Pick<IField<unknown>, "IsEditable" | "Commit">,
  name: string,
  face: Child,
  picker: () => Child,
  align?: "end",
): IComponent {
  return Popup(SquareButton(name, face, !field.IsEditable), picker, { align, onOpenChanged: () => field.Commit() });
}

/** A button of one row's height that looks like the boxes beside it. */
export const SquareButton = (
  name: string,
  face: Child,
  disabled: boolean,
  onClick?: (event: Event) => unknown,
): IComponent =>
  Element("button", { type: "button", class: look, "aria-label": name, title: name, disabled, onClick }, face);

const look = `${InputClass} ${BaseSheet({
  flex: "none",
  display: "grid",
  placeItems: "center",
  width: Theme.RowHeight,
  padding: 0,
  overflow: "hidden",
  color: Theme.Muted,
  "&:enabled": { cursor: "pointer" },
})}`;
