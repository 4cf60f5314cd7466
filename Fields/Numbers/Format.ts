/** A number as a field shows it at rest: about seven digits, a point, no groups, and all of its whole part. */
export function FormatNumber(value: number): string {
  return String(value % 1 ? +(Math.abs(value) < 1e5 ? value.toPrecision(7) : value.toFixed(2)) : value);
}

/** Adds a unit, with a space unless it is a sign that takes none. */
export const WithUnit = (text: string, unit?: string): string =>
  unit ? text + (/^[%°]$/.test(unit) ? "" : " ") + unit : text;
