import { NextSlot } from "../Runtime/Seams/StateCalls";
import { JobOf, Loader, type ILoad, type Work } from "./Loader";

/** A load that starts when it is told to. `Reload()` runs the last work again. */
export interface ITask<T> extends ILoad<T> {
  /** Forgets the last outcome, aborts any work under way and starts this. Resolves to whether it succeeded. */
  Run(work: Work<T | PromiseLike<T>>): Promise<boolean>;
  /** Aborts the work under way, and clears any error. */
  Cancel(): void;
}

/** A state call for work that the user starts, such as saving. The component's end aborts the signal. */
export function RememberTask<T = unknown>(): ITask<T> {
  return NextSlot("RememberTask", () => {
    const loader = new Loader<T>();
    const task = Object.assign(loader.view, {
      Run(work: Work<T | PromiseLike<T>>) {
        loader.job = JobOf(work);
        return loader.Start();
      },
      Cancel: () => loader.Cancel(),
    });
    return { task, Dispose: () => loader.Dispose() };
  }).task;
}
