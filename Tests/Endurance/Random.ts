/** The same seed always gives the same choices. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed, 0x9e3779b1) || 1;
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  Below(limit: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * limit);
  }

  OneIn(count: number): boolean {
    return this.Below(count) === 0;
  }

  Pick<T>(items: readonly T[]): T {
    return items[this.Below(items.length)]!;
  }
}

/** The seeds of a test. To search further, set `SEED`, and `EFFORT` to multiply their number. */
export const Seeds = (count: number): number[] =>
  Array.from({ length: count * Number(process.env.EFFORT ?? 1) }, (_, i) => Number(process.env.SEED ?? 1) * 1e5 + i);
