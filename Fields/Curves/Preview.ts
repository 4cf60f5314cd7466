import { Element } from "../../Common";
import type { IComponent } from "../../Runtime";
import { BaseSheet } from "../../Styling";
import type { IShownCurve } from "./Read";
import { SampleCurve } from "./Sample";
import { ExtentOf, LimitsOf, Widened, type Extent } from "./Stretches";

const SampleCount = 161;
const Height = 200;
/** The room above and below the curves, in the units of `Height`. */
const Margin = 32;

/** A small picture of some curves. It is made of samples, so it costs the same for any number of keys. */
export function Preview(curves: readonly IShownCurve[]): IComponent {
  const drawn = curves.filter(({ keys }) => keys.length);
  const ends = drawn.flatMap(({ keys }) => [keys[0]!.time, keys.at(-1)!.time]);
  const [from, to] = Widened(ExtentOf([...ends, ...LimitsOf(curves, "time")]));
  const samples = drawn.map((curve) => SampleCurve(curve, new Float64Array(SampleCount), { from, to }));
  const extent = Widened(ExtentOf([...samples.flatMap(ExtentOf), ...LimitsOf(curves, "value")]));
  const viewBox = `0 ${-Margin} ${SampleCount - 1} ${Height + 2 * Margin}`;
  return Element(
    "svg",
    { class: look, viewBox, preserveAspectRatio: "none", "aria-hidden": true },
    ...drawn.map(({ color }, index) => {
      const line = LineThrough(samples[index]!, extent);
      const area = drawn.length === 1 && Element("path", { d: `${line}V${Height + Margin}H0z`, "data-area": "" });
      return Element("g", { style: { color } }, area, Element("path", { d: line }));
    }),
  );
}

function LineThrough(samples: Float64Array, [low, high]: Extent): string {
  let path = "";
  samples.forEach(
    (value, x) => (path += `${x ? "L" : "M"}${x} ${Math.round((Height * (high - value)) / (high - low))}`),
  );
  return path;
}

const look = BaseSheet({
  "& path": {
    fill: "none",
    stroke: "currentColor",
    strokeWidth: 1.5,
    strokeLinejoin: "round",
    vectorEffect: "non-scaling-stroke",
  },
  "& [data-area]": { fill: "currentColor", stroke: "none", opacity: 0.14 },
});
