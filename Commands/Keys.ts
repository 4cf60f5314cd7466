// Turns the commands of scopes into shortcuts for the keyboard module, which decides who takes a press.
import { IsControlKey } from "../Runtime/Seams/Input";
import { IsShortcut, IsTextBox, ShortcutPresses, type IShortcut } from "../Utils";
import { BeginChord, type IEnding } from "./Chord";
import { RunOn } from "./DefineCommand";
import { HoldersAt, IsReachable, type IHolder } from "./InForce";
import { UseKeymap } from "./Keymap";
import { NoteAsked, TargetOf } from "./Target";
import type { ICommand } from "./Types";

/** One shortcut of a command in a scope. */
interface IBinding {
  readonly holder: IHolder;
  readonly command: ICommand;
  readonly presses: string[];
}

const FocusOf = (event: Event): HTMLElement => {
  const node = event.composedPath()[0] as HTMLElement;
  return (node as Node as Document).documentElement ?? node;
};

/** The shortcuts of a scope's enabled commands that begin with a press. Those that the user gave come first. */
function BindingsOf(holder: IHolder, event: KeyboardEvent): IBinding[] {
  return holder.scope.Read(() => {
    const keymap = UseKeymap();
    const [own, defaults]: [IBinding[], IBinding[]] = [[], []];
    for (const command of holder.Commands()) {
      for (const shortcut of keymap.ShortcutsOf(command)) {
        const presses = ShortcutPresses(shortcut);
        if (!IsShortcut(event, presses[0]!) || !command.IsEnabled || !IsReachable(holder, FocusOf(event))) continue;
        (command.DefaultShortcuts.includes(shortcut) ? defaults : own).push({ holder, command, presses });
      }
    }
    return [...own, ...defaults];
  });
}

/** Errors go to the root that the command's scope is in. */
function Run({ holder, command }: IBinding, event: KeyboardEvent): void {
  NoteAsked(FocusOf(event));
  if (!event.repeat || command.Repeats) holder.scope.Run(() => RunOn(command, TargetOf(FocusOf(event))));
}

/** Chords of several scopes may begin alike, so the nearest scope waits for the second press on behalf of all. */
function Begin({ holder, presses }: IBinding, event: KeyboardEvent): void {
  if (event.repeat) return;
  const focused = FocusOf(event);
  const endings = [...new Set([holder, ...HoldersAt(focused)])]
    .flatMap((each) => BindingsOf(each, event))
    .flatMap((binding): IEnding[] => {
      const keys = binding.presses[1];
      return keys ? [{ keys, run: (second) => Run(binding, second) }] : [];
    });
  BeginChord(holder, focused, presses[0]!, endings);
}

/** What some scopes would do with a press. */
export function ShortcutsFor(scopes: (focused: Element) => IHolder[], event: KeyboardEvent): IShortcut[] {
  const focused = FocusOf(event);
  // Space and Enter press the button that has the focus, and arrows work a slider, unless the scope is its own.
  const isControls = IsControlKey(event) && !IsTextBox(focused);
  return scopes(focused)
    .filter(({ element }) => !isControls || element === focused)
    .flatMap((holder) => BindingsOf(holder, event))
    .map((binding) => ({ keys: binding.presses[0]!, run: () => (binding.presses[1] ? Begin : Run)(binding, event) }));
}
