// What reads a keymap. It is apart from what makes one, so that menus in an app with no keymap ship none of that.
import type { ICommand } from "./Types";

/** The user's own shortcuts, by the id of a command. An empty list means none, and a missing id the command's own. */
export type Keymap = Readonly<Record<string, readonly string[]>>;

/** An entry of a keymap that cannot be used. */
export interface IKeymapProblem {
  /** The id that it stands under. It is `undefined` where the whole keymap is no object. */
  readonly Id: string | undefined;
  readonly Kind: "command" | "shortcut" | "format";
  /** The bad shortcut, as text. */
  readonly Shortcut?: string;
  readonly Message: string;
}

/** The shortcuts that hold in a part of an app. What it answers is tracked. */
export interface IKeymap {
  /** The present shortcuts of a command. The first is the one to show. */
  ShortcutsOf(command: Pick<ICommand, "Id" | "DefaultShortcuts">): readonly string[];
  /** The entries that are in use. Assigning it writes to what `ProvideKeymap` was given. Without that it is missing. */
  Overrides?: Keymap;
  /** The entries that cannot be used, or name a command that has not been defined. */
  readonly Problems?: readonly IKeymapProblem[];
}

export const defaultKeymap: IKeymap = { ShortcutsOf: (command) => command.DefaultShortcuts };

let UseProvided: (() => IKeymap) | undefined;

/** The first `ProvideKeymap` says how a provided keymap is found. */
export function FindKeymapsWith(use: () => IKeymap): void {
  UseProvided = use;
}

/** The keymap for this place. Call it while a body renders. */
export const UseKeymap = (): IKeymap => UseProvided?.() ?? defaultKeymap;
