import type { Child, IManipulator } from "../../Runtime";
import { Development } from "../../Runtime/Seams/Elements";
import type { Arguments } from "./DragSource";

export interface IDragTypeOptions<T> {
  /** An item's name, in the preview and for a screen reader. By default the text of what it is dragged from. */
  readonly labelOf?: (item: T) => string;
  /** A small picture of an item. It is shown in a root of its own, so it has none of the app's contexts. */
  readonly previewOf?: (item: T) => Child;
}

/** A kind of thing that can be dragged. Only sources and targets with the very same type meet. */
export interface IDragType<T> {
  readonly Name: string;
  readonly Options: IDragTypeOptions<T>;
}

/** What a drag carries: one item or more. */
export type DraggedItems<T> = readonly [T, ...T[]];

/** A type brings the code of a drag with it, so a control that only takes one as an option ships none of that. */
export interface IMadeType<T> extends IDragType<T> {
  Source(...args: Arguments<unknown>): IManipulator;
}

export function CheckDragType(type: IDragType<never>, call: string): void {
  Development?.Require(type?.Options, () => `${call} needs a type from CreateDragType, not ${String(type)}.`);
}
