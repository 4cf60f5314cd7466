// A browser limits an element's height, and loses precision well before that. So rows that are taller in all than a safe
// height share an element of that height, and are drawn `offset` pixels higher up than they lie.
//
// The scroll bar stands for the whole: a jump of the element's position goes to the same share of the rows. A small
// move, as by wheel or finger, keeps the offset, so that it moves the rows just as far and skips none. That lets the
// position drift from its share, and from time to time it is put back. Near both ends the two run one to one.

/** The safe height, in device pixels. Up to here a 32-bit float, which browsers scroll by, holds every half pixel. */
const MaxExtent = 2 ** 23;
/** How far from each end the rows and the element run one to one. It is more than any drift and small move together. */
const EndZone = 20_000;
const MaxDrift = 5_000;

/** Relates a position among the rows to the `scrollTop` of the element that shows them. */
export class ScrollMap {
  /** A position among the rows, less the `scrollTop` that shows it. */
  offset = 0;
  /** The height of the rows, and of the view. */
  #total = 0;
  #height = 0;
  #limit = MaxExtent;

  /** The height of the element that holds the rows. */
  get extent(): number {
    return Math.min(this.#total, this.#limit);
  }

  get #excess(): number {
    return this.#total - this.extent;
  }

  /** How far the element scrolls between the two end zones. */
  get #middle(): number {
    return this.#limit - this.#height - 2 * EndZone;
  }

  SetSizes(total: number, height: number): void {
    this.#total = total;
    this.#height = height;
  }

  /** Takes the device pixels to one of the element's. Answers whether the extent changed. */
  SetDensity(density: number): boolean {
    const { extent } = this;
    this.#limit = Math.floor(MaxExtent / Math.max(1, density));
    return this.extent !== extent;
  }

  /** The `scrollTop` whose share of the scroll bar stands for a position among the rows. */
  ShareOf(top: number): number {
    return top - Math.round(this.#excess * Share(top - EndZone, this.#middle + this.#excess));
  }

  /** Follows the element from one `scrollTop` to another. */
  Scroll(from: number, to: number): void {
    if (Math.abs(to - from) <= Math.max(2 * this.#height, 1000)) return;
    this.offset = Math.round(this.#excess * Share(to - EndZone, this.#middle));
  }

  /** Changes the offset if it will not do for showing this position. Answers whether it did. */
  Settle(top: number): boolean {
    const offset = Math.round(top - this.ShareOf(top));
    const isAtEnd = top < EndZone || !this.#excess || top > this.#total - this.#height - EndZone;
    if (Math.abs(offset - this.offset) <= (isAtEnd ? 0 : MaxDrift)) return false;
    this.offset = offset;
    return true;
  }
}

const Share = (part: number, whole: number): number => Math.max(0, Math.min(part / whole, 1));
