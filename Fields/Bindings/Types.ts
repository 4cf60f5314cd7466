import type { IMutableValue } from "../../Runtime";

/** One property of an object, as a field's source. */
export interface IBinding<T> extends IMutableValue {
  Value: T;
  /** The object that has the property. */
  readonly Owner?: object;
  /** The name of the property. */
  readonly Key?: PropertyKey;
  /** Says that the property was assigned directly, so that its fields show it. */
  NotifyChanged(): void;
}

/** A binding that `Bind` has made. */
export interface IPropertyBinding<T = unknown> extends IBinding<T> {
  readonly Owner: object;
  readonly Key: PropertyKey;
}
