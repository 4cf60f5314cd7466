import { Element } from "../Common";
import type { IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { RenderSlot, type Slot } from "../Utils";
import { DefineField } from "./Base/DefineField";
import { Group } from "./Base/Row";
import type { IFieldOptions } from "./Base/Types";

export type ICustomFieldOptions = Pick<IFieldOptions<unknown>, "hint" | "hideLabel" | "disabled">;

/** A labelled row around anything, such as buttons or a preview, lined up with the fields above and below it. */
export function CustomField(label: string, content: Slot, options?: ICustomFieldOptions): IComponent {
  const parts: Slot[] = Array.isArray(content) ? content : [content];
  const shown = Element("div", { class: look }, ...parts.map((part) => RenderSlot(part)));
  return Body({ Value: shown }, { ...options, label });
}

const Body = /*#__PURE__*/ DefineField<IComponent>(
  "CustomField",
  (field) => () => field.Row(Group(field, field.Value)),
);

const look = BaseSheet({
  flex: 1,
  display: "flex",
  alignItems: "center",
  gap: Theme.Gap,
  minWidth: 0,
  minHeight: Theme.RowHeight,
  "&>*": { flex: "auto", minWidth: 0 },
  // Fields side by side share no column of labels.
  "--li-label-column": "auto",
});
