// The rows lie from top to bottom in blocks, whatever the shape of the tree. A change builds anew only the blocks that
// it touches. The rows after it are not visited, since each knows only its block and its offset there.
import type { Row } from "./Row";
import type { RowSequence } from "./RowSequence";

const MaxRows = 256;
/** Fewer rows than this join the next block. */
const MinRows = 64;

/** The `old` rows at `position` give way to `rows`. */
export interface ISplice<T> {
  readonly position: number;
  readonly old: readonly Row<T>[];
  readonly rows: readonly Row<T>[];
}

/** Some neighbouring rows, with the sums that let a search pass them all at once. */
export class Block<T> {
  /** The position of its first row, and where that starts. The sequence keeps these up to date. */
  position = 0;
  start = 0;
  /** Where each row starts within it, and then where the last one ends. */
  readonly starts = [0];
  /** The least depth of its rows, and how many have that depth. */
  readonly leastDepth: number = Infinity;
  readonly atLeastDepth: number = 0;

  constructor(
    readonly sequence: RowSequence<T>,
    readonly rows: readonly Row<T>[],
  ) {
    for (let offset = 0; offset < rows.length; offset++) {
      const row = rows[offset]!;
      row.block = this;
      row.offset = offset;
      if (row.depth < this.leastDepth) {
        this.leastDepth = row.depth;
        this.atLeastDepth = 0;
      }
      if (row.depth === this.leastDepth) this.atLeastDepth++;
    }
    this.AddUp();
  }

  AddUp(): void {
    const { rows, starts, sequence } = this;
    for (let i = 0; i < rows.length; i++) starts[i + 1] = starts[i]! + sequence.HeightOf(rows[i]!);
  }
}

/** A sequence's blocks after splices that are in order, do not overlap, and all count positions as they are now. */
export function SpliceBlocks<T>(sequence: RowSequence<T>, splices: readonly ISplice<T>[]): Block<T>[] {
  const blocks: Block<T>[] = [];
  /** The rows of touched blocks, and new ones, that are in no block yet. */
  let loose: Row<T>[] = [];
  let next = 0;
  let removedUpTo = 0;
  const SpliceAt = (position: number): void => {
    for (; splices[next]?.position === position; next++) {
      const { rows, old } = splices[next]!;
      for (const row of rows) loose.push(row);
      removedUpTo = Math.max(removedUpTo, position + old.length);
    }
  };
  const Pack = (): void => {
    if (!loose.length) return;
    const size = Math.ceil(loose.length / Math.ceil(loose.length / MaxRows));
    for (let i = 0; i < loose.length; i += size) blocks.push(new Block(sequence, loose.slice(i, i + size)));
    loose = [];
  };

  for (const block of sequence.blocks) {
    const { position, rows } = block;
    const isTouched = removedUpTo > position || (splices[next]?.position ?? Infinity) <= position + rows.length;
    if (isTouched || (loose.length > 0 && loose.length < MinRows)) {
      rows.forEach((row, offset) => {
        SpliceAt(position + offset);
        if (position + offset >= removedUpTo) loose.push(row);
      });
    } else {
      Pack();
      blocks.push(block);
    }
  }
  SpliceAt(sequence.count);
  Pack();
  return blocks;
}
