import type { Model } from "./Model";
import type { IRow } from "./Rows";

/** After this many milliseconds, a letter starts a new word. */
const Pause = 800;

/** Without case and accents. */
const Plain = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Finds the row whose text starts with what is being typed. */
export class TypeAhead {
  #word = "";
  #typedAt = -Infinity;

  IsUnderWay(event: KeyboardEvent): boolean {
    return event.timeStamp - this.#typedAt < Pause;
  }

  Reset(): void {
    this.#typedAt = -Infinity;
  }

  Find<T>(model: Model<T>, event: KeyboardEvent): IRow<T> | undefined {
    const letter = Plain(event.key);
    const word = (this.#word = (this.IsUnderWay(event) ? this.#word : "") + letter);
    this.#typedAt = event.timeStamp;
    const { all } = model.rows;
    const Search = (prefix: string, from: number): IRow<T> | undefined => {
      for (let step = 0; step < all.length; step++) {
        const row = all[(from + step) % all.length]!;
        if (Plain(model.TextOf(row)).trimStart().startsWith(prefix)) return row;
      }
      return undefined;
    };
    const { position } = model.active!;
    // One letter, pressed again and again, goes round the rows that start with it.
    const isOneLetter = !word.replaceAll(letter, "");
    return (word !== letter && Search(word, position)) || (isOneLetter ? Search(letter, position + 1) : undefined);
  }
}
