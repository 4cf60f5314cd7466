import { CurveEditor, type ICurve } from "lithium-ts/Fields";
import type { IComponent } from "lithium-ts/Runtime";
import { CurveColors, CurveLimits, type Effect } from "../Model/Effect";

/** One editor for both curves. */
export function Curves({ sizeOverLife, speedOverLife }: Effect): IComponent {
  // Anything with a writable `Value` is a source. This one reads tracked values, so the editor follows them.
  const both = {
    get Value(): { size: ICurve; speed: ICurve } {
      return { size: sizeOverLife.Value, speed: speedOverLife.Value };
    },
    set Value({ size, speed }) {
      if (size !== sizeOverLife.Value) sizeOverLife.Value = size;
      if (speed !== speedOverLife.Value) speedOverLife.Value = speed;
    },
  };
  return CurveEditor(both, {
    ...CurveLimits,
    label: "Over life",
    hideLabel: true,
    curves: { size: { label: "Size", color: CurveColors.size }, speed: { label: "Speed", color: CurveColors.speed } },
  }).WithStyle({ height: "100%" });
}
