// Edits that add keys or take them away.
import { Clamp, ConstrainNumber } from "../../Numbers/Range";
import { AutoSlope, EvaluateCurve, IndexAt } from "../Evaluate";
import { Axes, type Axis } from "../Read";
import { ExtentOf, ModeAfter, OwnSlope, SlopeAt, type Keys } from "../Stretches";
import type { ICurve, ICurveKey } from "../Types";
import { ChangeSelected, KeyWith, Selecting, Sorted, type ILane } from "./Lanes";
import { IsSameTime, Moved, Shift, Tidy, type IMove } from "./Moves";

/** A key at the nearest place that a lane allows. */
function Allowed({ ranges }: ILane, key: ICurveKey): ICurveKey {
  const [time, value] = Axes.map((axis) => ConstrainNumber(key[axis], ranges[axis]));
  return { ...key, time: time!, value: value! };
}

/** Adds keys in the place of any at their times, and selects them. */
function Merged(lane: ILane, added: Keys): ILane {
  const kept = lane.keys.filter((key) => !added.some(({ time }) => IsSameTime(time, key.time)));
  const indices = added.map((_, index) => kept.length + index);
  return Sorted(Selecting(lane, indices, kept.length), [...kept, ...added]);
}

/** Adds a key anywhere. It goes on as the key before it does. A key that is at that time already gets the value. */
export function WithKeyAt(lane: ILane, time: number, value: number): ILane {
  const key = Allowed(lane, { time, value });
  const there = lane.keys.findIndex(({ time }) => IsSameTime(time, key.time));
  if (there >= 0) return ChangeSelected(Selecting(lane, [there]), (old) => ({ ...old, value: key.value }));
  const previous = lane.keys[Math.min(IndexAt(lane.keys, key.time), lane.keys.length - 2)];
  return Merged(lane, [KeyWith(key, { mode: previous?.mode })]);
}

/** Adds a key on the curve, which keeps its shape. A key that is at that time already is only selected. */
export function WithKeyOnCurve(lane: ILane, at: number): ILane {
  const old = lane.keys;
  const time = ConstrainNumber(at, lane.ranges.time);
  const index = old[0] && time >= old[0].time ? IndexAt(old, time) : -1;
  const there = [index, index + 1].find((near) => old[near] && IsSameTime(old[near].time, time));
  if (there !== undefined) return Selecting(lane, [there]);
  const keys = old.slice();
  keys.splice(index + 1, 0, Allowed(lane, { time, value: Tidy(EvaluateCurve(lane, time)) }));
  const Change = (index: number, changes: Partial<ICurveKey>): unknown =>
    (keys[index] = KeyWith(keys[index]!, changes));

  if (!old[index] || !old[index + 1]) {
    // Beyond an end the curve is level, and a slope that had no stretch must not bend it.
    if (old[index]?.outSlope) Change(index, { outSlope: 0 });
    if (old[index + 1]?.inSlope) Change(index + 2, { inSlope: 0 });
  } else if (ModeAfter(old, index) === "curved") {
    const slope = Tidy(SlopeAt(old, index, time));
    if (slope !== AutoSlope(keys, index + 1)) Change(index + 1, { inSlope: slope, outSlope: slope });
  } else for (const each of [index, index + 1]) Change(each, { mode: ModeAfter(old, index) as "step" });

  /** A neighbour's automatic slope would follow the new key, so it is written down as it was. */
  const Pin = (was: number, is: number): void => {
    const isStraight = old[was]?.mode && old[was - 1]?.mode;
    if (!old[was] || isStraight || Tidy(AutoSlope(old, was)) === Tidy(AutoSlope(keys, is))) return;
    const { inSlope = OwnSlope(old, was, "inSlope"), outSlope = OwnSlope(old, was, "outSlope") } = keys[is]!;
    Change(is, { inSlope, outSlope });
  };
  Pin(index, index);
  Pin(index + 1, index + 2);
  return Selecting({ ...lane, keys }, [index + 1]);
}

/** A time for a new key that is near the cursor: halfway to the next key, or else to the one before. */
export function TimeNearCursor({ keys, cursor, ranges }: ILane): number {
  const [key, other] = [keys[cursor], keys[cursor + 1] ?? keys[cursor - 1]];
  if (!key) return 0;
  if (other) return Tidy((key.time + other.time) / 2);
  const { min = key.time - 1, max = key.time + 1 } = ranges.time;
  return key.time < max ? max : min;
}

export function WithoutSelected(lane: ILane): ILane {
  if (!lane.selected.size) return lane;
  const keys = lane.keys.filter((_, index) => !lane.selected.has(index));
  const goneBefore = [...lane.selected].filter((index) => index < lane.cursor).length;
  return Selecting({ ...lane, keys }, [], Clamp(lane.cursor - goneBefore, 0, keys.length - 1));
}

/** Moves keys that are not yet in a lane, with no regard for its limits. */
export function MovedFreely(lane: ILane, keys: Keys, axis: Axis, move: IMove): Keys {
  const loose = Selecting({ ...lane, keys, isHidden: false, ranges: { value: {}, time: {} } }, keys.keys());
  return Moved([loose], axis, move)[0]!.keys;
}

/** Brings keys within a lane's limits with their shape: shifted as little as it takes, and shrunk if that is not enough. */
function Fitted(lane: ILane, keys: Keys): Keys {
  for (const axis of Axes) {
    const { min = -Infinity, max = Infinity } = lane.ranges[axis];
    const [low, high] = ExtentOf(keys.map((key) => key[axis]));
    const scale = high - low > max - min ? (max - min) / (high - low) : 1;
    keys = MovedFreely(lane, keys, axis, { scale, offset: Clamp(low, min, max - (high - low) * scale) - low * scale });
  }
  return keys.map((key) => Allowed(lane, key));
}

/** Gives a lane the keys of another curve, and that curve's ends where it has any. */
export const Replaced = (lane: ILane, { keys, before = lane.before, after = lane.after }: ICurve): ILane =>
  Selecting({ ...lane, before, after, keys: Fitted(lane, keys) }, [], 0);

/** Adds keys so that the first is at a time, or as near to it as the limits let them all come. */
export const WithPasted = (lane: ILane, keys: Keys, time: number): ILane =>
  Merged(lane, Fitted(lane, MovedFreely(lane, keys, "time", Shift(time - keys[0]!.time))));
