import { Button, Icon, UndoIcon } from "../../Common";
import { ContextMenu, type MenuEntry } from "../../Layout";
import type { IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { BoundsOf, CopyText, IsShortcut, IsTextBox, OnKey, PastedText } from "../../Utils";
import { Paste, TextOf } from "./CopyPaste";
import { Reset, type IDefaults } from "./Defaults";
import { CanEdit } from "./Leaves";
import type { IRow } from "./Sorts";
import type { IWriting } from "./Writer";

/** Gives a row the menu that copies, pastes and resets it. */
export function WithRowMenu(
  element: IComponent,
  row: IRow | undefined,
  defaults: IDefaults | undefined,
  writing: IWriting,
): IComponent {
  const Items = (): MenuEntry[] => {
    if (!row || row.sort === "function" || row.sort === "other") return [];
    const { Translate } = row.session;
    const isEditable = CanEdit(row);
    const PasteText = (text: string): void => writing.Attempt(() => Paste(row, text));
    return [
      { label: Translate("Copy"), onSelect: () => writing.Attempt(() => CopyText(TextOf(row))) },
      { label: Translate("Paste"), disabled: !isEditable, onSelect: () => PastedText().then(PasteText, writing.Fail) },
      defaults && {
        label: Translate("Reset"),
        disabled: !isEditable || !defaults.isChanged,
        onSelect: () => writing.Attempt(() => Reset(row, defaults)),
      },
    ];
  };
  return ContextMenu(element, Items, { label: row?.label });
}

/** A text box keeps the browser's menu for a right click. For the keyboard, most rows have nothing else to stand on. */
export const MenuFromTextBox = /*#__PURE__*/ OnKey((event) => {
  const row = event.currentTarget as HTMLElement;
  if (event.defaultPrevented || !IsShortcut(event, "Shift+F10") || !IsTextBox(event.target)) return;
  const { X, Y, Height } = BoundsOf(event.target as Element);
  const { MouseEvent } = row.ownerDocument.defaultView!;
  if (!row.dispatchEvent(new MouseEvent("contextmenu", { clientX: X, clientY: Y + Height, cancelable: true }))) {
    event.preventDefault();
  }
});

/** Lies at the end of the label of a row that differs from its default. */
export function ResetButton(row: IRow, defaults: IDefaults, writing: IWriting): IComponent {
  const onClick = ({ currentTarget }: MouseEvent): void => {
    // The button goes once it has been used.
    (currentTarget as Element).parentElement!.querySelector<HTMLElement>("input,select,textarea")?.focus();
    writing.Attempt(() => Reset(row, defaults));
  };
  const label = row.session.Translate("Reset {label}", { label: row.label });
  return Button(onClick, Icon(UndoIcon, { size: 12 }), { label, variant: "ghost" }).WithClasses(resetLook);
}

const resetLook = BaseSheet({
  position: "absolute",
  top: 0,
  insetInlineStart: `calc(var(--li-label-column,${Theme.LabelWidth}) - ${Theme.RowHeight})`,
  color: Theme.Accent,
});
