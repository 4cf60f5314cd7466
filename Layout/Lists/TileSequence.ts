import type { Row } from "./Row";
import { RowSequence } from "./RowSequence";

/** The size of tiles, with the space around each. */
export interface ITileSize {
  /** The least width. */
  readonly width: number;
  readonly height: number;
  /** How many there are in a line, if not as many as fit. */
  readonly columns: number | undefined;
}

/** Rows that lie side by side in lines of one height. Where each lies follows from its position, so none is measured. */
export class TileSequence<T> extends RowSequence<T> {
  override columns = 1;
  /** What the next `Fit` goes by. */
  size!: ITileSize;
  /** The first value serves where there is no layout: on a server, in jsdom, or hidden. */
  #width = 600;
  #height = 0;

  override Fit = (width: number): boolean => {
    this.#width = width || this.#width;
    const { columns = Math.max(1, Math.floor(this.#width / this.size.width)), height } = this.size;
    if (columns === this.columns && height === this.#height) return false;
    this.columns = columns;
    this.#height = height;
    this.#AddUp();
    return true;
  };

  override StartOf(position: number): number {
    return position < this.count ? Math.floor(position / this.columns) * this.#height : this.total;
  }

  /** The first of a line. */
  override RowAt(y: number): Row<T> | undefined {
    const line = Math.floor(Math.max(0, Math.min(y, this.total - 1)) / this.#height);
    return this.At(line * this.columns);
  }

  override HeightOf(): number {
    return this.#height;
  }

  override Splice(...change: Parameters<RowSequence<T>["Splice"]>): void {
    super.Splice(...change);
    this.#AddUp();
  }

  #AddUp(): void {
    this.total = Math.ceil(this.count / this.columns) * this.#height;
  }
}
