/** What a curve or a gradient can be sampled into. */
export type SampleArray = Float32Array | Float64Array | Uint8Array | Uint8ClampedArray | Uint16Array;

/** Gives what a number is stored as in an array. One of whole numbers holds 0 to 1 over its range, as a GPU reads it. */
export function SampleEncoder(target: SampleArray): (value: number) => number {
  if (!target[Symbol.toStringTag].startsWith("Uint")) return (value) => value;
  const full = 256 ** target.BYTES_PER_ELEMENT - 1;
  return (value) => Math.round(Math.max(0, Math.min(1, value)) * full);
}
