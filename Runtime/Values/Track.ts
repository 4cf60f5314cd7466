import { Development } from "../Basics/Development";
import { Observable, OwnSource, type IMutableValue } from "./Observable";
import { clock, Connect, DropReads, Read, reader, Source, Untracked, type ILink, type IReader } from "./Tracking";
import { listenerJobs, Notify, unhandled } from "./Updates";

/** Stands for a user's own mutable value. It subscribes when first asked, and stops when its last reader leaves. */
class ForeignSource extends Source {
  #stop?: () => void;
  readonly #value: IMutableValue;

  constructor(value: IMutableValue) {
    super();
    this.#value = value;
  }

  Version(): number {
    if (!this.#stop) {
      const Hear = (): void => {
        // Some stores call a new listener at once, which is no change.
        if (this.#stop) Notify(this);
      };
      this.#stop = Untracked(() => this.#value.Subscribe(Hear));
    }
    return this.version;
  }

  SetLast(link: ILink | undefined): void {
    this.last = link;
    if (link) return;
    this.#stop?.();
    this.#stop = undefined;
    // From here on changes go unheard, so whatever was computed from it must be computed again.
    this.Change();
  }
}

const foreignSources = /*#__PURE__*/ new WeakMap<IMutableValue, Source>();

export function SourceOf(value: IMutableValue): Source {
  if (value instanceof Observable) return value[OwnSource];
  if (!foreignSources.has(value)) foreignSources.set(value, new ForeignSource(value));
  return foreignSources.get(value)!;
}

/** Whether something is an `IMutableValue`. */
export const IsMutableValue = (value: unknown): value is IMutableValue =>
  typeof (value as IMutableValue | undefined)?.Subscribe === "function";

/** Makes a value count as read by the running body or `Derive`. Call it in the getters of your own `IMutableValue`. */
export function Track(value: IMutableValue): void {
  if (reader) Read(SourceOf(value));
}

/**
 * Calls `note` once, the moment that a value may next have changed, where `Subscribe` waits for the end of the batch.
 * Other values may be half updated then, so it should only set a mark, or ask again. Returns a function that calls it off.
 */
export function OnNextChange(value: IMutableValue, note: () => void): () => void {
  Development?.Require(
    IsMutableValue(value) && typeof note === "function",
    () => "OnNextChange needs a mutable value, not its Value, and a function.",
  );
  const since = clock;
  let isWaiting = true;
  const Stop = (): void => {
    isWaiting = false;
    DropReads(listener);
  };
  const Wake = (): void => {
    // A note may ask again, while the change that it heard is still being passed on.
    if (!isWaiting || clock === since) return;
    isWaiting = false;
    // The readers of the value are being walked just now.
    listenerJobs.push(Stop);
    try {
      note();
    } catch (error) {
      unhandled.push(error);
    }
  };
  const listener: IReader = { reads: undefined, isPassive: true, Wake };
  listener.reads = Connect(SourceOf(value), listener);
  // A derived value passes a change on only once it has been computed.
  listener.reads.source.Version();
  return Stop;
}
