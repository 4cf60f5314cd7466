import { Clamp, ConstrainNumber, type INumberRange } from "../../Numbers/Range";
import type { Axis } from "../Read";
import type { ICurveKey } from "../Types";
import { ChangeSelected, KeyWith, SelectedExtent, type ILane, type Lanes } from "./Lanes";

/** Takes a number to `number * scale + offset`. */
export interface IMove {
  readonly scale: number;
  readonly offset: number;
}

export const Shift = (offset: number): IMove => ({ scale: 1, offset });

export const ScaleAbout = (pivot: number, scale: number): IMove => ({ scale, offset: pivot * (1 - scale) });

/** Moves the selected keys along an axis. They all go as far as the first to reach a limit can, and so keep their shape. */
export function Moved(lanes: Lanes, axis: Axis, move: IMove): Lanes {
  const share = Math.min(...lanes.map((lane) => ShareAllowed(lane, axis, move)));
  const [scale, offset] = [1 + share * (move.scale - 1), share * move.offset];
  if ((scale === 1 && !offset) || !isFinite(scale + offset)) return lanes;
  return lanes.map((lane) =>
    ChangeSelected(lane, (key, index) => {
      const from = key[axis];
      const to = Kept(Tidy(from * scale + offset, Math.max(Math.abs(from), Math.abs(offset))), from, lane.ranges[axis]);
      const moved = KeyWith(key, { [axis]: to, ...ScaledSlopes(key, axis === "value" ? scale : 1 / scale) });
      if (axis === "value" || scale >= 0) return moved;
      // Time runs the other way, so the key's sides trade places.
      const { mode } = lane.selected.has(index - 1) ? lane.keys[index - 1]! : SelectedLast(lane);
      return KeyWith(moved, { inSlope: moved.outSlope, outSlope: moved.inSlope, mode });
    }),
  );
}

const SelectedLast = ({ keys, selected }: ILane): ICurveKey => keys.findLast((_, index) => selected.has(index))!;

/** How much of a move a lane's keys can make. One that lies beyond a limit already may stay there, or come back. */
function ShareAllowed(lane: ILane, axis: Axis, { scale, offset }: IMove): number {
  if (!lane.selected.size) return 1;
  const range = lane.ranges[axis];
  const { min = -Infinity } = range;
  const max = isFinite(range.max!) ? ConstrainNumber(range.max!, range) : Infinity;
  const shares = SelectedExtent([lane], axis).map((from) => {
    const distance = from * scale + offset - from;
    return distance ? Clamp(((distance > 0 ? max : min) - from) / distance, 0, 1) : 1;
  });
  // A move that ends on the limit, as a flip may, must not fall short of it by dust.
  return Math.min(...shares.map((share) => (share > 1 - 1e-12 ? 1 : share)));
}

function Kept(to: number, from: number, range: INumberRange): number {
  const isOutside = Clamp(from, range.min, range.max) !== from;
  return isOutside ? to : ConstrainNumber(to, range);
}

function ScaledSlopes({ inSlope, outSlope }: ICurveKey, factor: number): Partial<ICurveKey> {
  if (factor === 1 || !isFinite(factor)) return {};
  const Scaled = (slope?: number): number | undefined => (slope && isFinite(slope) ? Tidy(slope * factor) : slope);
  return { inSlope: Scaled(inSlope), outSlope: Scaled(outSlope) };
}

/** Drops the dust that arithmetic leaves, which is in proportion to the largest number that took part. */
export function Tidy(number: number, size = 0): number {
  const decimals = 13 - Math.ceil(Math.log10(Math.max(Math.abs(number), size) || 1));
  return +number.toFixed(Clamp(decimals, 0, 100)) + 0;
}

/** Whether two times are the same, though one may have been stored in 32 bits, as those of a glTF file are. */
export const IsSameTime = (a: number, b: number): boolean => a === b || Math.fround(a) === b || a === Math.fround(b);

/**
 * Shifts the selected keys in time, but onto no other key, where they would make a jump that nobody meant. They give way
 * by steps: backwards, or with a negative `step` onwards. If that finds no room, they stay.
 */
export function ShiftedClear(lanes: Lanes, distance: number, step: number): Lanes {
  let moved = Moved(lanes, "time", Shift(distance));
  for (let turn = 0; moved !== lanes && moved.some(HasCollision); turn++) {
    if (turn > MostStepsAside) return lanes;
    moved = Moved(moved, "time", Shift(-Math.sign(distance) * step));
  }
  return moved;
}

const MostStepsAside = 8;

const HasCollision = ({ keys, selected }: ILane): boolean =>
  [...selected].some((index) =>
    [index - 1, index + 1].some(
      (near) => keys[near] && !selected.has(near) && IsSameTime(keys[near].time, keys[index]!.time),
    ),
  );

/** Mirrors the selected keys within their own extent. */
export function Flipped(lane: ILane, axis: Axis): ILane {
  const [low, high] = SelectedExtent([lane], axis);
  return Moved([lane], axis, ScaleAbout((low + high) / 2, -1))[0]!;
}
