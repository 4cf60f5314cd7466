import { commitJobs } from "../Values/Updates";
import { Fail } from "./Errors";
import { Flag } from "./Flags";
import type { Place } from "./Place";
import { depthsRendered } from "./Scheduler";

const commits: Place[] = [];

/** What `depthsRendered` was when the first of them was queued. */
let firstQueuedAt = 0;

/** Has the slots of the running body commit after its render, or after the next one if this fails. */
export function WantCommit(body: Place): void {
  body.flags |= Flag.WantsCommit;
}

/** Has the slots of a place commit once the DOM is current. */
export function QueueCommit(place: Place): void {
  if (place.flags & Flag.CommitQueued) return;
  place.flags |= Flag.CommitQueued;
  commits.push(place);
  if (commits.length > 1) return;
  firstQueuedAt = depthsRendered;
  commitJobs.push(CommitPass);
}

function CommitPass(dropped: boolean): void {
  const places = commits.splice(0);
  // One render queues children before parents. Several renders, each deeper than the last, do not.
  if (firstQueuedAt !== depthsRendered) {
    places.sort((a, b) => b.depth - a.depth || (a.flags & Flag.Body) - (b.flags & Flag.Body));
  }
  for (const place of places) {
    place.flags &= ~Flag.CommitQueued;
    if (dropped) continue;
    place.flags &= ~Flag.WantsCommit;
    for (const slot of place.slots!) {
      try {
        if (!(place.flags & Flag.Destroyed)) slot.Commit?.();
      } catch (error) {
        Fail(place, error);
      }
    }
  }
}
