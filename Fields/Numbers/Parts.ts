import { CopyWith } from "../Base/CopyWith";
import type { Condition } from "../../Runtime";
import type { IField, IFieldOptions } from "../Base/Types";
import type { INumberOptions, INumberPart } from "./NumberBox";

/** What a field takes whose value is an object of numbers. `mixed` may name the components that differ. */
export interface IPartsOptions<T, TKey extends string>
  extends IFieldOptions<T, Condition | Partial<Record<TKey, Condition>>>, INumberOptions {
  /** Says which component an edit has written, right after the whole value. For editing several objects at once. */
  onPartChanged?: (key: TKey, value: number) => unknown;
}

export type PartsField<TOptions = unknown> = IField<
  Record<string, number>,
  IPartsOptions<Record<string, number>, string> & TOptions
>;

const IsPartMixed = ({ Options: { mixed } }: PartsField, key: string): boolean =>
  mixed === true || !!(mixed && mixed[key]);

/** Writes a copy of the value with the components that differ, if any do. */
export function SetParts(field: PartsField, parts: Record<string, number>): void {
  const Changed = (next: typeof parts, old: typeof parts): string[] =>
    Object.keys(parts).filter((key) => next?.[key] !== old?.[key] || IsPartMixed(field, key));
  if (!Changed(parts, field.Value).length) return field.Refuse();
  field.Set(CopyWith(field.Value, parts), (next, old) => {
    for (const key of Changed(next, old)) field.Options.onPartChanged?.(key, next?.[key] as number);
  });
}

/** One component of a field's value. */
export const PartOf = (field: PartsField, key: string, name: string): INumberPart => ({
  Key: key,
  Get: () => field.Value?.[key] as number,
  Set: (value) => SetParts(field, { [key]: value }),
  IsMixed: () => IsPartMixed(field, key),
  Options: () => field.Options,
  Name: () => `${field.Options.label ?? ""} ${field.Translate(name)}`.trim(),
});
