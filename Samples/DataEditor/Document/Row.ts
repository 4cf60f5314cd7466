import type { IColumn } from "./Columns";
import { ReadNumber, WriteNumber } from "./Numbers";

/** In a column of numbers, an empty cell is `null`, and one such as `n/a` keeps its text. */
export type Cell = string | number | null;

/** A row of the table. It keeps what was read, and its edits beside that, so a save can leave the rest alone. */
export class Row {
  /** The new text of each changed cell, by its column's index. */
  Edits: Map<number, string> | undefined;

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

  Set(column: IColumn, value: Cell): void {
    const text = typeof value === "number" ? WriteNumber(value, column.DecimalMark) : (value ?? "");
    const original = this.Cells[column.Index] ?? "";
    // An undo sets the old value. That must bring back its old spelling too, such as 1.50.
    const isOriginal = CellOf(text, column) === CellOf(original, column);
    if (!isOriginal) (this.Edits ??= new Map()).set(column.Index, text);
    else if (this.Edits?.delete(column.Index) && !this.Edits.size) this.Edits = undefined;
  }
}

function CellOf(text: string, { Kind, DecimalMark }: IColumn): Cell {
  if (Kind === "text") return text;
  return text ? (ReadNumber(text, DecimalMark) ?? text) : null;
}
