import type { ComponentId, IManipulator } from "../../Runtime";
import { DragSource, DropTarget, On, type IDragType } from "../../Utils";
import { IsFromControl } from "./Controls";
import { RowDrop } from "./Drop";
import type { IPlace, Model } from "./Model";
import { RowsInHand } from "./Moves";
import type { IRow } from "./Row";

const Grip = "[data-grip]";

/** The row under each view's latest press, which an event can tell only while it is being dispatched. */
const pressed = /*#__PURE__*/ new WeakMap<object, ComponentId | undefined>();

/**
 * The manipulators by which a view's scrolling element takes part in drags. Rows that have no `dragType` are reordered
 * as `ownType`, which nothing else has.
 */
export function RowDrags<T>(model: Model<T>, ownType: IDragType<T> | undefined): (IManipulator | false | undefined)[] {
  const { isReorderable, options, rows } = model;
  const { dragType = isReorderable ? ownType : undefined, dropType, onDrop } = options;
  if (!dropType !== !onDrop) throw new TypeError("A view takes drops only with both dropType and onDrop.");

  const RowUnder = (event: Event): IRow<T> | undefined => {
    const row = model.RowOf(event);
    return row && (event.target === model.cursor || !IsFromControl(event, model.viewport.elements.get(row.id)!))
      ? row
      : undefined;
  };
  const Press = (event: PointerEvent): void => {
    // A finger scrolls, and over cells a mouse selects, except on a row's grip.
    const isOther = (event.pointerType === "touch" || model.hasCells) && !(event.target as Element).matches(Grip);
    pressed.set(model, isOther ? undefined : RowUnder(event)?.id);
  };
  const Pick = (event: Event): T[] | undefined => {
    const row = event.type === "keydown" ? RowUnder(event) : rows.Get(pressed.get(model));
    const CanDrag = ({ item }: IRow<T>): boolean => options.canDrag?.(item) ?? true;
    if (!row || !CanDrag(row)) return undefined;
    model.SetActive(row);
    // A row may be on its way to a panel that shows the selection, which must not change under it.
    if (!model.IsSelected(row) && !options.dragType) model.Pick(row);
    const inHand = RowsInHand(model, row).filter(CanDrag);
    if (inHand.length) model.drag.Value = { ids: new Set(inHand.map(({ id }) => id)) };
    return inHand.map(({ item }) => item);
  };
  const labelOf = (item: T): string => model.NameOf(item);
  // Rows that only move are found again as they land. A target elsewhere could not tell that an item has gone.
  const cancelIf = (items: readonly T[]): boolean =>
    !!options.dragType && items.some((item) => !rows.Get(model.source.idOf(item)));
  const onEnd = (): unknown => (model.drag.Value = undefined);

  const moves = isReorderable && !!dragType;
  const isOneTarget = moves && dropType === dragType;
  const Target = (type: IDragType<never>, { options }: RowDrop<T>): IManipulator => DropTarget<never>(type, options);
  return [
    dragType && On("pointerdown", Press, { capture: true }),
    dragType && DragSource(dragType, Pick, { labelOf, cancelIf, onEnd, grip: Grip, touchAction: "auto" }),
    moves && Target(dragType, new RowDrop(model, true, isOneTarget)),
    dropType && !isOneTarget && Target(dropType, new RowDrop(model, false, true)),
  ];
}

/** The attributes of a row that is in hand, is where a drag would land, or opens under one. */
export function DragAttributes<T>(
  model: Model<T>,
  isClosedBranch: boolean,
  isDragged: boolean | undefined,
  drop: IPlace<T> | undefined,
): Record<`data-${string}`, string | undefined> {
  const side = drop?.side === "on" ? "into" : drop?.side;
  const opens = isClosedBranch && (model.isReorderable || model.options.dropType) && !isDragged;
  return {
    "data-dragged": isDragged ? "" : undefined,
    "data-drop": side,
    "data-opens-under-drag": opens && (side ?? "into") === "into" ? "[data-arrow]" : undefined,
  };
}
