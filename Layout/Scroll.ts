import { Element } from "../Common";
import { Cache, WithState, type Child, type IComponent } from "../Runtime";
import { Describe, listenerJobs } from "../Runtime/Seams/Kinds";
import { motion } from "../Runtime/Seams/Moves";
import { BaseSheet, Theme } from "../Styling";

export interface IScrollOptions {
  /** Which ways it scrolls. By default both. */
  direction?: "vertical" | "horizontal" | "both";
  /** Makes it a named region that the Tab key reaches, for content that has nothing to focus. */
  label?: string;
}

/** An area that scrolls its content, and keeps its position when it is moved. Give it a size, or a flex parent. */
export function Scroll(content: Child, options: IScrollOptions = {}): IComponent {
  const { direction = "both", label } = options;
  const region = label === undefined ? {} : { role: "region", "aria-label": label, tabindex: 0 };
  const area = Element("div", { class: look, "data-scroll": direction, ...region }, Describe(content));
  return WithState(
    () => {
      // The position is state, so a sibling that could be mistaken for this one is worth a warning.
      Cache(() => (motion.Moving = KeepPositions));
      return area;
    },
    { name: "Scroll" },
  );
}

const positions = /*#__PURE__*/ new WeakMap<globalThis.Element, [left: number, top: number]>();

/** A node that is taken out and put back forgets how far it was scrolled. In Firefox, so does one that `moveBefore` moves. */
function KeepPositions(node: Node): void {
  if (node.nodeType !== 1) return;
  const moving = node as HTMLElement;
  for (const area of [moving, ...moving.querySelectorAll("[data-scroll]")]) {
    if (!area.hasAttribute("data-scroll")) continue;
    if (area.isConnected && !positions.has(area)) positions.set(area, [area.scrollLeft, area.scrollTop]);
    listenerJobs.push(() => {
      const position = area.isConnected && positions.get(area);
      if (!position) return;
      [area.scrollLeft, area.scrollTop] = position;
      positions.delete(area);
    });
  }
}

const look = BaseSheet({
  overflow: "auto",
  minWidth: 0,
  minHeight: 0,
  scrollbarWidth: "thin",
  scrollbarColor: `${Theme.Outline} transparent`,
  "&[data-scroll=vertical]": { overflowX: "hidden" },
  "&[data-scroll=horizontal]": { overflowY: "hidden" },
  "&:focus-visible": { outline: `2px solid ${Theme.Accent}`, outlineOffset: -2 },
});
