import { Handover, NextSlot } from "../Runtime/Seams/StateCalls";
import { JobOf, Loader, type ILoad, type Work } from "./Loader";

/**
 * A state call that loads now, and again when a dependency differs. That, or the component's end, aborts the signal,
 * and a stale answer never shows.
 */
export function Load<T>(load: Work<T | PromiseLike<T>>, ...dependencies: unknown[]): ILoad<T> {
  const loader = NextSlot("Load", (place) => new Loader<T>(Handover(place)).Share());
  loader.job = JobOf(load);
  loader.dependencies = dependencies;
  loader.Refresh();
  return loader.view;
}
