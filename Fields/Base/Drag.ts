import type { IManipulator } from "../../Runtime";
import { OnDrag, type IDrag, type IDragOptions } from "../../Utils";
import { ControlNear } from "./Row";
import type { IField, IFieldOptions } from "./Types";

/**
 * A drag that is one gesture of a field. `start` returns what to do at each step. Escape or a cancelled pointer brings
 * the value back. Call it in the setup of `DefineField`, since it keeps the drag's state.
 */
export function CreateDrag<T>(
  field: IField<T, IFieldOptions<T, unknown>>,
  start: (drag: IDrag) => (drag: IDrag) => unknown,
  options?: Pick<IDragOptions, "threshold" | "touchAction">,
): IManipulator {
  let move: ((drag: IDrag) => unknown) | undefined;
  return OnDrag({
    ...options,
    onStart(drag) {
      if (!field.IsEditable || ControlNear(drag.Element).matches(":disabled")) return false;
      field.Commit();
      move = start(drag);
      field.Defer(() => (move = undefined));
      // A touch may yet turn out to be a scroll.
      if (drag.Event.pointerType !== "touch") move(drag);
    },
    onMove: (drag) => move?.(drag),
    onEnd(drag) {
      if (!move) return;
      if (drag.IsCancelled) return field.Cancel();
      if (!drag.TotalX && !drag.TotalY && drag.Event.pointerType === "touch") move(drag);
      field.Commit();
    },
  });
}

/** 1 where text runs left to right, and -1 where it runs right to left. */
export const DirectionOf = (element: Element): number =>
  element.ownerDocument.defaultView!.getComputedStyle(element).direction === "rtl" ? -1 : 1;
