import { Element } from "../Common";
import { Cache, WithState, type Child, type IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { KeepScroll } from "../Utils";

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
  const area = Element("div", { class: look, "data-scroll": direction, ...region }, content).Manipulate(KeepScroll());
  return WithState(
    () => {
      // The position is state, so a sibling that could be mistaken for this one is worth a warning.
      Cache(() => undefined);
      return area;
    },
    { name: "Scroll" },
  );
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
