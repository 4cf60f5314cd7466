import type { Child, IComponent } from "../Runtime";
import { BodyKind, Component, type Place } from "../Runtime/Seams/Kinds";
import { Handover, NextSlot } from "../Runtime/Seams/StateCalls";
import { Await, type IAwaitBranches } from "./Await";
import { JobOf, Loader, type Answer } from "./Loader";

/** What shows until the component has loaded, and if it cannot. */
export interface ILazyOptions {
  loading?: IAwaitBranches<never>["loading"];
  error?: IAwaitBranches<never>["error"];
}

/** A component function whose code comes later. */
export interface ILazy<TArgs extends unknown[]> {
  (...args: TArgs): IComponent;
  /** Loads the code now. From then on the component shows at once, with no `loading`. */
  Preload(): Promise<void>;
}

type Render<TArgs extends unknown[]> = (...args: TArgs) => Child;

/**
 * A component function that loads when it is first shown. `load` gives the real one, or a module whose default
 * export it is. Call `Lazy` once, outside any body.
 */
export function Lazy<TArgs extends unknown[]>(
  load: () => PromiseLike<Render<TArgs> | { default: Render<TArgs> }>,
  options?: ILazyOptions,
): ILazy<TArgs> {
  let loaded: Answer<Render<TArgs>>;
  let loading: Promise<Render<TArgs>> | undefined;

  const Import = async (): Promise<Render<TArgs>> => {
    const found = await load();
    const value = typeof found === "function" ? found : found?.default;
    if (typeof value !== "function") {
      throw new TypeError("Lazy loaded no component function. Pick the export: import(…).then((m) => m.Panel).");
    }
    loaded = { value };
    return value;
  };
  // A failure is forgotten, so that a retry asks again.
  const Shared = (): Promise<Render<TArgs>> =>
    (loading ??= Import().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));

  const kind = BodyKind("Lazy", {
    Call(place: Place<Component<TArgs>>) {
      const loader = NextSlot("Lazy", () =>
        Object.assign(new Loader<Render<TArgs>>(Handover(place)), {
          job: JobOf(Shared),
          dependencies: [],
          known: loaded,
        }),
      );
      loader.Refresh();
      const args = place.shown.props;
      return Await(loader.view, { ...options, result: (render) => render(...args) });
    },
  });
  return Object.assign((...args: TArgs) => new Component(kind, args, load), {
    async Preload() {
      await Shared();
    },
  });
}
