import { Announce, IsStale, NextTurn, Untracked, type Source } from "../Values/Tracking";
import { Development, Fault } from "./Development";
import { Fail, ThrowUnhandled, unhandled } from "./Errors";
import { Flag } from "./Flags";
import { Hooks } from "./Hooks";
import type { Place } from "./Place";
import { RootOf, Where } from "./Tree";

const MaxPasses = 100;

/** A step of an update. In an update that does not settle it is `dropped`, and only tidies up. */
type Job = (dropped: boolean) => void;

// An update runs the first queue that has jobs, again and again until all are empty.
export const listenerJobs: Job[] = [];
const renderJobs: Job[] = [];
export const commitJobs: Job[] = [];
const afterJobs: Job[] = [];
const queues = [listenerJobs, renderJobs, commitJobs, afterJobs];

/** Places that may be out of date, by depth, so that parents render first. */
const waiting: (Place[] | undefined)[] = [];
let batches = 0;
let lastInvalidated: Place | undefined;
let lastRoot: Place | undefined;

/** The place whose subtree is being rendered. */
export let rendering: Place | undefined;

/** Goes up each time that a pass moves on to another depth. */
export let depthsRendered = 0;

/** Gathers the changes that `action` makes, and applies them once at its end. Returns what `action` returns. */
export function Batch<T>(action: () => T): T {
  batches++;
  try {
    return action();
  } catch (error) {
    if (batches > 1) throw error;
    // What was changed before the error still shows. Flush throws this error, with any that it meets.
    return unhandled.push(error) as never;
  } finally {
    batches--;
    Flush();
  }
}

/** Runs `callback` once the changes made so far are in the DOM: at once, unless a batch or an update is under way. */
export function AfterUpdate(callback: () => void): void {
  afterJobs.push((dropped) => dropped || callback());
  Flush();
}

/** Records a change, and applies it unless a batch or an update is under way. */
export function Notify(source: Source): void {
  Announce(source);
  Flush();
}

/** Queues a place for the next pass. Unless `forced`, it renders only if something that it read has changed. */
export function Invalidate(place: Place, forced?: boolean): void {
  if (!(place.flags & Flag.Queued)) (waiting[place.depth] ??= []).push(place);
  place.flags |= forced ? Flag.Queued | Flag.Forced : Flag.Queued;
  lastInvalidated = place;
  if (!renderJobs.length) renderJobs.push(RenderPass);
}

/** Renders a place, by way of `render`, while `rendering` says so. */
export function RenderAlone(place: Place, render: (place: Place) => void): void {
  const outer = rendering;
  rendering = place;
  try {
    render(place);
  } catch (error) {
    Fail(place, error);
  }
  rendering = outer;
  const root = Hooks.Host && RootOf(place);
  if (root !== lastRoot || root === place) Hooks.Host?.((lastRoot = root!));
}

/** Goes down the depths once. A place queued meanwhile joins this pass if it is deeper, and the next if not. */
function RenderPass(dropped: boolean): void {
  for (let depth = 0; depth < waiting.length; depth++) {
    const places = waiting[depth];
    if (!places) continue;
    waiting[depth] = undefined;
    depthsRendered++;
    for (const place of places) {
      const { flags } = place;
      place.flags &= ~Flag.Queued;
      // Not queued any more: its parent has rendered it.
      if (dropped || !(flags & Flag.Queued) || flags & Flag.Destroyed) continue;
      if (flags & Flag.Forced || IsStale(place)) RenderAlone(place, place.kind.Render!);
    }
  }
}

function RunQueue(queue: Job[], dropped: boolean): void {
  for (const job of queue.splice(0)) {
    NextTurn();
    try {
      job(dropped);
    } catch (error) {
      unhandled.push(error);
    }
  }
}

/** Applies all that is waiting, even inside a batch. */
export function RunQueues(): void {
  let rounds = [0, 0, 0, 0];
  let overruns = 0;
  for (let index; (index = queues.findIndex((queue) => queue.length)) >= 0;) {
    if (++rounds[index]! <= MaxPasses) {
      RunQueue(queues[index]!, overruns > 1);
      continue;
    }
    // What is waiting is dropped, and the update goes on, so that the error can be shown. A second time, it ends.
    rounds = [0, 0, 0, 0];
    for (const queue of queues) if (queue !== commitJobs) RunQueue(queue, true);
    if (overruns++) continue;
    const where = lastInvalidated ? `, last in ${Where(lastInvalidated)}` : "";
    const advice = Development && "Look for a value that is changed on every pass.";
    Fail(lastInvalidated && RootOf(lastInvalidated), Fault(`An update took over ${MaxPasses} passes${where}`, advice));
  }
}

export function Flush(): void {
  if (batches) return;
  batches++;
  try {
    Untracked(RunQueues);
  } finally {
    batches--;
    lastInvalidated = lastRoot = undefined;
  }
  ThrowUnhandled();
}
