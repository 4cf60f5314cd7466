import { Check } from "../Base/Development";

/** A list of values, a TypeScript enum, or an object whose keys are the labels of its values. */
export type Choices<T> = (Iterable<T> & object) | Readonly<Record<string, T>> | EnumOf<T>;

/** A numeric enum also maps each number back to its name. */
type EnumOf<T> = [Extract<T, number>] extends [never]
  ? never
  : { readonly [name: string]: T | string; readonly [name: Capitalize<string>]: T; readonly [value: number]: string };

/** What the fields that choose among values take. */
export interface IChoiceOptions<T> {
  choices: Choices<T>;
  /** The text of a choice. By default it is its key, or else the value itself. */
  labelOf?: (choice: T) => string;
  /** What makes two values the same choice, for objects that are copied. By default, being the very same value. */
  idOf?: (choice: T) => unknown;
  /** Whether a choice is shown but cannot be picked. */
  isDisabled?: (choice: T) => boolean;
}

export interface IChoice<T> {
  value: T;
  label: string;
  disabled: boolean;
}

export function ListChoices<T>({ choices, labelOf, isDisabled }: IChoiceOptions<T>): IChoice<T>[] {
  Check?.Choices(choices);
  const byName = choices as Record<string, T>;
  const Choice = (value: T, key?: string): IChoice<T> => ({
    value,
    label: labelOf?.(value) ?? key ?? String(value),
    disabled: !!isDisabled?.(value),
  });
  if (Symbol.iterator in choices) return [...(choices as Iterable<T>)].map((value) => Choice(value));
  // A numeric enum also maps each number back to its name.
  return Object.entries(byName)
    .filter(([key, value]) => typeof value !== "string" || byName[value] !== +key)
    .map(([key, value]) => Choice(value, key));
}

export const IsSameChoice = <T>({ idOf }: IChoiceOptions<T>, a: T, b: T): boolean =>
  a === b || (idOf && a != null && b != null ? idOf(a) === idOf(b) : Object.is(a, b));
