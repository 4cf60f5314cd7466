// What a view needs of whatever keeps its rows: a `RowTree`, or for rows of one height, `EvenRows`.
import type { ComponentId, MutableDictionary } from "../../Runtime";
import type { ITreeViewOptions } from "./Options";
import type { IRow } from "./Row";
import type { ISource } from "./Source";

/** The rows in order, with their heights. `RowSequence` says what each member does. */
export interface IRows<T> {
  readonly count: number;
  readonly total: number;
  readonly columns?: number;
  readonly Fit?: (width: number) => boolean;
  /** Whether all have one height, so that measuring one will do. */
  readonly isEven?: boolean;
  Get(id: ComponentId | undefined): IRow<T> | undefined;
  At(position: number): IRow<T> | undefined;
  Slice(from?: number, to?: number): IRow<T>[];
  StartOf(position: number): number;
  RowAt(y: number): IRow<T> | undefined;
  HeightOf(row: IRow<T>): number;
  MeasuredHeightOf(row: IRow<T>): number | undefined;
  SetHeights(heights: readonly (readonly [IRow<T>, number])[]): void;
  SetEstimate(estimate: number): void;
}

/** A change of the rows that has been read, and is yet to be applied. */
export interface IRevision<T> {
  readonly isEmpty: boolean;
  /** The row that will have the id of a present one. */
  SuccessorOf(row: IRow<T>): IRow<T> | undefined;
  Apply(): void;
}

export interface IRowStore<T> {
  readonly rows: IRows<T>;
  /** Reads the items, on behalf of the running body. */
  Revise(
    source: ISource<T>,
    open: MutableDictionary<ComponentId, boolean>,
    initiallyOpen: ITreeViewOptions<T>["initiallyOpen"],
  ): IRevision<T>;
}
