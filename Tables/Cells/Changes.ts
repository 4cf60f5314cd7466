// The commands that change many cells. Each checks all of them first, and is then one step.
import type { IOpenProperty, IPropertyEdit } from "../../Editor";
import { AfterUpdate, type MutableList } from "../../Runtime";
import type { Block, ICopied } from "../Clipboard/Formats";
import type { ISlot } from "../Columns/Layout";
import type { IRange } from "../Cursor";
import type { Model } from "../Model";

/** More cells than this would keep the page busy for longer than anyone means to wait. */
const MaxCells = 1_000_000;

/** Gives the edit of a cell, which lies so many rows and columns into the range. It throws to refuse. */
type EditOf = (property: IOpenProperty, down: number, along: number, slot: ISlot) => IPropertyEdit | undefined;

/** Answers whether a command may go over a range, and says so if not. */
function Fits(model: Model, { top, bottom, first, last }: IRange): boolean {
  const fits = (bottom - top + 1) * (last - first + 1) <= MaxCells;
  if (!fits)
    model.message.Value = model.Translate("Select at most {count} cells.", { count: MaxCells.toLocaleString() });
  return fits;
}

/**
 * Answers whether all went well. If not, nothing has changed, and the table names the cell at fault. `added` are new
 * items, for the rows of the range that lie past the last.
 */
function Change(model: Model, name: string, range: IRange, editOf: EditOf, added: readonly object[] = []): boolean {
  const { rows, layout, Translate } = model;
  if (!Fits(model, range)) return false;
  const edits: IPropertyEdit[] = [];
  const places: [position: number, slot: ISlot][] = [];
  const Explain = (error: unknown, [position, { column }]: (typeof places)[number]): Error => {
    const values = {
      row: position < rows.Count ? model.NumberOf(rows.At(position)!) : position + 1,
      column: column.label,
      cause: (error as Error | undefined)?.message ?? String(error),
    };
    return new Refusal(Translate("Nothing was changed. Row {row}, {column}: {cause}", values));
  };
  const slots = layout.slots.slice(range.first, range.last + 1);
  try {
    for (let position = range.top; position <= range.bottom; position++) {
      const item = rows.At(position)?.item ?? added[position - rows.Count]!;
      slots.forEach((slot, along) => {
        // A computed cell follows the others.
        if (slot.column.isComputed) return;
        try {
          const edit = editOf(slot.column.Open(item), position - range.top, along, slot);
          if (edit) places[edits.push(edit) - 1] = [position, slot];
        } catch (error) {
          throw Explain(error, [position, slot]);
        }
      });
    }
    const Apply = (): void => model.properties.Apply(name, edits, (error, index) => Explain(error, places[index]!));
    if (!added.length) Apply();
    else {
      model.properties.Step(name, (Record) => {
        Apply();
        Record(model.items);
        for (const item of added) model.order.Append(item);
        (model.items as MutableList<object>).AddRange(added);
      });
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    model.message.Value = error.message;
    return false;
  }
  return true;
}

class Refusal extends Error {}

export function CopyRange(model: Model, range: IRange): ICopied[][] | undefined {
  if (!Fits(model, range)) return undefined;
  const slots = model.layout.slots.slice(range.first, range.last + 1);
  return Array.from({ length: range.bottom - range.top + 1 }, (_, down) =>
    slots.map(({ column }) => {
      const property = column.Open(model.rows.At(range.top + down)!.item);
      return { ...property.Copy(), isValue: property.Kind === "number" || property.Kind === "boolean" };
    }),
  );
}

/** Empties the cells that can be. Answers whether the range is one to edit at all. */
export function ClearRange(model: Model, range: IRange, name: string): boolean {
  let isEditable = false;
  const isDone = Change(model, name, range, (property) => {
    isEditable ||= property.IsEditable;
    return property.Clear();
  });
  return isEditable || !isDone;
}

/** Repeats the top row of a range below it. A single row takes the values of the one above. */
export function FillDown(model: Model, range: IRange): void {
  const top = range.top === range.bottom ? range.top - 1 : range.top;
  if (top < 0) return;
  const [copies] = CopyRange(model, { ...range, top, bottom: top })!;
  Change(model, model.Translate("Fill down"), { ...range, top: top + 1 }, (property, _, along) =>
    property.IsEditable ? property.Paste(copies![along]!) : undefined,
  );
}

/** Pastes from the first cell of a range. A block is repeated over a range that holds it a whole number of times. */
export function PasteBlock(model: Model, { top, bottom, first, last }: IRange, block: Block): void {
  const { rows, layout, cursor, Translate } = model;
  const height = block.length;
  const width = block.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  const End = (start: number, end: number, size: number): number => ((end - start + 1) % size ? start + size - 1 : end);
  const range = { top, first, bottom: End(top, bottom, height), last: End(first, last, width) };
  const [moreRows, moreColumns] = [range.bottom + 1 - rows.Count, range.last + 1 - layout.slots.length];
  const newItem = model.isReadOnly ? undefined : model.options.newItem;
  if ((moreRows > 0 && !newItem) || moreColumns > 0) {
    const values = { size: `${height} × ${width}`, room: `${rows.Count - top} × ${layout.slots.length - first}` };
    model.message.Value = Translate(
      "Nothing was changed. The copy has {size} cells, and there is room for {room}.",
      values,
    );
    return;
  }
  if (!Fits(model, range)) return;
  const added = Array.from({ length: moreRows }, () => newItem!());
  const EditOf: EditOf = (property, down, along) => {
    const copy = block[down % height]![along % width];
    return copy && property.Paste(copy);
  };
  // The range is chosen before the cursor looks for the cells that have changed.
  let isDone = false;
  AfterUpdate(() => {
    if (!isDone || !rows.Count) return;
    if (added.length === rows.Count) cursor.MoveTo(cursor.At(0, first));
    cursor.Select(cursor.At(range.top, range.first), cursor.At(range.bottom, range.last));
  });
  isDone = Change(model, Translate("Paste"), range, EditOf, added);
}

/** Turns a toggle on or off. */
export function Flip(model: Model, item: object, { index, column }: ISlot): void {
  const { position } = model.rows.Get(model.order.IdOf(item))!;
  const range = { top: position, bottom: position, first: index, last: index };
  Change(model, model.Translate("Change {label}", { label: column.label }), range, (property) =>
    property.IsEditable ? property.Paste({ Text: String(!column.Read(item)) }) : undefined,
  );
}
