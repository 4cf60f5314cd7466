import type { MutableValue } from "../../Runtime";
import { Conform, Revive } from "./Conform";
import { RememberEntry, type IStoredOptions } from "./Entry";
import { Encode, EncodeData } from "./Format";

/**
 * As `Remember`, for a JSON value that lasts from one visit to the next. It works on where storage is missing, blocked,
 * full or corrupt. Another `key` gives another value; `initial` and `options` are read once for each key.
 */
export function RememberStored<T>(key: string, initial: T, options: IStoredOptions = {}): MutableValue<T> {
  return RememberEntry(key, initial, options, () => ({
    Encode: (value) => Encode(value, initial, !options.accepts),
    Revive: ({ value, absent }) => (options.accepts ? Revive(value, initial) : Conform(value, initial, absent)) as T,
  }));
}

/**
 * As `RememberStored`, for plain JSON data that `accepts` checks by itself. It knows no classes and compares nothing with
 * `initial`, and so brings much less code into an app.
 */
export function RememberStoredJson<T>(
  key: string,
  initial: T,
  options: IStoredOptions & Required<Pick<IStoredOptions, "accepts">>,
): MutableValue<T> {
  return RememberEntry<T>(key, initial, options, () => ({ Encode: EncodeData, Revive: ({ value }) => value as T }));
}
