import { DropReads } from "../Values/Tracking";
import { Fail } from "./Errors";
import { Flag } from "./Flags";
import type { Place } from "./Place";
import { Following } from "./Tree";

/** Ends a place and all under it, children first. Its nodes stay attached, for the clean-ups to see. */
export function Destroy(top: Place): void {
  // Parents first and from the right is, in reverse, children first and from the left.
  let holders: Place[] | undefined;
  for (let place: Place | undefined = top; place; place = Following(place, top, true, true)) {
    place.flags |= Flag.Destroyed;
    if (place.reads) DropReads(place);
    if (place.slots) {
      holders ??= [];
      holders.push(place);
    }
  }
  if (!holders) return;
  for (const place of holders.reverse()) {
    for (const slot of place.slots!) {
      try {
        slot.Dispose?.();
      } catch (error) {
        Fail(place, error);
      }
    }
  }
}
