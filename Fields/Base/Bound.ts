// What a field needs of a binding beyond its `Value`. The binding brings it along, so an app with none ships none of it.
import type { IManipulator } from "../../Runtime";
import type { Components } from "./CopyWith";

/** A symbol, so that no source of a user's can have it by chance. */
export const Bound = /*#__PURE__*/ Symbol();

export interface IBound<T> {
  /** Reads the value and follows its changes. Unlike `Value`, this does not have a live binding polled. */
  Read(): T;
  /** Has a live binding polled while an element is seen. */
  readonly WhileSeen?: IManipulator;
  /** The nearest value that the property can hold. */
  Storable(value: T): T;
  /** What to change in the present value in place of assigning `next`, a copy of it with `changes`. Nothing to assign it. */
  ChangesInPlace(next: T, changes: Components | undefined): Components | undefined;
  /** Makes changes to the present value. Returns those components as they were. */
  WriteInPlace(changes: Components): Components;
}

export const BoundOf = <T>(source: object): IBound<T> | undefined => (source as { [Bound]?: IBound<T> })[Bound];
