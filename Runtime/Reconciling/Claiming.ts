import type { Props } from "../Dom/ElementPlace";
import type { Before, Place } from "../Places/Place";

/** Gives a new place a node that is in `container` already. Returns the props that the node has. */
export type ClaimNode = (place: Place, container: Node, before: Before) => Props | undefined;

/** Set while a server's HTML is being adopted. */
export let claimNode: ClaimNode | undefined;

export function ClaimWith(claim: ClaimNode | undefined): void {
  claimNode = claim;
}
