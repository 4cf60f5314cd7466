// A lane is a curve as an editor holds it. Edits are pure functions from lanes to lanes, and carry the selection along.
import { Clamp } from "../../Numbers/Range";
import type { Axis, IShownCurve } from "../Read";
import { ExtentOf, type Extent, type Keys } from "../Stretches";
import type { ICurveKey } from "../Types";

export interface ILane extends IShownCurve {
  /** The indices of the selected keys. */
  readonly selected: ReadonlySet<number>;
  /** The index of the key that the keyboard has reached. */
  readonly cursor: number;
  readonly isHidden?: boolean;
}

export type Lanes = readonly ILane[];

export const SelectedKeys = ({ keys, selected }: ILane): ICurveKey[] =>
  [...selected].sort((a, b) => a - b).map((index) => keys[index]!);

export const SelectedCount = (lanes: Lanes): number => lanes.reduce((sum, { selected }) => sum + selected.size, 0);

export const SelectedExtent = (lanes: Lanes, axis: Axis): Extent =>
  ExtentOf(lanes.flatMap(({ keys, selected }) => [...selected].map((index) => keys[index]![axis])));

export function Selecting(lane: ILane, indices: Iterable<number>, cursor?: number): ILane {
  const selected = new Set(lane.isHidden ? [] : indices);
  const [first = lane.cursor] = selected;
  return { ...lane, selected, cursor: cursor ?? (selected.has(lane.cursor) ? lane.cursor : first) };
}

export const WithNoneSelected = (lanes: Lanes): Lanes => lanes.map((lane) => Selecting(lane, []));

export function Toggling(lane: ILane, index: number): ILane {
  const selected = new Set(lane.selected);
  if (!selected.delete(index)) selected.add(index);
  return Selecting(lane, selected, index);
}

/** Gives a lane other keys in the same places, and puts those in order of time. Keys at one time keep their order. */
export function Sorted(lane: ILane, keys: Keys): ILane {
  if (keys.every((key, index) => !index || keys[index - 1]!.time <= key.time)) return { ...lane, keys };
  const order = keys.map((_, index) => index).sort((a, b) => keys[a]!.time - keys[b]!.time);
  const selected = new Set<number>();
  order.forEach((from, to) => lane.selected.has(from) && selected.add(to));
  return { ...lane, keys: order.map((index) => keys[index]!), selected, cursor: order.indexOf(lane.cursor) };
}

/** Replaces each selected key. */
export function ChangeSelected(lane: ILane, change: (key: ICurveKey, index: number) => ICurveKey): ILane {
  if (!lane.selected.size) return lane;
  const keys = lane.keys.slice();
  for (const index of lane.selected) keys[index] = change(keys[index]!, index);
  return Sorted(lane, keys);
}

/** A copy of a key, with any properties of the user's own. A change to `undefined` takes a property away. */
export function KeyWith(key: ICurveKey, changes: Partial<ICurveKey>): ICurveKey {
  const copy = { ...key, ...changes };
  for (const name of ["inSlope", "outSlope", "mode"] as const) if (copy[name] === undefined) delete copy[name];
  return copy;
}

/** The lane for a curve that may have been changed from outside, as by an undo. The same keys stay selected. */
export function Following(old: ILane | undefined, curve: IShownCurve): ILane {
  if (!old) return { ...curve, selected: new Set(), cursor: 0 };
  const { keys } = curve;
  const hasSameTimes = keys.length === old.keys.length && keys.every(({ time }, i) => time === old.keys[i]!.time);
  const IndexNow = hasSameTimes ? (index: number) => index : MatchByTime(old.keys, keys);
  const selected = new Set([...old.selected].map(IndexNow).filter((index) => keys[index]));
  const cursor = keys[IndexNow(old.cursor)] ? IndexNow(old.cursor) : Clamp(old.cursor, 0, keys.length - 1);
  return { ...curve, selected, cursor, isHidden: old.isHidden };
}

/** Keys at the same time are the same. If as many others went as came, then those were moved. */
function MatchByTime(old: Keys, keys: Keys): (index: number) => number {
  const matches = new Map<number, number>();
  const [gone, come]: [number[], number[]] = [[], []];
  for (let from = 0, to = 0; from < old.length || to < keys.length;) {
    const [was, is] = [old[from]?.time ?? Infinity, keys[to]?.time ?? Infinity];
    if (was === is) matches.set(from++, to++);
    else if (was < is) gone.push(from++);
    else come.push(to++);
  }
  if (gone.length === come.length) gone.forEach((from, turn) => matches.set(from, come[turn]!));
  return (index) => matches.get(index) ?? -1;
}
