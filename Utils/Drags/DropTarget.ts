import type { Condition, IManipulator } from "../../Runtime";
import { Development } from "../../Runtime/Seams/Elements";
import type { IPoint } from "../Geometry/Space";
import { DefineManipulator, type IManipulatorScope } from "../Manipulators/Define";
import { CheckDragType, type DraggedItems, type IDragType } from "./DragType";

/** Where a drag would land, or has landed. */
export interface IDrop {
  /** The element that has the `DropTarget`. */
  readonly Element: HTMLElement;
  /** The element that the drag came from. */
  readonly Source: HTMLElement;
  /**
   * Where the pointer is in the target's window. There is none in a drag by keyboard, nor when `canDrop` is asked whether
   * the target would take the items at all.
   */
  readonly Point?: IPoint;
  /** The same in the element's own pixels, from its top left corner. */
  readonly Local?: IPoint;
  readonly IsByKeyboard: boolean;
  /** The latest event of the drag, for its modifier keys. */
  readonly Event: MouseEvent | KeyboardEvent;
}

export interface IDropTargetOptions<T> {
  /** Takes the items. */
  onDrop: (items: DraggedItems<T>, drop: IDrop) => unknown;
  /** Answers whether the target takes these items here. It is asked all through a drag, and must change nothing. */
  canDrop?: (items: DraggedItems<T>, drop: IDrop) => boolean;
  /** Hears, again and again, where items that it would take are. */
  onOver?: (items: DraggedItems<T>, drop: IDrop) => unknown;
  /** Follows the last `onOver`: when the drag moves on, is cancelled, or has been dropped. */
  onLeave?: () => unknown;
  /** For a target with places of its own: hears the keys of a drag that is on it. Answers whether it used the key. */
  onKey?: (event: KeyboardEvent, items: DraggedItems<T>, drop: IDrop) => boolean;
  /** What a screen reader calls it. By default the element's name or text. */
  label?: string | (() => string);
  /** Also takes a pointer that is over no target of the type, anywhere in its window. */
  fallback?: Condition;
  /** Leaves out the outline, for a look of your own by the attribute `data-drop-state`. */
  unmarked?: Condition;
}

/** A `DropTarget` on its element. */
export interface ITarget<T> {
  readonly element: HTMLElement;
  readonly scope: IManipulatorScope;
  Options(): IDropTargetOptions<T>;
}

const targets = /*#__PURE__*/ new WeakMap<object, Set<unknown>>();

/** The targets of a type, in every document. */
export function TargetsOf<T>(type: IDragType<T>): Set<ITarget<T>> {
  if (!targets.has(type)) targets.set(type, new Set());
  return targets.get(type) as Set<ITarget<T>>;
}

const Target = /*#__PURE__*/ DefineManipulator<[IDragType<unknown>, IDropTargetOptions<unknown>]>(
  (element, latest, scope) => {
    const target = { element, scope, Options: () => latest()[1] };
    let joined = TargetsOf(latest()[0]).add(target);
    const Dispose = (): unknown => joined.delete(target);
    const Update = (): void => {
      if (joined === TargetsOf(latest()[0])) return;
      Dispose();
      joined = TargetsOf(latest()[0]).add(target);
    };
    return { Update, Dispose };
  },
);

/** Lets an element take dragged items of a type. For several types, give it one for each. */
export function DropTarget<T>(type: IDragType<T>, options: IDropTargetOptions<NoInfer<T>>): IManipulator {
  CheckDragType(type, "DropTarget");
  Development?.Require(typeof options?.onDrop === "function", () => "DropTarget needs { onDrop }, a function.");
  return Target(type as IDragType<unknown>, options as IDropTargetOptions<unknown>);
}
