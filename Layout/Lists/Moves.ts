import { AfterUpdate, MutableList } from "../../Runtime";
import type { ITarget, Model } from "./Model";
import type { IListMove } from "./Options";
import { Closest, type IRow } from "./Row";
import { CountOf } from "./Source";

/** The rows that move with one: the selection if it is part of that, less the rows that an ancestor takes along. */
export function RowsInHand<T>(model: Model<T>, row: IRow<T>): IRow<T>[] {
  if (!model.IsSelected(row)) return [row];
  const IsSelected = (other: IRow<T>): boolean => model.IsSelected(other);
  return model.rows.Slice().filter((other) => IsSelected(other) && !Closest(other.parent, IsSelected));
}

/** The place after a row's last child, if it can have children. */
export function EndOf<T>(model: Model<T>, parent: IRow<T>): ITarget<T> | undefined {
  const children = model.ChildrenOf(parent);
  return children ? { parent, index: CountOf(children) } : undefined;
}

/** Describes a move, unless it changes nothing, puts a row inside itself, or is refused by the app. */
export function PlanMove<T>(model: Model<T>, rows: IRow<T>[], target: ITarget<T>): IListMove<T> | undefined {
  const { parent } = target;
  if (!rows.length || Closest(parent, (ancestor) => rows.includes(ancestor))) return undefined;
  const Index = target.index - rows.filter((row) => row.parent === parent && row.index < target.index).length;
  if (rows.every((row, offset) => row.parent === parent && row.index === Index + offset)) return undefined;
  const move = { Items: rows.map((row) => row.item), Parent: parent?.item, Index };
  return model.options.canMove?.(move) === false ? undefined : move;
}

/** Carries out a move if it is allowed, then follows the active row and says where it went. */
export function Move<T>(model: Model<T>, rows: IRow<T>[], target: ITarget<T>): void {
  const move = PlanMove(model, rows, target);
  if (!move) return;
  const { id } = model.active!;
  if (model.options.onMove) model.options.onMove(move);
  else EditLists(model, rows, target.parent, move);
  if (target.parent) model.SetOpen(target.parent, true);

  AfterUpdate(() => {
    const row = model.rows.Get(id);
    if (!row) return;
    model.Focus(row);
    const values = { position: row.index + 1, count: row.count, parent: row.parent ? model.TextOf(row.parent) : "" };
    model.announcement.Value = values.parent
      ? model.Translate("Moved to {position} of {count} in {parent}", values)
      : model.Translate("Moved to {position} of {count}", values);
  });
}

function EditLists<T>(model: Model<T>, rows: IRow<T>[], parent: IRow<T> | undefined, move: IListMove<T>): void {
  const ListOf = (owner: IRow<T> | undefined): MutableList<T> => {
    const list = model.ChildrenOf(owner);
    if (list instanceof MutableList) return list as MutableList<T>;
    throw new TypeError("A reorderable view can move items only between MutableLists. For any other, give it onMove.");
  };
  // Every list is found before any is edited, so that a refusal loses no item.
  const to = ListOf(parent);
  const from = rows.map((row) => ListOf(row.parent));
  const indexes = rows.map((row) => row.index);
  if (rows.length === 1 && from[0] === to) return to.Move(indexes[0]!, move.Index);
  for (let i = rows.length; i--;) from[i]!.RemoveAt(indexes[i]!);
  move.Items.forEach((item, offset) => to.Insert(move.Index + offset, item));
}

/** Takes a step if a key is Alt with an arrow, and answers whether it was. */
export function StepByKey<T>(model: Model<T>, event: KeyboardEvent): boolean {
  const { columns } = model.rows;
  const [inward, outward] = model.isRightToLeft ? ["ArrowLeft", "ArrowRight"] : ["ArrowRight", "ArrowLeft"];
  const [forth, back] = model.source.childrenOf ? ["in", "out"] : columns ? ["down", "up"] : [];
  const sideways = { [inward]: forth, [outward]: back };
  const direction = ({ ArrowUp: "up", ArrowDown: "down", ...sideways } as const)[event.key as "ArrowUp"];
  if (!direction || !model.isReorderable || !event.altKey || event.ctrlKey || event.metaKey) return false;
  Step(model, direction, event.key in sideways ? 1 : (columns ?? 1));
  return true;
}

/** Moves the active row, with the selection around it, one step: among its siblings, into the one above, or out. */
function Step<T>(model: Model<T>, direction: "up" | "down" | "in" | "out", distance: number): void {
  const rows = RowsInHand(model, model.active!);
  const { parent, index, count, position, depth } = rows[0]!;
  const last = rows.findLast((row) => row.parent === parent)!;
  const above = Closest(model.rows.At(position - 1), (row) => row.depth === depth);
  const target = {
    up: () => ({ parent, index: Math.max(index - distance, 0) }),
    down: () => ({ parent, index: Math.min(last.index + 1 + distance, count) }),
    in: () => above && EndOf(model, above),
    out: () => parent && { parent: parent.parent, index: parent.index + 1 },
  }[direction]();
  if (target) Move(model, rows, target);
}
