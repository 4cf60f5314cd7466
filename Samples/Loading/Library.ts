import { MutableValue } from "lithium-ts/Runtime";

const Assets = ["Brick wall", "Brushed steel", "Cobblestone", "Mossy rock", "Oak planks", "Rusty steel", "Wet sand"];
const Steps = 8;

/** Stands for a slow server. As with `fetch`, a request stops when its signal aborts. */
export class Library {
  readonly IsOffline = new MutableValue(false);

  async Search(query: string, signal: AbortSignal, report: (progress: number) => void): Promise<string[]> {
    for (let step = 1; step <= Steps; step++) {
      await this.#Exchange(100, signal);
      report(step / Steps);
    }
    return Assets.filter((asset) => asset.toLowerCase().includes(query.toLowerCase()));
  }

  Save(_asset: string, signal: AbortSignal): Promise<void> {
    return this.#Exchange(700, signal);
  }

  async #Exchange(ms: number, signal: AbortSignal): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, ms));
    signal.throwIfAborted();
    if (this.IsOffline.Value) throw new Error("The library cannot be reached.");
  }
}
