import { MutableValue, OnInit, Track, Untracked, WithSetup, type Child } from "../../Runtime";
import type { IPlaced, ISlot } from "../Columns/Layout";
import type { Model } from "../Model";
import { Cell } from "./Cell";
import type { IEdit } from "./Editing";

type Arguments = [
  model: Model,
  placed: readonly IPlaced[],
  item: object,
  arrow: Child,
  /** The columns of the range, or -1 if the row is not in it, and whether it is the top or bottom one there. */
  first: number,
  last: number,
  edges: string,
  active: ISlot | undefined,
  edit: IEdit | undefined,
];

/** All that a cell shows. An object may change inside, so it goes by its text. */
function PrintOf({ slot: { column } }: IPlaced, item: object): unknown {
  const value = column.Read(item);
  if (column.given.format) return column.Open(item).Text;
  return typeof value === "object" && value ? Object.values(column.Open(item).Copy()).join() : value;
}

/** The cells of one row. Plain objects tell nobody when they change, so it keeps a print of each to compare. */
export const Cells = /*#__PURE__*/ WithSetup<Arguments>(
  ({ checks }: Model) => {
    const changes = new MutableValue(undefined);
    let shown: { placed: readonly IPlaced[]; item: object; prints: unknown[] };
    // What `render` and a drawer show cannot be compared, so they render again whenever it may have changed.
    let version = 0;
    const IsChanged = (isEdit: boolean): boolean => {
      const { placed, item, prints } = shown;
      const IsBlind = ({ slot: { column } }: IPlaced): boolean => !!(column.given.render ?? column.given.drawer);
      try {
        return placed.some((each, i) => (isEdit && IsBlind(each)) || !Object.is(PrintOf(each, item), prints[i]));
      } catch {
        // The render meets the error again, and reports it.
        return true;
      }
    };
    const Check = (isEdit: boolean): void => {
      if (!Untracked(() => IsChanged(isEdit))) return;
      version++;
      changes.NotifyChanged();
    };
    OnInit(() => {
      checks.add(Check);
      return () => checks.delete(Check);
    });

    return (model, placed, item, arrow, first, last, edges, active, edit) => {
      Track(changes);
      const prints = placed.map((each) => PrintOf(each, item));
      shown = { placed, item, prints };
      return placed.map(({ slot, style }, i) => {
        const { index, column } = slot;
        const isInRange = index >= first && index <= last;
        const sides = isInRange ? `${edges}${index === first ? "s" : ""}${index === last ? "e" : ""}` : undefined;
        const ownEdit = edit?.columnId === column.id ? edit : undefined;
        const ownArrow = index ? undefined : arrow;
        return Cell(model, slot, style, item, ownArrow, sides, slot === active, ownEdit, prints[i], version).Id(
          column.id,
        );
      });
    };
  },
  { name: "Cells" },
);
