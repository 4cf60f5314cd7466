import type { IManipulator } from "../../Runtime";
import { OnDrag, type IDrag, type IDragOptions, type IDragStep } from "../../Utils";
import { ControlNear } from "./Row";
import type { IField, IFieldOptions } from "./Types";

/** How far a finger may move before a browser decides whether it scrolls, in pixels. */
const ScrollSlop = 16;

/**
 * A drag that is one gesture of a field. `start` returns what to do at each step. Escape or a cancelled pointer brings
 * the value back. Call it in the setup of `DefineField`, since it keeps the drag's state.
 */
export function CreateDrag<T>(
  field: IField<T, IFieldOptions<T, unknown>>,
  start: (drag: IDrag) => (drag: IDrag) => unknown,
  options?: Pick<IDragOptions, "threshold" | "touchAction">,
): IManipulator {
  const { touchAction = "none" } = options ?? {};
  let move: ((drag: IDrag) => unknown) | undefined;
  /** A press that may yet turn out to be a scroll. Until it is clear that it is none, the field hears nothing. */
  let undecided: IDrag | undefined;

  const Begin = (press: IDrag, drag: IDrag): void => {
    undecided = undefined;
    field.Commit();
    move = start(press);
    field.Defer(() => (move = undefined));
    move({ ...FromPress(drag), Local: FromPress(drag.Local) });
  };
  /** How far a pointer has gone in the direction that does not scroll, and in the one that does. */
  const Travel = ({ TotalX, TotalY, Local }: IDrag): [along: number, across: number] => {
    // The directions are the element's, but a browser's slop is in the window's pixels.
    const scale = Math.hypot(TotalX, TotalY) / Math.hypot(Local.TotalX, Local.TotalY) || 0;
    const [x, y] = [Math.abs(Local.TotalX) * scale, Math.abs(Local.TotalY) * scale];
    return touchAction.includes("pan-x") ? [y, x] : [x, y];
  };

  return OnDrag({
    ...options,
    onStart(press) {
      if (!field.IsEditable || ControlNear(press.Element).matches(":disabled")) return false;
      if (touchAction !== "none" && /touch|pen/.test(press.Event.pointerType)) undecided = press;
      else Begin(press, press);
    },
    onMove(drag) {
      if (!undecided) return move?.(drag);
      const [along, across] = Travel(drag);
      if (along > Math.max(ScrollSlop, across)) Begin(undecided, drag);
    },
    onEnd(drag) {
      // A tap, or a drag too short to tell.
      if (undecided && !drag.IsCancelled && Travel(drag)[1] <= ScrollSlop) Begin(undecided, drag);
      undecided = undefined;
      if (!move) return;
      if (drag.IsCancelled) field.Cancel();
      else field.Commit();
    },
  });
}

/** A step as if it were the first. */
const FromPress = <T extends IDragStep>(step: T): T => ({ ...step, DeltaX: step.TotalX, DeltaY: step.TotalY });

/** 1 where text runs left to right, and -1 where it runs right to left. */
export const DirectionOf = (element: Element): number =>
  element.ownerDocument.defaultView!.getComputedStyle(element).direction === "rtl" ? -1 : 1;
