import type { ICommand } from "../../Commands";
import { Element } from "../../Common";
import type { IComponent } from "../../Runtime";
import { ShortcutText, UseTranslate } from "../../Utils";
import { TitleOf } from "../Palette/Search";
import { AreSame, IsKept, type FindConflicts } from "./Conflicts";

/** How many other commands are named. */
const MostNamed = 3;

/** What is wrong with a shortcut for a command, in sentences. Call it while a body renders. */
export function WarningsOf(command: ICommand, shortcut: string, conflictsOf: FindConflicts): string[] {
  const Translate = UseTranslate();
  const conflicts = conflictsOf(command, shortcut);
  const keys = ShortcutText(shortcut, Translate);
  const warnings = conflicts.slice(0, MostNamed).map((use) => {
    const values = { keys, other: ShortcutText(use.shortcut, Translate), command: TitleOf(use.command) };
    return AreSame(shortcut, use.shortcut)
      ? Translate("{keys} also belongs to “{command}”.", values)
      : Translate("{keys} clashes with {other} of “{command}”.", values);
  });
  if (conflicts.length > MostNamed)
    warnings.push(Translate("And {count} more.", { count: conflicts.length - MostNamed }));
  if (IsKept(shortcut)) warnings.push(Translate("The browser or the system keeps {keys} for itself.", { keys }));
  return warnings;
}

/** Sentences, each on a line of its own. */
export const Lines = (sentences: readonly string[]): IComponent =>
  Element("div", ...sentences.map((sentence) => Element("div", sentence)));
