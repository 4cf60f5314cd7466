import { Flag } from "./Flags";
import type { IHandover, Place } from "./Place";
import { Closest } from "./Tree";

/** Call it while a slot is being made. Gives nothing outside a server's render and a hydration. */
export function Handover(place: Place): IHandover | undefined {
  if (!(place.flags & Flag.InTransfer)) return undefined;
  const top = Closest(place, ({ kind }) => kind.Handover)!;
  return top.kind.Handover!(top, place);
}
