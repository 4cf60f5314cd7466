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
  const props = { type: "button", class: look, "aria-label": name, title: name, disabled: !field.IsEditable } as const;
  return Popup(Element("button", props, face), picker, { align, onOpenChanged: () => field.Commit() });
}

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
