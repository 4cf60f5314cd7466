import { Handover, NextSlot } from "../Runtime/Seams/StateCalls";
import { Loader, type ILoad, type Work } from "./Loader";

/**
 * As `Load`, for an async iterable. `Result` is its latest item, and `IsLoading` holds until it ends.
 * A change of dependency, or the component's end, aborts the signal and closes the iterator.
 */
export function Stream<T>(
  open: Work<AsyncIterable<T> | PromiseLike<AsyncIterable<T>>>,
  ...dependencies: unknown[]
): ILoad<T> {
  const loader = NextSlot("Stream", (place) => new Loader<T>(Handover(place)).Share());
  loader.isOngoing = true;
  loader.job = async (signal, report, show) => {
    await Follow(await open(signal, report), signal, show);
  };
  loader.dependencies = dependencies;
  loader.Refresh();
  return loader.view;
}

/** `for await` could close the iterator only after its next item, which may never come. */
async function Follow<T>(items: AsyncIterable<T>, signal: AbortSignal, show: (item: T) => void): Promise<void> {
  const iterator = items[Symbol.asyncIterator]();
  const Return = async (): Promise<unknown> => iterator.return?.();
  const Close = (): void => {
    // What an abandoned stream throws is as stale as what it yields.
    Return().catch(() => {});
  };
  if (signal.aborted) return Close();
  signal.addEventListener("abort", Close);
  try {
    while (!signal.aborted) {
      const next = await iterator.next();
      if (next.done) break;
      show(next.value);
    }
  } finally {
    signal.removeEventListener("abort", Close);
  }
}
