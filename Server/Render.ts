import { Batch, Mount, Untracked, type Child, type IRoot, type LoadResults } from "../Runtime";
import { InTransfer, RunQueues, type ITransfer } from "../Runtime/Seams/Server";
import { InnerHtml } from "./Html";
import { ServerElement } from "./Nodes";

export interface IRenderOptions {
  /** Hears the errors that no `Try` takes, and lets the rest render. Without it they are thrown. */
  onError?: (error: unknown) => void;
  /** Starts the ids that `UseId` gives. Each render that goes into one page needs its own. */
  idPrefix?: string;
}

export interface IAsyncRenderOptions extends IRenderOptions {
  /** Gives up: the loads are aborted, and the promise rejects with the signal's reason. */
  signal?: AbortSignal;
  /** An empty object that receives the result of each `Load`. Send it with the page, and give it to `Hydrate`. */
  results?: LoadResults;
}

const MaxRounds = 100;

/** A tree on nodes of its own, whose errors are its own too, whoever causes an update. */
class Rendering {
  readonly #container = new ServerElement("div");
  readonly #errors: unknown[] = [];
  readonly #root: IRoot;

  constructor(child: Child, transfer: ITransfer, { onError }: IRenderOptions) {
    const container = this.#container as unknown as Element;
    this.#root = Batch(() => {
      const root = Mount(InTransfer(child, transfer), container, { onError: onError ?? ((e) => this.#errors.push(e)) });
      // The caller may be inside a batch, and cannot wait for its end.
      Untracked(RunQueues);
      return root;
    });
  }

  ThrowErrors(): void {
    const errors = this.#errors;
    if (errors.length) throw errors.length > 1 ? new AggregateError(errors, errors.map(String).join("\n")) : errors[0];
  }

  Html(): string {
    this.ThrowErrors();
    return InnerHtml(this.#container);
  }

  Dispose(): void {
    this.#root.Dispose();
  }
}

/** The HTML of a child's first render. It needs no DOM, runs no `OnInit`, and starts no `Load`. */
export function RenderToString(child: Child, options: IRenderOptions = {}): string {
  const rendering = new Rendering(child, { isServer: true, idPrefix: options.idPrefix }, options);
  try {
    return rendering.Html();
  } finally {
    rendering.Dispose();
  }
}

/** As `RenderToString`, once every `Load` has settled, and those that their results start. */
export async function RenderToStringAsync(child: Child, options: IAsyncRenderOptions = {}): Promise<string> {
  const { signal, results, idPrefix } = options;
  signal?.throwIfAborted();
  const waits: NonNullable<ITransfer["waits"]> = { pending: [], collectors: [] };
  const rendering = new Rendering(child, { isServer: true, idPrefix, results, waits }, options);
  let Abort!: () => void;
  const aborted = new Promise<void>((resolve) => (Abort = resolve));
  signal?.addEventListener("abort", Abort);
  try {
    for (let round = 1; waits.pending.length; round++) {
      rendering.ThrowErrors();
      signal?.throwIfAborted();
      if (round > MaxRounds) {
        throw new Error(
          `Loads started more loads over ${MaxRounds} times. Look for a dependency that is new in each render.`,
        );
      }
      await Promise.race([Promise.allSettled(waits.pending.splice(0)), aborted]);
    }
    signal?.throwIfAborted();
    for (const collect of waits.collectors) collect();
    return rendering.Html();
  } finally {
    signal?.removeEventListener("abort", Abort);
    rendering.Dispose();
  }
}
