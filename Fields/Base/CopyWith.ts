/** A copy of an object, of the same class, with some properties changed. */
export const CopyWith = <T extends object>(value: T, changes: object): T =>
  Object.assign(Object.create(Object.getPrototypeOf(value ?? {})), value, changes);
