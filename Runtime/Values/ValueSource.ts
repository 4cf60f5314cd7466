/** Two-way: anything with a writable `Value`, such as a `MutableValue` or what `Fields.Bind` returns. */
export interface IValueSource<T> {
  Value: T;
  /** Rules out a `Derive`. */
  readonly IsReadOnly?: false;
}
