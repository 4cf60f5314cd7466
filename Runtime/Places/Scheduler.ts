import { IsStale } from "../Values/Tracking";
import { renderJobs, Suspect } from "../Values/Updates";
import { Fail } from "./Errors";
import { Flag } from "./Flags";
import { HostChanged } from "./Hosts";
import type { Place } from "./Place";
import { RootOf } from "./Tree";

/** Places that may be out of date, by depth, so that parents render first. */
const waiting: (Place[] | undefined)[] = [];

/** The root in which this pass last rendered. */
let lastRoot: Place | undefined;

/** The place whose subtree is being rendered. */
export let rendering: Place | undefined;

/** Goes up each time that a pass moves on to another depth. */
export let depthsRendered = 0;

/** Queues a place for the next pass. Unless `forced`, it renders only if something that it read has changed. */
export function Invalidate(place: Place, forced?: boolean): void {
  if (!(place.flags & Flag.Queued)) {
    waiting[place.depth] ??= [];
    waiting[place.depth]!.push(place);
  }
  place.flags |= forced ? Flag.Queued | Flag.Forced : Flag.Queued;
  Suspect(place);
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
}

/** The container of a root may have moved to another document since its last render. */
function LookAtHost(rendered: Place): void {
  const root = RootOf(rendered);
  if (root !== lastRoot) HostChanged(root);
  lastRoot = root;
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
      if (!(flags & Flag.Forced) && !IsStale(place)) continue;
      RenderAlone(place, place.kind.Render!);
      LookAtHost(place);
    }
  }
  lastRoot = undefined;
}
