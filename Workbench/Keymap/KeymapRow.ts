import type { ICommand } from "../../Commands";
import { AddIcon, Button, CloseIcon, Element, Icon, UndoIcon, WarningIcon } from "../../Common";
import { ShortcutLabel } from "../../Layout";
import type { Child } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { ShortcutText, UseTranslate } from "../../Utils";
import { RunsOf, type IMatch } from "../Palette/Search";
import { Title } from "../Palette/Title";
import type { FindConflicts } from "./Conflicts";
import { RemoveShortcut, SetShortcuts, type EditedKeymap } from "./Edits";
import { Lines, WarningsOf } from "./Warnings";

export interface IRowOptions {
  readonly keymap: EditedKeymap;
  readonly conflictsOf: FindConflicts;
  /** Records a shortcut in the place of one, or else one more. */
  readonly record: (command: ICommand, replaced?: string) => unknown;
}

/** A command, its shortcuts with the buttons that change them, and what is wrong with them. It is a row's body. */
export function KeymapRow(match: IMatch, { keymap, conflictsOf, record }: IRowOptions): Child {
  const Translate = UseTranslate();
  const { command, title } = match.entry;
  const shortcuts = keymap.ShortcutsOf(command);
  const isChanged = shortcuts !== command.DefaultShortcuts;
  const Tool = (onClick: () => unknown, content: Child, text: string, keys = "") =>
    Button(onClick, content, { variant: "ghost", label: Translate(text, { command: title, keys }) });

  const chips = shortcuts.map((shortcut, index) => {
    const keys = ShortcutText(shortcut, Translate);
    return Element(
      "div",
      { class: chipLook },
      Tool(() => record(command, shortcut), ShortcutLabel(shortcut), "Change {keys} for “{command}”", keys),
      Tool(
        () => RemoveShortcut(keymap, { command, shortcut }),
        Icon(CloseIcon, { size: 10 }),
        "Remove {keys} from “{command}”",
        keys,
      ),
    ).Id(index);
  });
  const Reset = (): void => SetShortcuts(keymap, command, command.DefaultShortcuts);
  const warnings = new Set(shortcuts.flatMap((shortcut) => WarningsOf(command, shortcut, conflictsOf)));
  return Element(
    "div",
    { class: look },
    Title(RunsOf(match)),
    Element("div", { class: chipsLook }, chips),
    Tool(() => record(command), Icon(AddIcon), "Add a shortcut for “{command}”"),
    isChanged && Tool(Reset, Icon(UndoIcon), "Reset “{command}”"),
    warnings.size > 0 &&
      Element("div", { class: warningLook }, Icon(WarningIcon, { label: Translate("Warning") }), Lines([...warnings])),
  );
}

const look = BaseSheet({
  display: "grid",
  gridTemplateColumns: `fit-content(55%) 1fr ${Theme.RowHeight} ${Theme.RowHeight}`,
  alignItems: "center",
  columnGap: Theme.Gap,
  paddingBlock: 2,
  "&&>span": { whiteSpace: "pre-wrap", overflowWrap: "anywhere" },
});

const chipsLook = BaseSheet({ display: "flex", flexWrap: "wrap", justifyContent: "end", gap: Theme.Gap });

const chipLook = BaseSheet({
  display: "flex",
  borderRadius: Theme.Radius,
  background: Theme.Button,
  "& kbd": { paddingInlineStart: 3, color: Theme.Text },
});

const warningLook = BaseSheet({
  display: "flex",
  gridColumn: "1/-1",
  gap: Theme.Gap,
  paddingBlock: 2,
  color: Theme.Muted,
  "&>svg": { marginTop: 1, color: Theme.Warning },
});
