// The debugger never subscribes to what it shows, since having a reader changes how a value behaves, and never renders
// in the app's updates. It looks a few times a second instead, and renders only the parts whose answer has changed.
import { OnInit, RememberRef, Untracked, UseContext } from "../../Runtime";
import { SameItems } from "../../Runtime/Seams/Debugger";
import { DefineManipulator } from "../../Utils";
import { InDebugger } from "./Recorder";

/** Milliseconds between two looks, at least. */
const Interval = 200;

/** After a slow look the pause is this many times as long, so that a huge tree does not slow the app. */
const Restraint = 20;

export type Probes = Set<() => void>;

/** A state call: renders the body again once `isStale` answers true. */
export function UseProbe(isStale: () => boolean): void {
  const probes = UseContext(InDebugger);
  const latest = RememberRef(isStale);
  latest.Value = isStale;
  OnInit(() => {
    const Probe = (): void => {
      try {
        if (!latest.Value()) return;
      } catch {
        // The render meets the same error, where it can be shown.
      }
      latest.NotifyChanged();
    };
    probes.add(Probe);
    return () => probes.delete(Probe);
  });
}

/** A state call: what `read` gives now. The body renders again once the items that `signature` makes of it differ. */
export function UseSample<T>(read: () => T, signature: (sample: T) => readonly unknown[]): T {
  const sample = Untracked(read);
  const seen = Untracked(() => signature(sample));
  UseProbe(() => !SameItems(seen, signature(read())));
  return sample;
}

export const Look = (probes: Probes): void => Untracked(() => probes.forEach((probe) => probe()));

/** Runs the probes while the element can be seen. */
export const Poll = /*#__PURE__*/ DefineManipulator<[Probes]>((element, latest, scope) => {
  const { ownerDocument } = element;
  const view = ownerDocument.defaultView;
  if (!view) return;
  let isDisposed = false;
  const Tick = (): void => {
    let cost = 0;
    try {
      if (ownerDocument.hidden || element.checkVisibility?.() === false) return;
      scope.Run(() => {
        const start = view.performance.now();
        Look(latest()[0]);
        cost = view.performance.now() - start;
      });
    } finally {
      if (!isDisposed) timer = view.setTimeout(Tick, Math.min(Math.max(Interval, cost * Restraint), 2000));
    }
  };
  let timer = view.setTimeout(Tick);
  return () => {
    isDisposed = true;
    view.clearTimeout(timer);
  };
});
