/** What `Async.RememberTask` gives to long work. */
export interface IWork {
  readonly signal?: AbortSignal;
  /** Hears how far the work is, from 0 to 1. Work that is done at once never reports. */
  readonly report?: (progress: number) => void;
}

const SliceMilliseconds = 20;

/** Gives a function to await often during long work. It lets the page paint and answer, and throws once cancelled. */
export function CreatePause({ signal, report }: IWork): (progress: number) => Promise<void> {
  let since = performance.now();
  return async (progress) => {
    if (performance.now() - since >= SliceMilliseconds) {
      report?.(progress);
      await NextTask();
      since = performance.now();
    }
    signal?.throwIfAborted();
  };
}

/** A timer would be held back for a second each time while the tab is hidden. */
function NextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = () => resolve(port1.close())));
}
