// The one frame loop. It asks for a frame only while something listens.
import { Batch } from "../../Runtime";
import { HostOf, unhandled, type Place } from "../../Runtime/Seams/StateCalls";

interface IListener {
  readonly place: Place;
  readonly hear: (delta: number) => void;
  last?: number;
}

const listeners = /*#__PURE__*/ new Set<IListener>();
const requests = /*#__PURE__*/ new Map<Window, number>();

export const WindowOf = (place: Place): Window => HostOf(place).dom!.ownerDocument!.defaultView ?? window;

function Ask(view: Window): void {
  if (requests.has(view)) return;
  // Each window counts time from its own start.
  const offset = view === window ? 0 : view.performance.timeOrigin - performance.timeOrigin;
  requests.set(
    view,
    view.requestAnimationFrame((time) => RunFrame(time + offset)),
  );
}

/** A hidden or closed window gives no frames, so each that matters is asked, and the first to answer serves all. */
function Request({ place }: IListener): void {
  Ask(window);
  Ask(WindowOf(place));
}

function CancelRequests(): void {
  requests.forEach((request, view) => view.cancelAnimationFrame(request));
  requests.clear();
}

function RunFrame(time: number): void {
  CancelRequests();
  listeners.forEach(Request);
  Batch(() => {
    for (const listener of [...listeners]) {
      const last = listener.last ?? time;
      listener.last = Math.max(time, last);
      try {
        if (listeners.has(listener)) listener.hear(listener.last - last);
      } catch (error) {
        // Thrown at the end of the batch, once the others have had their frame.
        unhandled.push(error);
      }
    }
  });
}

/** Calls `hear` in each frame, with the milliseconds since its last. Returns a function that stops it. */
export function JoinFrames(hear: (delta: number) => void, place: Place): () => void {
  const listener = { place, hear };
  listeners.add(listener);
  Request(listener);
  return () => {
    listeners.delete(listener);
    if (!listeners.size) CancelRequests();
  };
}
