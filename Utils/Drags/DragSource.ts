import type { IManipulator } from "../../Runtime";
import { CheckDragType, type DraggedItems, type IDragType, type IMadeType } from "./DragType";

export interface IDragSourceOptions<T> {
  /** An item's name, if its type has no `labelOf`. By default its `name`, or the type's. */
  labelOf?: (item: T) => string;
  /** A selector for the parts that pick the items up at a click, for the next click to drop. By default `[data-grip]`. */
  grip?: string;
  /** The CSS `touch-action` of the element: which touches the browser keeps for scrolling. By default `"none"`. */
  touchAction?: string;
  /** Is asked all through a drag, and ends it by answering `true`, as when an item has been deleted. */
  cancelIf?: (items: DraggedItems<T>) => boolean;
  /** Hears a drag begin. */
  onStart?: (items: DraggedItems<T>) => unknown;
  /** Hears it end, after any `onDrop`. */
  onEnd?: (isDropped: boolean, items: DraggedItems<T>) => unknown;
}

/** Gives what a drag would carry, from the press that began it or from the key. Nothing leaves the event alone. */
type Pick<T> = (event: PointerEvent | KeyboardEvent) => Iterable<T> | null | undefined;

export type Arguments<T> = [type: IDragType<T>, pick: Pick<T>, options: IDragSourceOptions<T>];

/**
 * As `Draggable`, for an element that holds many things, as a list or a canvas does. `pick` is asked when the pointer has
 * moved a little from a press, and at Alt+Enter.
 */
export function DragSource<T>(
  type: IDragType<T>,
  pick: (event: PointerEvent | KeyboardEvent) => Iterable<NoInfer<T>> | null | undefined,
  options: IDragSourceOptions<NoInfer<T>> = {},
): IManipulator {
  CheckDragType(type, "DragSource");
  return (type as IMadeType<T>).Source(...([type, pick, options] as Arguments<unknown>));
}
