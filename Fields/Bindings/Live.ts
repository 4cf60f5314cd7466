import { Track } from "../../Runtime";
import { JoinTimer, WhileSeen } from "../../Utils";
import { Bound, BoundOf, type IBound } from "../Base/Bound";
import { Attempt, IsObject } from "../Base/Properties";
import type { IPropertyBinding } from "./Types";

const Interval = 100;
const ComponentKeys = ["x", "y", "z", "w", "width", "height", "min", "max", "r", "g", "b", "a"];
/** An array up to this long may be a vector or a matrix. */
const LongestVector = 16;

/** A plain binding that is told of outside changes, which it finds by looking while anything shows it. */
export class LiveBinding<T> implements IPropertyBinding<T> {
  readonly Owner: object;
  readonly Key: PropertyKey;
  readonly [Bound]: IBound<T>;
  readonly #plain: IPropertyBinding<T>;
  /** The value as it was when its readers were last told. */
  #told?: unknown[];
  /** Whether a reader has seen another value since then. It must be told even if the value changes back. */
  #isStale = false;

  constructor(plain: IPropertyBinding<T>) {
    this.#plain = plain;
    this.Owner = plain.Owner;
    this.Key = plain.Key;
    this[Bound] = { ...BoundOf<T>(plain)!, Read: () => this.#Read(), WhileSeen: WhileSeen(() => this.#Poll()) };
    plain.Subscribe(() => {
      this.#told &&= this.#Snapshot();
      this.#isStale = false;
    });
  }

  get Value(): T {
    // A body that reads this subscribes to it, for as long as it goes on reading.
    Track(this);
    return this.#Read();
  }

  set Value(value: T) {
    this.#plain.Value = value;
  }

  NotifyChanged(): void {
    this.#plain.NotifyChanged();
  }

  Subscribe(listener: () => void): () => void {
    this.#Compare();
    const stops = [this.#plain.Subscribe(listener), WhilePageIsVisible(() => this.#Poll())];
    return () => stops.splice(0).forEach((stop) => stop());
  }

  #Read(): T {
    this.#Compare();
    return this.#plain.Value;
  }

  #Poll(): void {
    this.#Compare();
    if (this.#isStale) this.NotifyChanged();
  }

  #Compare(): void {
    const now = this.#Snapshot();
    const told = this.#told ?? now;
    this.#told = told;
    this.#isStale ||= now.length !== told.length || now.some((part, i) => !Object.is(part, told[i]));
  }

  /** A getter that throws has an empty one. The error is for its readers to meet. */
  #Snapshot(): unknown[] {
    const Get = (): unknown => (this.Owner as Record<PropertyKey, unknown>)[this.Key];
    return Attempt(() => SnapshotOf(Get)) ?? [];
  }
}

/** A value's identity and its components. A getter that hands out copies has no identity to compare. */
function SnapshotOf(get: () => unknown): unknown[] {
  const value = get();
  if (!IsObject(value)) return [value];
  const isShortList = (Array.isArray(value) || ArrayBuffer.isView(value)) && Number(value.length) <= LongestVector;
  const components = isShortList
    ? Object.values(value)
    : ComponentKeys.map((key) => value[key]).filter((component) => typeof component === "number");
  return [components.length && value !== get() ? undefined : value, ...components];
}

/** Ticks until the function that it returns is called, and at once when the page comes back. A server has no page. */
function WhilePageIsVisible(tick: () => void): () => void {
  const page = globalThis.document as Document | undefined;
  let leaveTimer: (() => void) | undefined;
  const Update = (event?: Event): void => {
    leaveTimer?.();
    leaveTimer = page?.hidden === false ? JoinTimer(tick, Interval) : undefined;
    if (event && leaveTimer) tick();
  };
  Update();
  page?.addEventListener("visibilitychange", Update);
  return () => {
    leaveTimer?.();
    page?.removeEventListener("visibilitychange", Update);
  };
}
