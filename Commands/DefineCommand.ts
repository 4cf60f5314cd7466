import { AfterUpdate, Batch, Untracked } from "../Runtime";
import { Handle } from "../Runtime/Seams/Elements";
import { FocusedNear } from "../Runtime/Seams/Moves";
import { runningBody } from "../Runtime/Seams/StateCalls";
import { NormalShortcut, PendingEdits } from "../Utils";
import { NoteAsked, TargetOf } from "./Target";
import type { ICommand, ICommandDefinition, IRunOptions } from "./Types";

/** Every id that has been defined, against which a keymap is checked. */
export const definedIds = /*#__PURE__*/ new Set<string>();

/** The questions whose latest answer was an error, which has been reported. */
const failing = /*#__PURE__*/ new Set<string>();

/** The definition of each command. */
const definitions = /*#__PURE__*/ new WeakMap<ICommand, ICommandDefinition>();

export const IsCommand = (value: unknown): value is ICommand => definitions.has(value as ICommand);

function RunNow(command: ICommand, target: HTMLElement | undefined): unknown {
  const { enabled, run } = definitions.get(command)!;
  return Batch(() => Untracked(() => (!enabled || enabled() ? run(target) : undefined)));
}

/** Runs a command for the user, once the edits under way are committed and all that listens to them has heard. */
export const RunOn = (command: ICommand, target: HTMLElement | undefined): unknown =>
  AfterEdits(() => RunNow(command, target));

/** An action that has to wait gives a promise, so that the caller can still report its error. */
function AfterEdits(action: () => unknown): unknown {
  if (!PendingEdits.size) return action();
  Batch(() => [...PendingEdits].forEach((edit) => edit.Commit()));
  return new Promise((resolve, reject) =>
    AfterUpdate(() => {
      try {
        resolve(action());
      } catch (error) {
        reject(error);
      }
    }),
  );
}

/** Asks a definition for a text or a state. One that throws must not take down the menu that shows it. */
function Ask<T>(definition: ICommandDefinition, fact: keyof ICommandDefinition, fallback: T): T | undefined {
  const given = definition[fact];
  if (typeof given !== "function") return given as T | undefined;
  const place = runningBody;
  try {
    const answer = (given as () => T)();
    if (failing.size) failing.delete(`${fact} ${definition.id}`);
    return answer;
  } catch (error) {
    if (!place) throw error;
    const Report = (): void =>
      Handle(place, () => {
        throw error;
      });
    if (!failing.has(`${fact} ${definition.id}`)) AfterUpdate(Report);
    failing.add(`${fact} ${definition.id}`);
    return fallback;
  }
}

class Command implements ICommand {
  readonly Id;
  readonly Icon;
  readonly Variant;
  readonly DefaultShortcuts: readonly string[];
  readonly IsRadio;
  readonly Repeats;
  readonly IsInPalette;
  readonly #definition: ICommandDefinition;

  constructor(definition: ICommandDefinition) {
    this.#definition = definition;
    this.Id = definition.id;
    this.Icon = definition.icon;
    this.Variant = definition.variant;
    this.DefaultShortcuts = [definition.shortcut ?? []].flat();
    this.IsRadio = !!definition.radio;
    this.Repeats = !!definition.repeat;
    this.IsInPalette = definition.palette !== false;
    definitions.set(this, definition);
  }

  get Label(): string {
    return Ask(this.#definition, "label", this.Id)!;
  }

  get MenuLabel(): string {
    return Ask<string | undefined>(this.#definition, "menuLabel", undefined) ?? this.Label;
  }

  get Category(): string | undefined {
    return Ask<string | undefined>(this.#definition, "category", undefined);
  }

  get IsEnabled(): boolean {
    return !this.#definition.enabled || !!Ask(this.#definition, "enabled", false);
  }

  get IsChecked(): boolean | undefined {
    return this.#definition.checked && !!Ask(this.#definition, "checked", false);
  }

  readonly Run = (): unknown => RunNow(this, globalThis.document && TargetOf(document));

  RunFrom(control: HTMLElement, { keepsFocus }: IRunOptions = {}): unknown {
    NoteAsked(control);
    const target = TargetOf(control);
    const isBack = keepsFocus && target && FocusedNear(target) !== target;
    target?.focus({ preventScroll: true });
    return AfterEdits(() => {
      try {
        return RunNow(this, target);
      } finally {
        if (isBack && FocusedNear(target) === target) control.focus({ preventScroll: true });
      }
    });
  }
}

/** Defines something that the user can do, once, for menus, buttons, keys and the palette. A `Scope` puts it in force. */
export function DefineCommand(definition: ICommandDefinition): ICommand {
  const { id, label, run, enabled, checked } = definition ?? {};
  const Require = (holds: unknown, need: string): void => {
    if (!holds) throw new TypeError(`The command ${id ? `"${id}" ` : ""}needs ${need}.`);
  };
  Require(id && typeof id === "string", 'an id, such as "file.save"');
  Require(/^(string|function)$/.test(typeof label), "a label");
  Require(typeof run === "function", "a function as its run");
  Require(
    enabled === undefined || typeof enabled === "function",
    "a function as its enabled, such as () => isReady.Value",
  );
  Require(
    checked === undefined || typeof checked === "function",
    "a function as its checked, such as () => isOn.Value",
  );
  const command = new Command(definition);
  // A command may be defined as its module loads, which must not ask anything of a browser.
  for (const shortcut of command.DefaultShortcuts) NormalShortcut(shortcut, { isApple: false });
  definedIds.add(id);
  return command;
}
