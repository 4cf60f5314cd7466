// The parts that the editors' toolbars have in common.
import * as Common from "lithium-ts/Common";
import type * as Editor from "lithium-ts/Editor";
import type * as Layout from "lithium-ts/Layout";
import type { IComponent } from "lithium-ts/Runtime";
import { Sheet, Theme } from "lithium-ts/Styling";

export const Tool = (label: string, icon: string, onClick: () => unknown, options?: Common.IButtonOptions) =>
  Common.Button(onClick, Common.Icon(icon), { label, ...options });

export const Divider = Common.Separator({ direction: "vertical" });

export const UndoTools = (history: Editor.History): IComponent[] => [
  Tool("Undo", Common.UndoIcon, () => history.Undo(), { disabled: !history.CanUndo }),
  Tool("Redo", Common.RedoIcon, () => history.Redo(), { disabled: !history.CanRedo }),
];

export const UndoItems = (history: Editor.History): Layout.MenuEntry[] => [
  {
    label: `Undo ${history.UndoName ?? ""}`,
    icon: Common.UndoIcon,
    shortcut: "Mod+Z",
    disabled: !history.CanUndo,
    onSelect: () => history.Undo(),
  },
  {
    label: `Redo ${history.RedoName ?? ""}`,
    icon: Common.RedoIcon,
    shortcut: "Mod+Shift+Z",
    disabled: !history.CanRedo,
    onSelect: () => history.Redo(),
  },
];

/** The page's heading: the document's name, and whether it has unsaved changes. */
export const Title = (name: string, history: Editor.History): IComponent =>
  Common.Heading([name, history.IsDirty && Common.Text("Unsaved changes")], { level: 1 }).WithClasses(TitleLook);

const TitleLook = Sheet({
  display: "flex",
  flexDirection: "row-reverse",
  gap: 10,
  margin: "0 6px",
  font: "inherit",
  fontWeight: 600,
  "& > span": { color: Theme.Muted, fontWeight: 400 },
});
