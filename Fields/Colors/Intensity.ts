// Light that is brighter than white is a colour times an intensity, but only their product is stored. The intensity is
// the least that explains it, unless the last edit left another: a colour that is dragged darker keeps its intensity.
import { CopyWith } from "../Base/CopyWith";
import { WithoutDust } from "../Numbers/Parse";
import { ColorOf, RgbOf } from "./Channels";
import { LeastIntensity } from "./Objects";
import type { ColorValue, IColor } from "./Types";

/** The intensities of one field's colours. */
export function CreateIntensities() {
  /** By channels, since a source may keep a copy: what the edit under way has made, and the one before it. */
  let latest = new Map<string, number>();
  let earlier = latest;
  const KeyOf = (color: IColor): string => RgbOf(color).map(Math.fround).join();

  const Of = (color: IColor): number => latest.get(KeyOf(color)) ?? earlier.get(KeyOf(color)) ?? LeastIntensity(color);
  const Keep = (color: ColorValue, intensity: number | undefined): ColorValue => {
    if (intensity) latest.set(KeyOf(color as IColor), intensity);
    return color;
  };
  return {
    Of,
    Keep,
    BeginEdit(): void {
      [earlier, latest] = [latest, new Map()];
    },
    /** The same colour at another intensity. */
    With(color: IColor, intensity: number): ColorValue {
      const factor = intensity / Of(color);
      const { r, g, b } = ColorOf(RgbOf(color).map((n) => WithoutDust(n * factor)));
      return Keep(factor === 1 ? color : CopyWith(color, { r, g, b }), intensity);
    },
  };
}
