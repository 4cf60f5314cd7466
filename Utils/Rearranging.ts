import { motion, type Place } from "../Runtime/Seams/Moves";

const listeners = /*#__PURE__*/ new Set<(parent: Place) => void>();

const Tell = (parent: Place): void => listeners.forEach((listener) => listener(parent));

/** From now on, calls `listener` before children of any place come, go or move. The engine has one hook for all. */
export function HearRearranging(listener: (parent: Place) => void): void {
  listeners.add(listener);
  motion.Rearranging = Tell;
}
