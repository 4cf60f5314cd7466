import { Untracked, type Child, type IComponent } from "../Runtime";
import { BodyKind, Branch, Component, Fail, type Place } from "../Runtime/Seams/Kinds";
import type { ILoad } from "./Loader";

export interface IAwaitBranches<T> {
  /** Shows while there is a result, also during a `Reload()`. */
  result: (value: T) => Child;
  /** Gets what the work last reported, from 0 to 1. */
  loading?: (progress: number | undefined) => Child;
  /** Without it a failure goes to the nearest `Try`, whose `retry` loads again. */
  error?: (error: unknown, retry: () => void) => Child;
}

const AwaitKind = /*#__PURE__*/ BodyKind("Await", {
  Call(place: Place<Component<ILoad<unknown>, IAwaitBranches<unknown>>, unknown[]>) {
    const { props: load, content: branches } = place.shown;
    const reported = place.state;
    place.state = undefined;
    if (!load.HasError) {
      if (load.HasResult) return Branch("result", branches.result, load.Result);
      return load.IsLoading && branches.loading && Branch("loading", branches.loading, load.Progress);
    }
    const error = load.Error;
    const Retry = (): void => load.Reload();
    if (branches.error) return Branch("error", branches.error, error, Retry);
    // A failure is reported once, however often the parent renders.
    place.state = [error];
    if (!reported?.includes(error)) Untracked(() => Fail(place, error, Retry));
    return load.HasResult && Branch("result", branches.result, load.Result);
  },
});

/** Renders a load, a stream or a task, with a body for each of its states. */
export function Await<T>(load: ILoad<T>, branches: IAwaitBranches<T>): IComponent {
  return new Component(AwaitKind, load, branches);
}
