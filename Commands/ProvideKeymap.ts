import {
  Batch,
  Cache,
  CreateContext,
  MutableValue,
  OnChange,
  ProvideContext,
  UseContext,
  type IValueSource,
} from "../Runtime";
import { NormalShortcut } from "../Utils";
import { definedIds } from "./DefineCommand";
import { defaultKeymap, FindKeymapsWith, type IKeymap, type IKeymapProblem, type Keymap } from "./Keymap";
import type { ICommand } from "./Types";

export interface IKeymapOptions {
  /** Hears, once, of each entry that cannot be used. By default that is a warning in the console. */
  onError?: (error: Error) => void;
  /** Says that a command of an id may be defined later, as that of a document's panel is, so its entry is no fault. */
  isExpected?: (id: string) => boolean;
}

const KeymapKey = /*#__PURE__*/ CreateContext<IKeymap>("Keymap", defaultKeymap);

const IsRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && !!value && !Array.isArray(value);

/** The good shortcuts of an entry. One that has only bad ones is as good as missing. */
function ReadEntry(Id: string, entry: unknown, problems?: IKeymapProblem[]): string[] | undefined {
  const all: unknown[] = Array.isArray(entry) ? entry : [entry];
  const good = all.filter((shortcut): shortcut is string => {
    try {
      return !!NormalShortcut(shortcut as string);
    } catch (error) {
      const Shortcut = typeof shortcut === "string" ? shortcut : String(JSON.stringify(shortcut));
      const Message = `The keymap has a shortcut for "${Id}" that is left out. ${(error as Error).message}`;
      problems?.push({ Id, Kind: "shortcut", Shortcut, Message });
      return false;
    }
  });
  return good.length || !all.length ? good : undefined;
}

class UserKeymap implements Required<IKeymap> {
  /** Tells of a write to a source that is not tracked. */
  readonly #writes = new MutableValue(undefined);
  isExpected: IKeymapOptions["isExpected"];

  constructor(readonly source: IValueSource<Keymap>) {}

  get #Stored(): unknown {
    return this.#writes.Value ?? this.source.Value ?? {};
  }

  ShortcutsOf({ Id, DefaultShortcuts }: Pick<ICommand, "Id" | "DefaultShortcuts">): readonly string[] {
    const stored = this.#Stored;
    return (IsRecord(stored) && Object.hasOwn(stored, Id) && ReadEntry(Id, stored[Id])) || DefaultShortcuts;
  }

  get Overrides(): Keymap {
    const stored = this.#Stored;
    const entries = Object.entries(IsRecord(stored) ? stored : {}).map(([id, entry]) => [id, ReadEntry(id, entry)]);
    return Object.fromEntries(entries.filter(([, shortcuts]) => shortcuts)) as Keymap;
  }

  set Overrides(overrides: Keymap) {
    Batch(() => {
      this.source.Value = overrides;
      this.#writes.NotifyChanged();
    });
  }

  get Problems(): IKeymapProblem[] {
    const stored = this.#Stored;
    if (!IsRecord(stored)) {
      const Message = 'The keymap is left out, as it is no object such as { "file.save": ["Mod+S"] }.';
      return [{ Id: undefined, Kind: "format", Message }];
    }
    const problems: IKeymapProblem[] = [];
    for (const [Id, entry] of Object.entries(stored)) {
      const Message = `The keymap names "${Id}", and no command has that id. The entry does nothing until one has.`;
      if (!definedIds.has(Id) && !this.isExpected?.(Id)) problems.push({ Id, Kind: "command", Message });
      ReadEntry(Id, entry, problems);
    }
    return problems;
  }
}

/**
 * A state call: gives the commands under this body the user's own shortcuts. Keys, menus, tooltips and the palette
 * follow `overrides.Value`. An entry that cannot be used is left out and reported, and the others hold.
 */
export function ProvideKeymap(
  overrides: IValueSource<Keymap>,
  { onError, isExpected }: IKeymapOptions = {},
): Required<IKeymap> {
  if (!IsRecord(overrides) || !("Value" in overrides)) {
    throw new TypeError('ProvideKeymap needs something with a Value, such as Remember({ "file.save": ["Mod+S"] }).');
  }
  FindKeymapsWith(() => UseContext(KeymapKey));
  if (!keymaps.has(overrides)) keymaps.set(overrides, new UserKeymap(overrides));
  const keymap = keymaps.get(overrides)!;
  keymap.isExpected = isExpected;
  const reported = Cache(() => new Set<string>());
  ProvideContext(KeymapKey, keymap);
  // After the render, by when the bodies below have defined their commands.
  const Report = (): void => {
    for (const { Message } of keymap.Problems) {
      if (reported.has(Message)) continue;
      reported.add(Message);
      if (onError) onError(new Error(Message));
      else console.warn(Message);
    }
  };
  OnChange(Report, keymap.Problems.map(({ Message }) => Message).join());
  return keymap;
}

const keymaps = /*#__PURE__*/ new WeakMap<object, UserKeymap>();
