import { IsObject, type Properties } from "../Objects/Keys";
import { IsBox } from "../Objects/Kinds";
import type { Spot } from "./Spot";

/** Finds the object that a place should point at, among those that an import fills. */
export class Links {
  /** By its part of the preset's values. */
  readonly #objects = new Map<unknown, object>();
  readonly #data = new Map<unknown, unknown>();
  readonly #waiting: (() => void)[] = [];
  readonly #last: (() => unknown)[] = [];
  #byText?: Map<string, object[]>;

  /** Where nothing is shared, it keeps nothing. */
  constructor(
    private readonly values: unknown,
    private readonly isNeeded: boolean,
  ) {}

  /** Says that an object stands for some data once the import is done. */
  Note(data: unknown, object: unknown): void {
    if (!this.isNeeded || !IsObject(object)) return;
    // A mutable value has the same data as what it holds, and it is the latter that notes point at.
    if (IsObject(data) && !IsBox(object)) {
      this.#objects.set(data, object);
      this.#Index(data, object);
    }
    this.#data.set(object, data);
  }

  get WaitingCount(): number {
    return this.#waiting.length;
  }

  IsPlanned(object: unknown): boolean {
    return this.#data.has(object);
  }

  /** Runs an action once all that is at home has been planned. */
  Later(action: () => void): void {
    this.#waiting.push(action);
  }

  /** Runs an action once every place has been given its object. */
  Last(action: () => unknown): void {
    this.#last.push(action);
  }

  Resolve(): void {
    for (const action of this.#waiting) action();
    for (const action of this.#last) action();
  }

  /** The object that the preset's note names; or else `current`, or another of its class, if that gets the same data. */
  Find(current: unknown, data: unknown, { note }: Spot): object | undefined {
    const text = JSON.stringify(data);
    const named = IsBox(current) ? undefined : note?.same?.reduce<unknown>(Step, this.values);
    // An edit by hand may have made the two differ.
    if (this.#objects.has(named) && JSON.stringify(named) === text) return this.#objects.get(named);
    if (!IsObject(current)) return undefined;
    if (this.#data.has(current) && JSON.stringify(this.#data.get(current)) === text) return current;
    if (!this.#byText) {
      this.#byText = new Map();
      for (const [data, object] of this.#objects) this.#Index(data, object);
    }
    return this.#byText.get(text)?.find((object) => object.constructor === current.constructor);
  }

  #Index(data: unknown, object: object): void {
    if (!this.#byText) return;
    const text = JSON.stringify(data);
    if (!this.#byText.get(text)?.push(object)) this.#byText.set(text, [object]);
  }
}

const Step = (data: unknown, key: string | number): unknown =>
  IsObject(data) && typeof key !== "object" && Object.hasOwn(data, key) ? (data as Properties)[key] : undefined;

/** Whether any of a preset's notes says that two places held one object. */
export function HasLinks(notes: unknown): boolean {
  const waiting = [notes];
  for (const note of waiting) {
    if (!IsObject(note)) continue;
    if (note.same) return true;
    if (IsObject(note.in)) for (const inner of Object.values(note.in)) if (IsObject(inner)) waiting.push(inner);
  }
  return false;
}
