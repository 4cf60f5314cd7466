import { DefineCommand, type ICommand } from "../../Commands";
import { RedoIcon, UndoIcon } from "../../Common";
import { UseTranslate } from "../../Utils";
import type { History } from "./History";
import { IsDragging, stepKeys } from "./Undoable";

/**
 * A history's Undo and Redo as the commands `edit.undo` and `edit.redo`. Menus name the step, as in "Undo Move". A
 * function gives the history of the moment, as in an editor with several documents.
 */
export function HistoryCommands(history: History | (() => History | undefined)): [undo: ICommand, redo: ICommand] {
  const Current = typeof history === "function" ? history : () => history;
  const Define = (step: "Undo" | "Redo", icon: string): ICommand =>
    DefineCommand({
      id: stepKeys[step].Id,
      shortcut: stepKeys[step].DefaultShortcuts,
      label: () => UseTranslate()(step),
      menuLabel() {
        const name = Current()?.[`${step}Name`];
        return UseTranslate()(name ? `${step} {name}` : step, { name: name ?? "" });
      },
      category: () => UseTranslate()("Edit"),
      icon,
      repeat: true,
      enabled: () => Current()?.[`Can${step}`],
      run: () => IsDragging(Current()!) || Current()![step](),
    });
  return [Define("Undo", UndoIcon), Define("Redo", RedoIcon)];
}
