import { CountOf } from "../../Numbers/NumberBox";
import { Add, Clamp, DistanceOf } from "../../Numbers/Range";
import type { Axis } from "../Read";
import { SelectedCount, Selecting, Toggling } from "./Lanes";
import { Moved, Shift, ShiftedClear } from "./Moves";
import type { Session } from "./Session";

/** The keys that work while the plot itself has the focus. */
export function PlotKeys(session: Session): [keys: string[], run: (event: KeyboardEvent) => unknown][] {
  const Near = (index: number): number => Clamp(index, 0, session.Lane.keys.length - 1);
  /** Selects one key. With Shift, the selection grows or shrinks up to it. */
  const GoTo = (to: number, { shiftKey }: KeyboardEvent): void => {
    const { Lane } = session;
    const [index, { cursor, selected, keys }] = [Near(to), Lane];
    const way = Math.sign(index - cursor);
    const passed = new Set(Array.from({ length: Math.abs(index - cursor) }, (_, turn) => cursor + way * turn));
    const isShrinking = way && selected.has(cursor) && selected.has(cursor + way) && !selected.has(cursor - way);
    const kept = isShrinking ? [...selected].filter((each) => !passed.has(each)) : [...selected, ...passed];
    if (keys.length)
      session.Select(session.With(Selecting(Lane, [...(shiftKey ? kept : []), index], index), !shiftKey));
  };
  const Step = (way: number) => (event: KeyboardEvent) =>
    GoTo(session.Lane.cursor + (SelectedCount(session.Lanes) ? way : 0), event);
  const Visit = (way: number) => () =>
    session.Select(session.With({ ...session.Lane, cursor: Near(session.Lane.cursor + way) }));
  const SwitchCurve = (way: number) => (): void => {
    const count = session.Lanes.length;
    const ahead = session.Lanes.map((_, turn) => (session.Current + way * (turn + 1) + count) % count);
    const next = ahead.find((lane) => !session.Lanes[lane]!.isHidden);
    session.Select(session.Lanes, next);
    const { Lane } = session;
    session.Select(session.With(Selecting(Lane, Lane.keys.length ? [Lane.cursor] : []), true));
  };
  const Nudge = (axis: Axis) => (event: KeyboardEvent) => {
    const { Lane, Lanes, IsSnapping } = session;
    if (!SelectedCount(Lanes)) return GoTo(Lane.cursor, event);
    const [count, size] = [CountOf(event, 1), session.Increment(axis)];
    const from = Lane.keys[Lane.cursor]?.[axis] ?? 0;
    const distance = DistanceOf(count, Lane.ranges[axis], size);
    const onGrid = Add(0, Math.round((from + distance) / size), size) - from;
    const by = IsSnapping && !event.altKey ? onGrid : distance;
    session.Write(
      axis === "time" ? ShiftedClear(Lanes, by, -Math.min(size, Math.abs(distance))) : Moved(Lanes, axis, Shift(by)),
    );
  };
  const Toggle = (): unknown =>
    session.Lane.keys.length && session.Select(session.With(Toggling(session.Lane, session.Lane.cursor)));
  const EnterNumbers = (event: KeyboardEvent): void => {
    if (!SelectedCount(session.Lanes)) GoTo(session.Lane.cursor, event);
    session.FocusNumbers();
  };
  const Also = (modifiers: string[], ...keys: string[]): string[] =>
    keys.flatMap((key) => [key, ...modifiers.map((modifier) => `${modifier}+${key}`)]);

  return [
    [Also(["Shift", "Alt"], "ArrowLeft", "ArrowRight"), Nudge("time")],
    [Also(["Shift", "Alt"], "ArrowUp", "ArrowDown"), Nudge("value")],
    [Also(["Shift"], "Mod+ArrowLeft", "PageUp"), Step(-1)],
    [Also(["Shift"], "Mod+ArrowRight", "PageDown"), Step(1)],
    [Also(["Shift"], "Home"), (event) => GoTo(0, event)],
    [Also(["Shift"], "End"), (event) => GoTo(Infinity, event)],
    [["Mod+ArrowUp"], SwitchCurve(-1)],
    [["Mod+ArrowDown"], SwitchCurve(1)],
    [[","], Visit(-1)],
    [["."], Visit(1)],
    [["Space"], Toggle],
    [["Enter"], EnterNumbers],
  ];
}
