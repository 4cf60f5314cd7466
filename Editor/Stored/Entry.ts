// One key of a storage, held as a mutable value: reading it, writing it, and all that can go wrong with either.
import { Cache, MutableValue, OnChange } from "../../Runtime";
import { Decode, NewerVersionError, type IDecoded } from "./Format";

/** What `RememberStored` needs of a `Storage`. */
export type StateStorage = Pick<Storage, "getItem" | "setItem">;

export interface IStoredOptions {
  /** Whether a stored value may be used. By default, if it has the types of the initial one. */
  accepts?: (value: unknown) => boolean;
  /** By default `localStorage`. With `null`, the value is only remembered. */
  storage?: StateStorage | null;
  /** Hears why the value could not be read or written. By default that is a warning in the console. */
  onError?: (error: Error) => void;
}

/** Between a value and what is stored for it. Each way throws for what would not come back as it is. */
export interface ICodec<T> {
  Encode(value: T): string;
  Revive(stored: IDecoded): T;
}

/** A state call. `codecOf` runs once for each key. */
export function RememberEntry<T>(
  key: string,
  initial: T,
  options: IStoredOptions,
  codecOf: () => ICodec<T>,
): MutableValue<T> {
  // The value is what is cached, so that the debugger shows it.
  const held = Cache(() => new Entry(key, initial, options, codecOf()).Held, key);
  const entry = entryOf.get(held)!;
  OnChange(() => entry.Join(), entry);
  return held;
}

const entryOf = /*#__PURE__*/ new WeakMap<object, Entry<unknown>>();

/** The entries on screen, by key, so that those of one key stay in step. */
const joined = /*#__PURE__*/ new Map<string, Set<Entry<unknown>>>();

class Entry<T> {
  readonly Held: MutableValue<T>;
  readonly #storage?: StateStorage | null;
  /** The text of the value that is held, if it has one. */
  #text?: string;
  /** Whether the storage is behind that value. */
  #isUnsaved = false;
  readonly #reported = new Set<string>();

  constructor(
    readonly key: string,
    initial: T,
    private readonly options: IStoredOptions,
    private readonly codec: ICodec<T>,
  ) {
    this.Held = new MutableValue(initial);
    entryOf.set(this.Held, this);
    try {
      // Newer Node has a global `localStorage`, which every visitor of a server would share.
      this.#storage = options.storage === undefined ? globalThis.window?.localStorage : options.storage;
    } catch (error) {
      this.#Report("cannot reach the storage", error);
    }
    if (!this.#storage) return;
    this.#Read(() => this.#storage!.getItem(key));
    const ahead = this.#Peers().find((peer) => peer.#isUnsaved);
    if (ahead) this.#Follow(ahead);
    this.Held.Subscribe(() => this.#Save(this.#storage!));
  }

  Join(): () => void {
    const peers = joined.get(this.key) ?? new Set();
    joined.set(this.key, peers.add(this));
    return () => {
      if (peers.delete(this) && !peers.size) joined.delete(this.key);
    };
  }

  #Parse(text: string): T {
    const { accepts } = this.options;
    const stored = Decode(text);
    if (accepts && !accepts(stored.value)) throw new TypeError("The option accepts refuses it.");
    return this.codec.Revive(stored);
  }

  #Load(text: string | null): void {
    if (text === null || text === this.#text) return;
    const value = this.#Parse(text);
    this.#text = this.codec.Encode(value);
    this.Held.Value = value;
  }

  #Read(read: () => string | null): void {
    try {
      this.#Load(read());
    } catch (error) {
      this.#Report("cannot read what is stored, and does without it", error);
    }
  }

  /** The entries of the same key and storage that are on screen. */
  #Peers(): Entry<unknown>[] {
    return [...(joined.get(this.key) ?? [])].filter((peer) => peer !== this && peer.#storage === this.#storage);
  }

  #Save(storage: StateStorage): void {
    let text: string | undefined;
    try {
      const next = this.codec.Encode(this.Held.Value);
      if (next === this.#text) return;
      // What would be refused on the next visit is refused now, while the cause can be seen.
      this.#Parse(next);
      text = next;
      this.#SetAsideUnreadable(storage);
      storage.setItem(this.key, text);
      this.#isUnsaved = false;
    } catch (error) {
      this.#isUnsaved = true;
      this.#Report("cannot store its value, which will not outlast the page", error);
    }
    this.#text = text;
    for (const peer of this.#Peers()) peer.#Follow(this);
  }

  /** Takes another entry's value, whether or not that could be stored. */
  #Follow(leader: Entry<unknown>): void {
    const { Value } = leader.Held;
    this.#isUnsaved = leader.#isUnsaved;
    if (leader.#text !== undefined) this.#Read(() => leader.#text!);
    else if (!Object.is(this.Held.Value, Value)) this.Held.Value = Value as T;
  }

  /** Looks at each write, since another tab may have written meanwhile. Throws if the old text must stay. */
  #SetAsideUnreadable(storage: StateStorage): void {
    const old = storage.getItem(this.key);
    if (old === null || old === this.#text) return;
    try {
      this.#Parse(old);
    } catch (error) {
      if (error instanceof NewerVersionError) throw error;
      let copy = `${this.key}:unreadable`;
      for (let n = 2; (storage.getItem(copy) ?? old) !== old; n++) copy = `${this.key}:unreadable:${n}`;
      storage.setItem(copy, old);
      this.#Report(`has copied what it could not read to "${copy}"`, error);
    }
  }

  /** Once for each problem, or a drag would report a full storage at every step. */
  #Report(problem: string, cause: unknown): void {
    if (this.#reported.has(problem)) return;
    this.#reported.add(problem);
    const error = new Error(`RememberStored("${this.key}") ${problem}. ${(cause as Error)?.message ?? cause}`, {
      cause,
    });
    if (this.options.onError) this.options.onError(error);
    else console.warn(error.message);
  }
}
