// A place's depth is twice the number of bodies that enclose it, itself included. A list or a boundary, which renders
// alone but is no body, takes the odd number between: it renders after the body around it, and before those in it.
import type { Place } from "./Place";

const IsBetween = ({ depth }: Place): boolean => depth % 2 > 0;

/** Gives a new body its depth. */
export function EnterBody(place: Place): void {
  place.depth += IsBetween(place) ? 1 : 2;
}

/** Gives a new list or boundary its depth. */
export function EnterBetween(place: Place): void {
  if (!IsBetween(place)) place.depth++;
}

/** How many bodies enclose a body, itself included. */
export const NestingOf = (body: Place): number => body.depth / 2;
