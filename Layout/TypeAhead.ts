import { TypedCharacter } from "../Utils";

/** After this many milliseconds, a letter starts a new word. */
const Pause = 800;

/** Without case and accents. */
const Plain = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replace(/ς/g, "σ");

/** Finds the item of a menu or list whose text starts with what is being typed. */
export class TypeAhead {
  #word = "";
  #letter = "";
  #typedAt = -Infinity;

  /**
   * Hears a key press, and answers whether it adds to the word. The characters in `commands` do so only in the middle
   * of one, as the space of "delete s" does.
   */
  Take(event: KeyboardEvent, commands = " "): boolean {
    const character = TypedCharacter(event);
    const isUnderWay = event.timeStamp - this.#typedAt < Pause;
    if (!character || (commands.includes(character) && !isUnderWay)) {
      // These keys lead up to a character.
      if (!/^(Shift|CapsLock|Control|Alt|AltGraph|Dead)$/.test(event.key)) this.#typedAt = -Infinity;
      return false;
    }
    this.#letter = Plain(character);
    this.#word = (isUnderWay ? this.#word : "") + this.#letter;
    this.#typedAt = event.timeStamp;
    return true;
  }

  /** The index of the item that the word leads to from the one at `at`, which is -1 for none. -1 if no item fits. */
  Find<T>(items: readonly T[], at: number, textOf: (item: T) => string): number {
    const Search = (prefix: string, from: number): number => {
      for (let step = 0; step < items.length; step++) {
        const index = (from + step) % items.length;
        if (Plain(textOf(items[index]!)).trimStart().startsWith(prefix)) return index;
      }
      return -1;
    };
    const [word, letter] = [this.#word, this.#letter];
    if (!word) return -1;
    const found = word === letter ? -1 : Search(word, Math.max(at, 0));
    // One letter, pressed again and again, goes round the items that start with it.
    return found < 0 && !word.replaceAll(letter, "") ? Search(letter, at + 1) : found;
  }
}
