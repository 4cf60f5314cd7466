import { DepthUnder, type Row } from "./Row";
import type { RowSequence } from "./RowSequence";

/**
 * Finds the places of rows among their siblings, from the depths alone: a row's children are the rows one level deeper
 * that follow it, up to the first that is no deeper than it. It keeps its answers, so it serves until the rows change.
 */
export class Siblings<T> {
  readonly #rows: RowSequence<T>;
  readonly #indexes = new Map<Row<T>, number>();
  readonly #counts = new Map<Row<T> | undefined, number>();

  constructor(rows: RowSequence<T>) {
    this.#rows = rows;
  }

  IndexOf(row: Row<T>): number {
    const index = this.#indexes.get(row) ?? this.#FindIndex(row);
    this.#indexes.set(row, index);
    return index;
  }

  /** How many children of a row are shown, or how many top rows. */
  CountUnder(parent: Row<T> | undefined): number {
    const count = this.#counts.get(parent) ?? this.#PassChildren(parent, Infinity, Infinity).passed;
    this.#counts.set(parent, count);
    return count;
  }

  /** The position of a row's child. For an index past the last child, that is where all under the row ends. */
  PositionOfChild(parent: Row<T> | undefined, index: number): number {
    return this.#PassChildren(parent, index, Infinity).position;
  }

  #FindIndex(row: Row<T>): number {
    const above = this.#rows.At(row.position - 1);
    const before = above?.depth === row.depth ? this.#indexes.get(above) : undefined;
    return before === undefined ? this.#PassChildren(row.parent, Infinity, row.position).passed : before + 1;
  }

  /** Goes down from a row past at most `most` of its children, and all under them, but not beyond a position. */
  #PassChildren(parent: Row<T> | undefined, most: number, until: number): { position: number; passed: number } {
    const { blocks } = this.#rows;
    const depth = DepthUnder(parent);
    let position = parent ? parent.position + 1 : 0;
    let passed = 0;
    for (let i = this.#rows.BlockIndexAt(position); i < blocks.length; i++) {
      const block = blocks[i]!;
      const end = block.position + block.rows.length;
      const children = block.leastDepth === depth ? block.atLeastDepth : 0;
      const isInside = position === block.position && end <= until && block.leastDepth >= depth;
      if (isInside && passed + children <= most) {
        passed += children;
        position = end;
        continue;
      }
      for (; position < end; position++) {
        const other = block.rows[position - block.position]!.depth;
        if (position >= until || other < depth || (other === depth && passed === most)) return { position, passed };
        if (other === depth) passed++;
      }
    }
    return { position, passed };
  }
}
