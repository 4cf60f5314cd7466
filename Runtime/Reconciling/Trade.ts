import { IdOf } from "../Descriptions/Component";
import { motion } from "../Dom/Motion";
import { CountNodes } from "../Dom/Nodes";
import type { Place, Stray } from "../Places/Place";
import { Continues } from "./Match";
import { MoveChild } from "./Reorder";

/** Two children with ids that trade places, as "move up" has them do, need no matching. Answers whether these did. */
export function Trade(strays: Stray[]): boolean {
  const isTrade = strays.every(
    ([place], i) =>
      strays[1] && IdOf(place.shown) !== undefined && Continues(place, strays[1 - i]![1]) && CountNodes(place) === 1,
  );
  if (!isTrade) return false;
  const [first, second] = strays.map(([place]) => place) as [Place, Place];
  const { next } = first;
  motion.Rearranging?.(first.parent!);
  MoveChild(first, second.next);
  if (next !== second) MoveChild(second, next);
  return true;
}
