/** The four numbers of a CSS `cubic-bezier()`: `x1, y1, x2, y2`. Each x is from 0 to 1. */
export type Easing = readonly [x1: number, y1: number, x2: number, y2: number];

/** The easings that CSS has names for. */
export const Keywords: Readonly<Record<string, Easing>> = {
  linear: [0, 0, 1, 1],
  ease: [0.25, 0.1, 0.25, 1],
  "ease-in": [0.42, 0, 1, 1],
  "ease-out": [0, 0, 0.58, 1],
  "ease-in-out": [0.42, 0, 0.58, 1],
};

/** One coordinate of a Bézier curve from 0 to 1, with two points between. */
const Bezier = (first: number, second: number, along: number): number =>
  along * (3 * first + along * (3 * second - 6 * first + along * (1 + 3 * first - 3 * second)));

const BezierSlope = (first: number, second: number, along: number): number =>
  3 * first + along * (6 * second - 12 * first + along * (3 + 9 * first - 9 * second));

/** The share of the way that is done after a share of the time, as in a CSS animation. Time is kept within 0 and 1. */
export function EvaluateEasing(easing: Easing, progress: number): number {
  if (!(progress > 0)) return 0;
  if (progress >= 1) return 1;
  let low = 0;
  let high = 1;
  let along = progress;
  // Newton's method finds where x is the progress. Where the curve is upright it jumps too far, and halving takes over.
  for (let turn = 0; turn < 50; turn++) {
    const error = Bezier(easing[0], easing[2], along) - progress;
    if (Math.abs(error) < 1e-14) break;
    if (error > 0) high = along;
    else low = along;
    along -= error / BezierSlope(easing[0], easing[2], along);
    if (!(along > low && along < high)) along = (low + high) / 2;
  }
  return Bezier(easing[1], easing[3], along);
}

export const KeywordOf = (easing: Easing): string | undefined =>
  Object.keys(Keywords).find((keyword) => IsSameEasing(Keywords[keyword]!, easing));

export const IsSameEasing = (a: Easing, b: Easing): boolean => a.every((number, index) => number === b[index]);

/** An easing as CSS writes it: its keyword, or else `cubic-bezier(…)`. */
export const FormatEasing = (easing: Easing): string => KeywordOf(easing) ?? `cubic-bezier(${easing.join(", ")})`;

/** Whether a number may stand at a place in an easing. */
export const FitsAt = (number: unknown, index: number): number is number =>
  Number.isFinite(number) && (index % 2 > 0 || ((number as number) >= 0 && (number as number) <= 1));

/** Reads a CSS keyword, a `cubic-bezier()`, or four numbers, bare or in brackets. Any other text gives `undefined`. */
export function ParseEasing(text: string): Easing | undefined {
  const plain = text.trim().toLowerCase().replace(/\s*;$/, "").replaceAll("−", "-");
  if (Object.hasOwn(Keywords, plain)) return [...Keywords[plain]!];
  const list = /^cubic-bezier\((.*)\)$/s.exec(plain)?.[1] ?? /^\[(.*)]$/s.exec(plain)?.[1] ?? plain;
  const parts = list.trim().split(/\s*,\s*|\s+/);
  const numbers = parts.map((part) => (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/.test(part) ? +part : NaN));
  return numbers.length === 4 && numbers.every(FitsAt) ? (numbers as unknown as Easing) : undefined;
}
