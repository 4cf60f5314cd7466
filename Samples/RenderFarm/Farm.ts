export interface IJob {
  readonly id: string;
  readonly name: string;
  readonly frames: number;
  readonly done: number;
}

const Jobs: readonly IJob[] = [
  { id: "title", name: "Title card", frames: 24, done: 24 },
  { id: "chase", name: "Rooftop chase", frames: 240, done: 96 },
  { id: "harbour", name: "Harbour at dawn", frames: 480, done: 60 },
  { id: "logo", name: "Spinning logo", frames: 48, done: 12 },
];

/** Stands for a store that knows nothing of Lithium. It has the shape of a Redux store, and so its names. */
export class Farm {
  #jobs = Jobs;
  readonly #listeners = new Set<() => void>();

  readonly getState = (): readonly IJob[] => this.#jobs;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  dispatch(action: { type: "work" } | { type: "restart"; id: string }): void {
    this.#jobs = this.#jobs.map((job) => {
      if (action.type === "restart") return job.id === action.id ? { ...job, done: 0 } : job;
      return job.done < job.frames ? { ...job, done: Math.min(job.done + 6, job.frames) } : job;
    });
    for (const listener of [...this.#listeners]) listener();
  }

  /** A job's log so far, each time that it grows. */
  async *log(id: string, signal: AbortSignal): AsyncGenerator<readonly string[]> {
    let lines: readonly string[] = [];
    while (!signal.aborted) {
      const job = this.#jobs.find((other) => other.id === id)!;
      const line = `Rendered ${job.done} of ${job.frames} frames`;
      if (line !== lines.at(-1)) yield (lines = [...lines.slice(-7), line]);
      await new Promise((resolve) => setTimeout(resolve, 200));
    }
  }
}
