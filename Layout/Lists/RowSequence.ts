import type { ComponentId } from "../../Runtime";
import { SpliceBlocks, type Block, type ISplice } from "./Blocks";
import type { Row } from "./Row";
import { Siblings } from "./Siblings";

/** The rows of a view in order, with their heights. It finds one by id, by position or by distance from the top. */
export class RowSequence<T> {
  /** How many rows there are, and their height in all. */
  count = 0;
  total = 0;
  /** How many lie side by side, if they are tiles. */
  declare readonly columns?: number;
  /** Tiles are not measured, but fitted to the view's width, which is 0 if unknown. Answers whether they have moved. */
  declare readonly Fit?: (width: number) => boolean;
  blocks: readonly Block<T>[] = [];
  siblings: Siblings<T> = new Siblings(this);

  #byId = new Map<ComponentId, Row<T>>();
  readonly #measured = new Map<ComponentId, number>();
  #estimate = 24;

  Get(id: ComponentId | undefined): Row<T> | undefined {
    return this.#byId.get(id!);
  }

  At(position: number): Row<T> | undefined {
    const block = this.blocks[this.BlockIndexAt(position)];
    return block?.rows[position - block.position];
  }

  /** The rows from one position up to another, as a new array. */
  Slice(from = 0, to = this.count): Row<T>[] {
    const rows = new Array<Row<T>>(Math.max(Math.min(to, this.count) - from, 0));
    for (let i = 0, next = this.BlockIndexAt(from); i < rows.length; next++) {
      const block = this.blocks[next]!;
      const end = Math.min(block.rows.length, to - block.position);
      for (let offset = from + i - block.position; offset < end; offset++) rows[i++] = block.rows[offset]!;
    }
    return rows;
  }

  /** The index of the block that holds a position, or else of the nearest. */
  BlockIndexAt(position: number): number {
    return LastThat(this.blocks.length, (i) => this.blocks[i]!.position <= position);
  }

  /** Where the row at a position starts, or for `count` where the last one ends. */
  StartOf(position: number): number {
    const block = this.blocks[this.BlockIndexAt(position)];
    return block ? block.start + block.starts[position - block.position]! : 0;
  }

  /** The row at a distance from the top, or else the nearest. */
  RowAt(y: number): Row<T> | undefined {
    const { blocks } = this;
    const block = blocks[LastThat(blocks.length, (i) => blocks[i]!.start <= y)];
    return block?.rows[LastThat(block.rows.length, (i) => block.start + block.starts[i]! <= y)];
  }

  HeightOf(row: Row<T>): number {
    return this.#measured.get(row.id) ?? this.#estimate;
  }

  MeasuredHeightOf(row: Row<T>): number | undefined {
    return this.#measured.get(row.id);
  }

  /** Takes measured heights. One is kept for as long as a row has its id. */
  SetHeights(heights: readonly (readonly [Row<T>, number])[]): void {
    for (const [row, height] of heights) this.#measured.set(row.id, height);
    for (const block of new Set(heights.map(([row]) => row.block))) block.AddUp();
    this.#AddUp();
  }

  /** Takes the height of the rows that have not been measured. */
  SetEstimate(estimate: number): void {
    if (estimate === this.#estimate) return;
    this.#estimate = estimate;
    for (const block of this.blocks) block.AddUp();
    this.#AddUp();
  }

  /**
   * Carries out splices, as `SpliceBlocks` takes them. `gone` are the rows that they take out for good. `added` are
   * those that are new, and the sequence may keep that map.
   */
  Splice(splices: readonly ISplice<T>[], gone: readonly Row<T>[], added: Map<ComponentId, Row<T>>): void {
    for (const { id } of gone) {
      if (added.has(id)) continue;
      this.#measured.delete(id);
      this.#byId.delete(id);
    }
    if (gone.length === this.count) this.#byId = added;
    else for (const [id, row] of added) this.#byId.set(id, row);
    this.blocks = SpliceBlocks(this, splices);
    this.siblings = new Siblings(this);
    this.#AddUp();
  }

  #AddUp(): void {
    let count = 0;
    let total = 0;
    for (const block of this.blocks) {
      block.position = count;
      block.start = total;
      count += block.rows.length;
      total += block.starts[block.rows.length]!;
    }
    this.count = count;
    this.total = total;
  }
}

/** The last index below `count` that passes a test which only the first so many do, or else 0. */
function LastThat(count: number, test: (index: number) => boolean): number {
  let low = 0;
  for (let high = count - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (test(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
