/** A point that a curve goes through. */
export interface ICurveKey {
  time: number;
  value: number;
  /** The slope just before the key, in value for each unit of time. Without one, it is smooth and does not overshoot. */
  inSlope?: number;
  /** The same just after the key. */
  outSlope?: number;
  /** Makes the stretch after the key a straight line, or holds the value until the next key. */
  mode?: "linear" | "step";
}

/** What a curve does beyond its first or last key: holds the value, repeats, or goes back and forth. */
export type CurveEnd = "clamp" | "loop" | "pingpong";

/** A number that changes with time, as plain data. */
export interface ICurve {
  /** In order of time. */
  keys: readonly ICurveKey[];
  /** By default `"clamp"`. */
  before?: CurveEnd;
  /** By default `"clamp"`. */
  after?: CurveEnd;
}
