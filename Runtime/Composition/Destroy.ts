import { DropReads } from "../Values/Tracking";
import { Fail } from "./Errors";
import { Flag } from "./Flags";
import type { Place } from "./Place";

/** Ends a place and all under it, children first. Its nodes stay attached, for the clean-ups to see. */
export function Destroy(place: Place): void {
  place.flags |= Flag.Destroyed;
  for (let child = place.first; child; child = child.next) Destroy(child);
  if (place.reads) DropReads(place);
  if (!place.slots) return;
  for (const slot of place.slots) {
    try {
      slot.Dispose?.();
    } catch (error) {
      Fail(place, error);
    }
  }
}
