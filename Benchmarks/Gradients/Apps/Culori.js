import { clampRgb, interpolate, modeLrgb, modeOklab, modeRgb, useMode } from "culori/fn";

const [ToRgb] = [modeRgb, modeLrgb, modeOklab].map(useMode);
const Modes = { srgb: "rgb", linear: "lrgb", oklab: "oklab" };

/** Gives the green of a gradient at a place, from 0 to 255. */
export function Prepare(colors, blend) {
  const At = interpolate(
    colors.map(({ at, color }) => [color, at]),
    Modes[blend],
  );
  return (at) => clampRgb(ToRgb(At(at))).g * 255;
}
