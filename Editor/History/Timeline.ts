import type { Step } from "./Step";

interface IEntry {
  readonly id: number;
  readonly name: string;
  readonly step: Step;
  /** The key that all of its transactions had, if they had one. */
  readonly mergeKey: unknown;
}

/** The finished steps of a history, and where it stands among them. Each state between two steps has an id. */
export class Timeline {
  #steps: IEntry[] = [];
  #position = 0;
  /** The id of the state before the first step. */
  #firstId = 0;
  #lastId = 0;

  constructor(readonly limit: number) {}

  get Count(): number {
    return this.#steps.length;
  }

  /** How many of the steps are done. */
  get Position(): number {
    return this.#position;
  }

  get Names(): string[] {
    return this.#steps.map(({ name }) => name);
  }

  get CurrentId(): number {
    return this.#steps[this.#position - 1]?.id ?? this.#firstId;
  }

  /** The id of the state after the step that will be pushed next. */
  get NextId(): number {
    return this.#lastId + 1;
  }

  /** Moves back over a step, if there is one, and returns it. */
  Back(): Step | undefined {
    return this.#position ? this.#steps[--this.#position]!.step : undefined;
  }

  /** Moves on over a step, if there is one, and returns it. */
  Forward(): Step | undefined {
    return this.#position < this.Count ? this.#steps[this.#position++]!.step : undefined;
  }

  /** Adds a step that is done, in place of those that were undone. Past the limit, the oldest goes. */
  Push(name: string, step: Step, mergeKey: unknown): void {
    this.#steps.splice(this.#position, Infinity, { id: ++this.#lastId, name, step, mergeKey });
    if (this.Count > this.limit) this.#firstId = this.#steps.shift()!.id;
    this.#position = this.Count;
  }

  /** Whether the last step is done, and was made with this key alone. */
  EndsWith(mergeKey: unknown): boolean {
    return mergeKey !== undefined && this.#position === this.Count && this.#steps.at(-1)?.mergeKey === mergeKey;
  }

  /** Forgets the steps that are undone. */
  DropUndone(): void {
    this.#steps.length = this.#position;
  }

  /** Forgets all steps. The present state keeps its id. */
  Clear(): void {
    this.#firstId = this.CurrentId;
    this.#steps = [];
    this.#position = 0;
  }
}
