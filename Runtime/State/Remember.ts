import { Invalidate } from "../Places/Scheduler";
import { NextSlot } from "../Places/Slots";
import { MutableDictionary } from "../Values/MutableDictionary";
import { MutableList } from "../Values/MutableList";
import { MutableValue } from "../Values/MutableValue";
import { OwnSource, Subscription, type IMutableValue, type Observable } from "../Values/Observable";
import { IsMutableValue, SourceOf } from "../Values/Track";
import { DropReads, type Source } from "../Values/Tracking";
import { ValueReference } from "../Values/ValueReference";

const BuiltInSource = (value: IMutableValue): Source => (value as Observable)[OwnSource];

/** Keeps a mutable value for the life of the running body, which runs again for a change that nothing else reads. */
export function Own<T extends IMutableValue>(call: string, create: () => T, sourceOf = BuiltInSource): T {
  return NextSlot(call, (place) => {
    const value = create();
    const source = sourceOf(value);
    const RenderUnlessRead = (): void => {
      if (!source.IsRead()) Invalidate(place, true);
    };
    const subscription = new Subscription(source, RenderUnlessRead, true);
    return {
      value,
      Dispose() {
        DropReads(subscription);
        value.Dispose?.();
      },
    };
  }).value;
}

/** A `MutableValue` that starts as `initial`, and lives as long as the component. */
export function Remember<T>(initial: T): MutableValue<T> {
  return Own("Remember", () => new MutableValue(initial));
}

/** As `Remember`, with a first value that is computed once. */
export function RememberF<T>(factory: () => T): MutableValue<T> {
  return Own("RememberF", () => new MutableValue(factory()));
}

/** A `ValueReference`, which renders nothing when assigned, and lives as long as the component. */
export function RememberRef<T>(initial: T): ValueReference<T> {
  return Own("RememberRef", () => new ValueReference(initial));
}

/** As `RememberRef`, with a first value that is computed once. */
export function RememberRefF<T>(factory: () => T): ValueReference<T> {
  return Own("RememberRefF", () => new ValueReference(factory()));
}

/** A `MutableList` that starts as a copy of `items`, and lives as long as the component. */
export function RememberList<T>(items?: Iterable<T> | (() => Iterable<T>)): MutableList<T> {
  return Own("RememberList", () => new MutableList(typeof items === "function" ? items() : items));
}

/** A `MutableDictionary` that starts as a copy of `entries`, and lives as long as the component. */
export function RememberDictionary<TKey, TValue>(
  entries?: Iterable<readonly [TKey, TValue]> | (() => Iterable<readonly [TKey, TValue]>),
): MutableDictionary<TKey, TValue> {
  return Own("RememberDictionary", () => new MutableDictionary(typeof entries === "function" ? entries() : entries));
}

/** Any mutable value, made once. The component owns it, and calls its `Dispose` when it is destroyed. */
export function Use<T extends IMutableValue>(factory: () => T): T {
  return Own("Use", factory, (value) => {
    if (IsMutableValue(value)) return SourceOf(value);
    throw new TypeError("Use needs a value with a Subscribe method. Keep anything else with RememberRefF or Cache.");
  });
}
