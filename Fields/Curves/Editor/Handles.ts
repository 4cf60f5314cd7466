import { OwnSlope, Sides, SlopeOn, StretchOn, type Keys, type Side } from "../Stretches";
import type { ICurveKey } from "../Types";
import { KeyWith, type ILane } from "./Lanes";
import { Tidy } from "./Moves";

/** How a key shapes the curve. It is not stored, but follows from the key's slopes and mode. */
export type HandleKind = "auto" | "smooth" | "broken" | "linear" | "step";

export function KindOf(keys: Keys, index: number): HandleKind {
  const { mode, inSlope, outSlope } = keys[index]!;
  if (mode) return mode;
  if (index === keys.length - 1 && keys[index - 1]?.mode) return keys[index - 1]!.mode!;
  if ((inSlope ?? outSlope) == null) return "auto";
  // A straight stretch before the key is the choice of the key before it.
  return keys[index - 1]?.mode || AreInLine(keys, index) ? "smooth" : "broken";
}

function AreInLine(keys: Keys, index: number): boolean {
  const [before, after] = Sides.map((side) => SlopeOn(keys, index, side));
  return before === undefined || after === undefined || before === after;
}

/** Makes a straight stretch a curved one of the same shape, so that its handles have an effect. */
function Loosen(keys: ICurveKey[], index: number): void {
  if (keys[index]?.mode !== "linear" || !keys[index + 1]) return;
  const slope = Tidy(SlopeOn(keys, index, "outSlope") ?? 0);
  keys[index] = KeyWith(keys[index]!, { mode: undefined, outSlope: slope });
  keys[index + 1] = KeyWith(keys[index + 1]!, { inSlope: slope });
}

/** Gives the selected keys a kind of handles, or smooth ones that are flat. */
export function WithKind(lane: ILane, kind: HandleKind | "flat"): ILane {
  const keys = lane.keys.slice();
  const last = keys.length - 1;
  if (kind === "linear" || kind === "step") {
    // The last key has no stretch after it. Chosen by itself, it stands for the one before it.
    const indices = lane.selected.size === 1 && lane.selected.has(last) && last ? [last - 1] : lane.selected;
    for (const index of indices) keys[index] = KeyWith(keys[index]!, { mode: kind });
    return { ...lane, keys };
  }
  if (lane.selected.has(last) && keys[last - 1]?.mode) keys[last - 1] = KeyWith(keys[last - 1]!, { mode: undefined });
  for (const index of lane.selected) {
    const [before, after] = Sides.map((side) => Finite(SlopeOn(lane.keys, index, side)));
    const [first, second] = [before ?? after ?? 0, after ?? before ?? 0];
    const followsLine = keys[index - 1]?.mode && !lane.selected.has(index - 1);
    const even = kind === "flat" ? 0 : Tidy(followsLine ? first : (first + second) / 2);
    const [inSlope, outSlope] = kind === "auto" ? [] : kind === "broken" ? [first, second] : [even, even];
    keys[index] = KeyWith(keys[index]!, { inSlope, outSlope, mode: undefined });
  }
  return { ...lane, keys };
}

const Finite = (slope?: number): number | undefined => (Number.isFinite(slope) ? slope : undefined);

/** Makes the stretch on one side of a key a step, as a handle that is upright does. */
export function WithStep(lane: ILane, index: number, side: Side): ILane {
  const first = StretchOn(index, side);
  return { ...lane, keys: lane.keys.with(first, KeyWith(lane.keys[first]!, { mode: "step" })) };
}

/** Turns one handle of some keys. The other one turns with it if they were in line, unless `isBreaking`. */
export function WithSlope(
  lane: ILane,
  indices: Iterable<number>,
  side: Side,
  slopeFrom: (slope: number) => number,
  isBreaking: boolean,
): ILane {
  const keys = lane.keys.slice();
  const turns = [...indices].flatMap((index) => {
    const old = SlopeOn(lane.keys, index, side);
    const sides = !isBreaking && AreInLine(lane.keys, index) ? Sides : [side];
    return old === undefined || slopeFrom(old) === old ? [] : [{ index, sides, slope: slopeFrom(old) }];
  });
  for (const { index, sides } of turns) for (const each of sides) Loosen(keys, StretchOn(index, each));
  for (const { index, sides, slope } of turns) {
    const [inSlope, outSlope] = Sides.map((each) => (sides.includes(each) ? slope : OwnSlope(keys, index, each)));
    keys[index] = KeyWith(keys[index]!, { inSlope, outSlope });
  }
  return { ...lane, keys };
}
