import { Handover } from "../Places/Handover";
import { NextSlot } from "../Places/Slots";

let count = 0;

/** A state call: an element id for `for` and ARIA references. It is the same in a server's HTML and in `Hydrate`. */
export function UseId(): string {
  return NextSlot("UseId", (place) => ({ value: Handover(place)?.id ?? `li-${++count}` })).value;
}
