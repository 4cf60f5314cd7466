import { Development, Fault } from "../Basics/Development";
import { reader, Untracked } from "../Values/Tracking";
import { Flag } from "./Flags";
import type { ISlot, Place } from "./Place";
import { Where } from "./Tree";

/** The body that is running. */
export let runningBody: Place | undefined;

/** How many state calls it has made. Past its last slot, no more are allowed. */
let cursor = 0;

function OrderError(place: Place, call: string | undefined, expected: string | undefined): Error {
  return Fault(
    `${Where(place)} called ${call ?? "nothing"} where it last called ${expected ?? "nothing"}`,
    Development && "Make the same state calls, in the same order, in each render.",
  );
}

/** Runs a body, and checks that it made all the state calls that it made last time. */
export function CallWithSlots<TPlace extends Place, T>(place: TPlace, body: (place: TPlace) => T): T {
  const outerBody = runningBody;
  const outerCursor = cursor;
  runningBody = place;
  cursor = 0;
  try {
    const result = body(place);
    const missed = place.slots?.[cursor];
    if (missed) throw OrderError(place, undefined, missed.call);
    place.flags |= Flag.Sealed;
    return result;
  } finally {
    runningBody = outerBody;
    cursor = outerCursor;
  }
}

/** Refuses any further state call in this run of the body. */
export function CloseSlots(): void {
  cursor = Infinity;
}

/** The running body's next slot, which `create` makes in the first render. `call` names the state function. */
export function NextSlot<TSlot extends ISlot>(call: string, create: (place: Place) => TSlot): TSlot {
  const place = runningBody;
  // A factory, a handler or a `Derive` can run while a body does, but it is not that body's reader.
  if (!place || place !== reader || cursor === Infinity) {
    throw Fault(
      `${call} was called outside a body${place ? `, in ${Where(place)}` : ""}`,
      Development && "Call it directly in WithState, Memo, Layout() or a setup function.",
    );
  }
  let slot = place.slots?.[cursor];
  if (slot ? slot.call !== call : place.flags & Flag.Sealed) throw OrderError(place, call, slot?.call);
  if (!slot) {
    slot = Untracked(() => create(place));
    slot.call = call;
    if (place.slots) place.slots.push(slot);
    else place.slots = [slot];
  }
  cursor++;
  return slot as TSlot;
}

/** Runs `read` as a body directly under a place would run, to see the contexts there. It can make no state calls. */
export const ReadUnder = <T>(parent: Place, read: () => T): T => CallWithSlots({ parent, flags: 0 } as Place, read);
