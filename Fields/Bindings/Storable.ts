import type { IPropertyBinding } from "./Types";

const LargestFloats: Record<string, number> = { 16: 65504, 32: 3.4028234e38 };

/** The nearest value that a property can hold. An element of a typed array would wrap around: 300 would become 44. */
export function Storable<T>(binding: IPropertyBinding<T>, value: T): T {
  const { Owner } = binding;
  if (typeof value !== "number" || !ArrayBuffer.isView(Owner)) return value;
  const [, kind, bits = ""] = /^(Uint|Int|Float)(\d+)/.exec((Owner as Uint8Array)[Symbol.toStringTag]) ?? [];
  const Within = (number: number, min: number, max: number): T => Math.max(min, Math.min(max, number)) as T;
  if (kind === "Uint") return Within(Math.round(value), 0, 2 ** +bits - 1);
  if (kind === "Int") return Within(Math.round(value) + 0, -(2 ** (+bits - 1)), 2 ** (+bits - 1) - 1);

  const largest = LargestFloats[bits];
  if (!largest || !isFinite(value)) return value;
  // A number that would be stored as the present one is no change.
  const present = binding.Value;
  return Math.fround(value) === present ? present : Within(value, -largest, largest);
}
