import type { CellKey, IColumn } from "./Columns";
import { PlainNumber, ReadNumber, WriteNumber } from "./Numbers";

/** In a column of numbers, an empty cell is `null`, and one such as `n/a` keeps its text. */
export type Cell = string | number | null;

/** A row of the table. It keeps what was read, and its edits beside that, so a save can leave the rest alone. */
export class Row {
  /** A table edits properties, so each cell is one: see `DefineCells`. */
  [key: CellKey]: Cell;

  /** The new text of each changed cell, by its column's index. */
  Edits: ReadonlyMap<number, string> | undefined;

  constructor(
    /** Rows of the file count up from 0, and those that the user added count down from -1. */
    readonly Id: number,
    readonly Cells: readonly string[] = [],
    /** Where it stands in the file's text, with its line end. */
    readonly Start = 0,
    readonly End = 0,
  ) {
    this.Edits = undefined;
  }

  get IsNew(): boolean {
    return this.Id < 0;
  }

  TextOf({ Index }: IColumn): string {
    return this.Edits?.get(Index) ?? this.Cells[Index] ?? "";
  }

  Get(column: IColumn): Cell {
    return CellOf(this.TextOf(column), column);
  }

  /** A number is shown with a point and no groups, and with as many decimals as the file gives it. */
  Show(column: IColumn): string {
    const text = this.TextOf(column);
    return (column.Kind === "number" && PlainNumber(text, column.DecimalMark)) || text;
  }

  Set(column: IColumn, value: Cell): void {
    if (value === this.Get(column)) return;
    const decimals = column.Decimals.length === 1 ? column.Decimals[0] : 0;
    const text = typeof value === "number" ? WriteNumber(value, column.DecimalMark, decimals) : (value ?? "");
    const original = this.Cells[column.Index] ?? "";
    // An undo sets the old value. That must bring back its old spelling too, such as 1.50.
    const isOriginal = text === original || value === CellOf(original, column);
    // A new map each time lets a history give the old one back, with the spellings that it held.
    const edits = new Map(this.Edits).set(column.Index, text);
    if (isOriginal) edits.delete(column.Index);
    this.Edits = edits.size ? edits : undefined;
  }
}

/** Gives the rows of one file a property for each of its columns. On their class, that costs no memory for each row. */
export function DefineCells(rowClass: typeof Row, columns: readonly IColumn[]): void {
  for (const column of columns) {
    Object.defineProperty(rowClass.prototype, column.Key, {
      get(this: Row) {
        return this.Get(column);
      },
      set(this: Row, value: Cell) {
        this.Set(column, value);
      },
    });
  }
}

function CellOf(text: string, { Kind, DecimalMark }: IColumn): Cell {
  if (Kind === "text") return text;
  return text ? (ReadNumber(text, DecimalMark) ?? text) : null;
}
