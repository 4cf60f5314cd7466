import { listenerJobs, motion } from "../../Runtime/Seams/Moves";
import { DefineManipulator } from "./Define";

/** Keeps how far an element is scrolled when it, or something around it, is moved among its siblings or by a portal. */
export const KeepScroll = /*#__PURE__*/ DefineManipulator((element) => {
  motion.Moving = KeepPositions;
  if (element.hasAttribute(Mark)) return undefined;
  element.setAttribute(Mark, "");
  return () => element.removeAttribute(Mark);
});

const Mark = "data-scroll";

const positions = /*#__PURE__*/ new WeakMap<Element, [left: number, top: number]>();

/** A node that is taken out and put back forgets how far it was scrolled. In Firefox, so does one that `moveBefore` moves. */
function KeepPositions(node: Node): void {
  if (node.nodeType !== 1) return;
  const moving = node as HTMLElement;
  for (const area of [moving, ...moving.querySelectorAll(`[${Mark}]`)]) {
    if (!area.hasAttribute(Mark)) continue;
    if (area.isConnected && !positions.has(area)) positions.set(area, [area.scrollLeft, area.scrollTop]);
    listenerJobs.push(() => {
      const position = area.isConnected && positions.get(area);
      if (!position) return;
      [area.scrollLeft, area.scrollTop] = position;
      positions.delete(area);
    });
  }
}
