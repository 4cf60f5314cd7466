import type * as Async from "lithium-ts/Async";
import * as Editor from "lithium-ts/Editor";
import { AfterUpdate, Batch, MutableValue, type IComponent } from "lithium-ts/Runtime";
import type * as Tables from "lithium-ts/Tables";
import type { IColumn } from "./Document/Columns";
import type { DataDocument } from "./Document/DataDocument";
import type { Row } from "./Document/Row";
import type { IWork } from "./Document/Work";

/** The state of the app: the open file, how it is looked at, and what the user is being told or asked. */
export class Workspace {
  readonly history = new Editor.History();
  /** What the filter box holds, and the words that the rows are filtered by, which follow it after a pause. */
  readonly filterText = new MutableValue("");
  readonly filter = new MutableValue("");
  readonly sort = new MutableValue<readonly Tables.ISortKey[]>([]);
  /** The ids of the rows that the range of cells touches. */
  readonly selection = new MutableValue<readonly number[]>([]);
  readonly table = new MutableValue<Tables.ITableHandle<Row, number> | null>(null);
  readonly filterBox = new MutableValue<HTMLInputElement | null>(null);
  readonly problem = new MutableValue<string | undefined>(undefined);
  readonly dialog = new MutableValue<IComponent | undefined>(undefined);
  /** What the task is doing, for its progress dialog. */
  readonly taskTitle = new MutableValue("");
  /** The id of the table, so that each file gets a new one, with its own cursor and widths. */
  readonly fileNumber = new MutableValue(0);
  readonly #document: MutableValue<DataDocument>;

  constructor(
    document: DataDocument,
    readonly task: Async.ITask<void>,
  ) {
    this.#document = new MutableValue(document);
  }

  get Document(): DataDocument {
    return this.#document.Value;
  }

  get ActiveColumn(): IColumn | undefined {
    const key = this.table.Value?.Active?.Column;
    return this.Document.Reading.columns.find(({ Key }) => Key === key);
  }

  /** The ids of the rows that commands act on: the selected ones, or else that of the active cell. */
  get TargetIds(): readonly number[] {
    const ids = this.selection.Value;
    const active = this.table.Value?.Active;
    // An undo may have taken the selected row away.
    if (ids.some((id) => this.Document.NumberOf(id))) return ids;
    return active ? [active.Id] : [];
  }

  Filter(words: string): void {
    if (this.filter.Is(words)) return;
    this.filter.Value = words;
    this.selection.Value = [];
  }

  /** Starts afresh with another file. */
  Replace(document: DataDocument): void {
    Batch(() => {
      this.history.Clear();
      this.history.MarkSaved();
      this.filter.Value = this.filterText.Value = "";
      this.sort.Value = [];
      this.fileNumber.Value++;
      this.Show(document);
    });
  }

  /** Shows another reading of the open file. The cursor, sort and filter stay. */
  Show(document: DataDocument): void {
    this.#document.Value = document;
    this.selection.Value = [];
    this.problem.Value = undefined;
    this.CloseDialog();
    this.FocusTable();
  }

  FocusTable(rowId?: number): void {
    AfterUpdate(() => this.table.Value?.Focus(rowId));
  }

  CloseDialog(): void {
    this.dialog.Value = undefined;
  }

  Fail(message: string): void {
    this.problem.Value = message;
  }

  /** Does long work under a progress dialog. Gives nothing if it fails, is cancelled, or is overtaken by other work. */
  async Run<T>(title: string, failure: string, start: (work: IWork) => Promise<T>): Promise<T | undefined> {
    let result: T | undefined;
    this.taskTitle.Value = title;
    const isDone = await this.task.Run(async (signal, report) => {
      try {
        result = await start({ signal, report });
      } catch (error) {
        if (!signal.aborted) this.Fail(`${failure} ${(error as Error).message}`);
      }
    });
    return isDone ? result : undefined;
  }
}
