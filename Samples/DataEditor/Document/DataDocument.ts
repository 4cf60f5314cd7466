import { Derive, MutableList, MutableValue } from "lithium-ts/Runtime";
import { Encode, FindMissing, type IEncoding } from "../../Shared/Encoding";
import type { IColumn } from "./Columns";
import type { IChoices, IQuestion } from "./Format";
import { CheckSize } from "./Limits";
import { Read, type IReading } from "./Read";
import type { Row } from "./Row";
import type { IWork } from "./Work";
import { Write } from "./Write";

/** An edit that the file's encoding has no bytes for. */
export interface IMisfit {
  readonly row: Row;
  readonly column: IColumn;
  readonly character: string;
}

/** An open file: how it was read, and its rows as they are now. It needs no DOM. */
export class DataDocument {
  /** In the order of the file. */
  readonly Rows: MutableList<Row>;
  /** What it will be saved in. */
  readonly Encoding: MutableValue<IEncoding>;
  /** Those that the user has yet to answer. */
  readonly Questions: MutableList<IQuestion>;
  readonly #numbers = Derive(() => this.#NumberRows());
  #choices: IChoices;
  #lastNewId = 0;

  constructor(
    readonly Name: string,
    readonly Reading: IReading,
  ) {
    this.Rows = new MutableList(Reading.rows);
    this.Encoding = new MutableValue(Reading.encoding);
    this.Questions = new MutableList(Reading.questions);
    this.#choices = Reading.choices;
  }

  static async Open(file: File, work?: IWork): Promise<DataDocument> {
    CheckSize(file.size);
    return new DataDocument(file.name, await Read(new Uint8Array(await file.arrayBuffer()), {}, work));
  }

  /** The same file, with its edits, read in another way. */
  async ReadAgain(choices: IChoices, work?: IWork): Promise<DataDocument> {
    const all = { ...this.#choices, ...choices };
    // Another separator makes other columns.
    all.kinds = choices.separator ? undefined : { ...this.#choices.kinds, ...choices.kinds };
    if (this.Encoding.Value !== this.Reading.encoding) all.encoding = choices.encoding;
    return new DataDocument(this.Name, await Read(this.ToBytes(), all, work));
  }

  /** Settles a question in favour of the way that the file has been read. */
  Accept(question: IQuestion): void {
    this.#choices = { ...this.#choices, ...question.answers.find(({ isShown }) => isShown)?.choices };
    this.Questions.Remove(question);
  }

  /** Where a row stands in the file's order, counted from 1. It is 0 for one that has been deleted. */
  NumberOf(id: number): number {
    return this.#numbers.Value.at(id) ?? 0;
  }

  /** An empty row that is not among `Rows` yet. */
  CreateRow(): Row {
    return new this.Reading.rowClass(--this.#lastNewId);
  }

  /** Adds an empty row at an index of `Rows`. */
  Insert(index: number): Row {
    const row = this.CreateRow();
    this.Rows.Insert(index, row);
    return row;
  }

  Delete(ids: Iterable<number>): void {
    const doomed = new Set(ids);
    this.Rows.RemoveAll(({ Id }) => doomed.has(Id));
  }

  FindMisfit(): IMisfit | undefined {
    for (const row of this.Rows) {
      for (const [index, text] of row.Edits ?? []) {
        const character = FindMissing(text, this.Encoding.Value.name);
        if (character) return { row, column: this.Reading.columns[index]!, character };
      }
    }
    return undefined;
  }

  Describe({ row, column, character }: IMisfit): string {
    const where = `Row ${this.NumberOf(row.Id)} of “${column.Label}”`;
    return `${where} has the character “${character}”, which ${this.Encoding.Value.name} cannot hold.`;
  }

  /** Throws if there is a misfit, since the bytes would lose it. */
  ToBytes(): Uint8Array<ArrayBuffer> {
    const misfit = this.FindMisfit();
    if (misfit) throw new Error(`${this.Describe(misfit)} Save the file as UTF-8 first.`);
    return Encode(Write(this.Reading, this.Rows), this.Encoding.Value);
  }

  /** By id, where the negative ids of new rows count from the end. A `Map` of a million rows would be slow to make. */
  #NumberRows(): Uint32Array {
    const numbers = new Uint32Array(this.Reading.rows.length - this.#lastNewId);
    let number = 0;
    for (const { Id } of this.Rows) numbers[Id < 0 ? numbers.length + Id : Id] = ++number;
    return numbers;
  }
}
