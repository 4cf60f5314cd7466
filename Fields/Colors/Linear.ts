// Between a channel of sRGB and linear light, both from 0 to 1.
// The constants are rounded as three.js rounds them, so that a typed colour `equals` one that was made in code.

export const ToLinear = (n: number): number =>
  n < 0.04045 ? n * 0.0773993808 : (n * 0.9478672986 + 0.0521327014) ** 2.4;

export const FromLinear = (n: number): number => (n < 0.0031308 ? n * 12.92 : 1.055 * n ** (1 / 2.4) - 0.055);

/** The channel from 0 to 255 that some light is shown as. What lies outside that is cut off. */
export const ChannelOf = (light: number): number => Math.max(0, Math.min(255, FromLinear(light) * 255));
