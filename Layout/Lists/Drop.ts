import type { DraggedItems, IDrop, IDropTargetOptions } from "../../Utils";
import type { IPlace, Model } from "./Model";
import { Move, PlanMove } from "./Moves";
import type { IListDrop } from "./Options";
import { PlacesAt, Seek, type ICursor } from "./Places";
import { Closest, type IRow } from "./Row";

type Items = DraggedItems<never>;

/** Where each view's drag by keyboard has got to. It outlasts the renders, each of which makes a new `RowDrop`. */
const cursors = /*#__PURE__*/ new WeakMap<object, ICursor>();

/** Finds, marks and names the place in a view for a drag of one type. It is the options of a `DropTarget`. */
export class RowDrop<T> {
  constructor(
    readonly model: Model<T>,
    /** Whether the view's own rows have this type and may move, and whether its `onDrop` takes the type. */
    readonly moves: boolean,
    readonly takes: boolean,
  ) {}

  get options(): IDropTargetOptions<never> {
    return {
      canDrop: (items, drop) => !!this.#Find(items, drop),
      onOver: (items, drop) => this.#Show(this.#Find(items, drop), drop),
      onLeave: () => this.#Leave(),
      onKey: (event, items, drop) => this.#Key(event, items, drop),
      onDrop: (items, drop) => this.#Drop(items, drop),
      label: () => this.#Describe(),
      // Rows that can go nowhere else need no exact aim.
      fallback: !this.model.options.dragType && this.moves,
    };
  }

  #Find(items: Items, drop: IDrop): IPlace<T> | undefined {
    const { model } = this;
    const IsGood = this.#TestFor(items, drop);
    if (!IsGood) return undefined;
    if (drop.Local) {
      const isOnlyOn = model.options.dropPosition === "on" && !this.#IsMove(drop);
      return PlacesAt(model, drop.Local, isOnlyOn).find(IsGood);
    }
    const cursor = this.#Cursor();
    return (Seek(model, cursor, 1, IsGood) ?? Seek(model, cursor, -1, IsGood))?.[1];
  }

  #IsMove(drop: IDrop): boolean {
    return this.moves && drop.Source === drop.Element;
  }

  /** The test of a place, if there may be one that passes. */
  #TestFor(items: Items, drop: IDrop): ((place: IPlace<T>) => unknown) | undefined {
    const { model } = this;
    const { canDrop, dropPosition = "between" } = model.options;
    const isMove = this.#IsMove(drop);
    const ids = model.drag.Value?.ids;
    const IsInHand = (row: IRow<T> | undefined): boolean => !!ids?.size && !!Closest(row, ({ id }) => ids.has(id));
    if (!isMove && !this.takes) return undefined;
    const rows = isMove ? this.#RowsInHand() : [];
    return (place) => {
      const isOn = place.side === "on";
      if (IsInHand(isOn ? place.row : place.parent)) return false;
      // A search by keyboard passes quickly over a long run of rows in hand.
      const { row, side } = place;
      if (!drop.Local && side === "after" && IsInHand(row) && IsInHand(model.rows.At(row!.position + 1))) return false;
      if (isMove && !isOn) return PlanMove(model, rows, place);
      if (!this.takes || dropPosition === (isOn ? "between" : "on")) return false;
      return !canDrop || canDrop(items, DropAt(place, drop));
    };
  }

  #RowsInHand(): IRow<T>[] {
    const { drag, rows } = this.model;
    return [...(drag.Value?.ids ?? [])].flatMap((id) => rows.Get(id) ?? []).sort((a, b) => a.position - b.position);
  }

  #Cursor(): ICursor {
    const { active, rows } = this.model;
    const { slot, choice } = cursors.get(this.model) ?? { slot: active ? 2 * active.position + 1 : 0, choice: 0 };
    return { slot: Math.min(slot, 2 * rows.count), choice };
  }

  #Show(place: IPlace<T> | undefined, drop: IDrop): void {
    const { drag, viewport } = this.model;
    const { ids = new Set<never>(), drop: old } = drag.Value ?? {};
    const isSameMark = place?.row?.id === old?.row?.id && place?.side === old?.side;
    if (isSameMark && place?.parent?.id === old?.parent?.id && place?.index === old?.index) return;
    drag.Value = { ids, drop: place };
    if (!drop.Point && place?.row) viewport.ScrollTo(place.row.id);
  }

  #Leave(): void {
    const { drag } = this.model;
    cursors.delete(this.model);
    drag.Value = drag.Value?.ids.size ? { ids: drag.Value.ids } : undefined;
  }

  #Key({ key }: KeyboardEvent, items: Items, drop: IDrop): boolean {
    const { model } = this;
    const { columns, count } = model.rows;
    const [inward, outward] = model.isRightToLeft ? ["ArrowLeft", "ArrowRight"] : ["ArrowRight", "ArrowLeft"];
    const line = columns ? 2 * columns : 1;
    const page = 20 * (columns ?? 1);
    const sideways = { [inward]: columns ? 1 : 0, [outward]: columns ? -1 : 0 };
    const distances = {
      ArrowDown: line,
      ArrowUp: -line,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    };
    const by = { ...sideways, ...distances }[key as "End"] as number | undefined;
    if (by === undefined) return false;

    const IsGood = this.#TestFor(items, drop)!;
    const [at, place] = Seek(model, this.#Cursor(), 1, IsGood) ?? Seek(model, this.#Cursor(), -1, IsGood) ?? [];
    if (!at) return true;
    if (!by) {
      if (place!.row && model.source.childrenOf && model.HasChildren(place!.row.item)) {
        model.SetOpen(place!.row, key === inward);
      }
      return true;
    }
    const step = Math.sign(by);
    const slot = Math.max(0, Math.min(at.slot + by, 2 * count));
    const from = by === step ? { slot: at.slot, choice: at.choice + step } : { slot, choice: -step * Infinity };
    const found = Seek(model, from, step, IsGood) ?? Seek(model, { slot, choice: step * Infinity }, -step, IsGood);
    cursors.set(model, found?.[0] ?? at);
    return true;
  }

  #Drop(items: Items, drop: IDrop): unknown {
    const { model } = this;
    const place = this.#Find(items, drop);
    if (!place) return;
    if (this.#IsMove(drop) && place.side !== "on") return Move(model, this.#RowsInHand(), place);
    if (place.side === "into") model.SetOpen(place.row!, true);
    if (place.row) model.SetActive(place.row);
    if (model.focusedRow) model.FocusActive();
    return model.options.onDrop?.(items, DropAt(place, drop));
  }

  #Describe(): string {
    const { model } = this;
    const { Translate } = model;
    const { row, side, parent } = model.drag.Value?.drop ?? {};
    const list = model.options.label ?? Translate("Items");
    if (!row) return list;
    // The gap after a branch may belong to any of the rows that end there.
    let named = row;
    while (side === "after" && named.parent && named.parent.id !== parent?.id) named = named.parent;
    const values = { list, item: model.NameOf(named.item) };
    if (side === "before") return Translate("{list}, before {item}", values);
    if (side === "after") return Translate("{list}, after {item}", values);
    return side === "on" ? Translate("{list}, on {item}", values) : Translate("{list}, inside {item}", values);
  }
}

const DropAt = <T>({ row, side, parent, index }: IPlace<T>, drop: IDrop): IListDrop<T> => ({
  ...drop,
  Target: side === "on" ? row!.item : undefined,
  Parent: parent?.item,
  Index: index,
});
