import type { Place } from "../Places/Place";

/** Who hears of nodes that come, go or move. Each sets itself on first use, so an app without it ships none of it. */
export const motion: {
  /** Animation: children of `parent` are about to come, go or move. */
  Rearranging?(parent: Place): void;
  /** Animation: answers true to keep the node of a destroyed place on the page, and remove it itself later. */
  Leave?(top: Place): boolean;
  /** `KeepScroll`: this node is about to move. */
  Moving?(node: Node): void;
} = {};
