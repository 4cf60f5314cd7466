// Which shortcuts get in each other's way, and which the page never hears.
import type { ICommand, IKeymap, IScopeInfo } from "../../Commands";
import { Ancestry, NormalShortcut, ShortcutPresses } from "../../Utils";

/** A shortcut of a command. */
export interface IUse {
  readonly command: ICommand;
  readonly shortcut: string;
}

/** Tabs, windows and quitting, which browsers or the system answer without asking the page. */
// prettier-ignore
const keptKeys = {
  all: ["Mod+N", "Mod+Shift+N", "Mod+T", "Mod+Shift+T", "Mod+W", "Mod+Shift+W", "Ctrl+Tab", "Ctrl+Shift+Tab", "Ctrl+PageUp", "Ctrl+PageDown"],
  apple: ["Meta+Q", "Meta+Tab", "Meta+Space", "Meta+Alt+ArrowLeft", "Meta+Alt+ArrowRight"],
  others: ["Ctrl+F4", "Alt+F4", "Alt+Tab", "Alt+Shift+Tab"],
  firefox: ["Mod+Shift+P", "Mod+Q"],
};

/** Whether the browser or the system keeps a press of a shortcut for itself. */
export function IsKept(shortcut: string): boolean {
  const isApple = NormalShortcut("Mod+A") === "Meta+A";
  const isFirefox = /Firefox\//.test(globalThis.navigator?.userAgent ?? "");
  const kept = [...keptKeys.all, ...keptKeys[isApple ? "apple" : "others"], ...(isFirefox ? keptKeys.firefox : [])];
  const presses = ShortcutPresses(NormalShortcut(shortcut));
  return kept.some((keys) => presses.includes(NormalShortcut(keys)));
}

export const AreSame = (a: string, b: string): boolean => NormalShortcut(a) === NormalShortcut(b);

const AreTogether = (a: IScopeInfo, b: IScopeInfo): boolean =>
  a.IsGlobal || b.IsGlobal || Ancestry(a.Element).includes(b.Element) || Ancestry(b.Element).includes(a.Element);

/** Finds the shortcuts of other commands that a shortcut of one would clash with. */
export type FindConflicts = (command: ICommand, shortcut: string) => IUse[];

/**
 * Two shortcuts clash if they are the same, or one is how the other begins, and their commands can be in force at one
 * time. A command that is in no scope now may come to be anywhere.
 */
export function IndexConflicts(
  commands: readonly ICommand[],
  scopes: readonly IScopeInfo[],
  keymap: IKeymap,
): FindConflicts {
  const Add = <T>(map: Map<string, T[]>, key: string, item: T): unknown =>
    map.get(key)?.push(item) ?? map.set(key, [item]);
  const PressesOf = (shortcut: string): string[] => ShortcutPresses(NormalShortcut(shortcut));
  const scopesOf = new Map<string, IScopeInfo[]>();
  for (const scope of scopes) for (const { Id } of scope.Commands) Add(scopesOf, Id, scope);
  const byFirstPress = new Map<string, IUse[]>();
  for (const command of commands) {
    for (const shortcut of keymap.ShortcutsOf(command))
      Add(byFirstPress, PressesOf(shortcut)[0]!, { command, shortcut });
  }

  return ({ Id }, shortcut) => {
    const [first, second] = PressesOf(shortcut);
    return (byFirstPress.get(first!) ?? []).filter((use) => {
      const other = PressesOf(use.shortcut)[1];
      if (use.command.Id === Id || (second && other && second !== other)) return false;
      const [ours, theirs] = [scopesOf.get(Id), scopesOf.get(use.command.Id)];
      return !ours || !theirs || ours.some((a) => theirs.some((b) => AreTogether(a, b)));
    });
  };
}
