import type { ICurve, ICurveKey } from "lithium-ts/Fields";

export const Curve = (...points: [number, number, Partial<ICurveKey>?][]): ICurve => ({
  keys: points.map(([time, value, rest]) => ({ time, value, ...rest })),
});
