import type { Description } from "../Components/Component";
import { CountNodes } from "../Dom/Nodes";
import { Hooks } from "./Hooks";
import { Continues } from "./Match";
import type { Place } from "./Place";
import { MoveChild } from "./Reorder";
import { IdOf } from "./Tree";

/** Two children with ids that trade places, as "move up" has them do, need no matching. Answers whether these did. */
export function Trade(strays: [Place, Description][]): boolean {
  const isTrade = strays.every(
    ([place], i) =>
      strays[1] && IdOf(place.shown) !== undefined && Continues(place, strays[1 - i]![1]) && CountNodes(place) === 1,
  );
  if (!isTrade) return false;
  const [first, second] = strays.map(([place]) => place) as [Place, Place];
  const { next } = first;
  Hooks.Rearranging?.(first.parent!);
  MoveChild(first, second.next);
  if (next !== second) MoveChild(second, next);
  return true;
}
