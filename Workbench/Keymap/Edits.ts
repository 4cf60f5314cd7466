import type { ICommand, IKeymap } from "../../Commands";
import { AreSame, type IUse } from "./Conflicts";

export type EditedKeymap = Required<IKeymap>;

/** Gives a command shortcuts. The keymap keeps no entry for those that a command comes with. */
export function SetShortcuts(
  keymap: EditedKeymap,
  { Id, DefaultShortcuts }: ICommand,
  wanted: readonly string[],
): void {
  const shortcuts = wanted.filter((shortcut, index) => wanted.findIndex((other) => AreSame(other, shortcut)) === index);
  const isDefault =
    shortcuts.length === DefaultShortcuts.length &&
    shortcuts.every((each, index) => AreSame(each, DefaultShortcuts[index]!));
  const others = Object.entries(keymap.Overrides).filter(([id]) => id !== Id);
  keymap.Overrides = Object.fromEntries(isDefault ? others : [...others, [Id, shortcuts]]);
}

export function RemoveShortcut(keymap: EditedKeymap, { command, shortcut }: IUse): void {
  const others = keymap.ShortcutsOf(command).filter((other) => other !== shortcut);
  SetShortcuts(keymap, command, others);
}

/** Takes out of the stored keymap all that its problems name. */
export function RemoveProblems(keymap: EditedKeymap): void {
  const unknown = keymap.Problems.filter(({ Kind }) => Kind === "command").map(({ Id }) => Id);
  keymap.Overrides = Object.fromEntries(Object.entries(keymap.Overrides).filter(([id]) => !unknown.includes(id)));
}
