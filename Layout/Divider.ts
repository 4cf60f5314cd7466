import { Element } from "../Common";
import { RememberRef, WithState, type Child, type IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { Consume, OnDrag, UseTranslate } from "../Utils";
import { IsRightToLeft } from "./Focus";

export interface IDividerOptions {
  /** Hears the size that the user asks for: whole pixels, within the limits. */
  onSizeChanged: (size: number) => unknown;
  /** How the areas run. `"horizontal"`, the default, has them side by side. */
  direction?: "horizontal" | "vertical";
  /** Whether the area that it sizes comes before it, which is the default, or after it. */
  side?: "start" | "end";
  /** The least size. By default 0. */
  min?: number;
  /** The greatest size. By default there is none. */
  max?: number;
  /** Its accessible name. By default "Resize". */
  label?: string;
  /** The id of the element that it sizes. */
  controls?: string;
  /** Hears a double click or Enter, which ask for the usual size. */
  onReset?: () => unknown;
  onDragStart?: () => unknown;
  /** Hears the end of a drag. One that is cancelled should get back the size that it began with. */
  onDragEnd?: (isCancelled: boolean) => unknown;
}

/** How thick the line is, in pixels. */
export const DividerSize = 1;

/** A line between two areas, which sizes one of them by pointer or by keys. It holds no size, and lays nothing out. */
export function Divider(size: number, options: IDividerOptions): IComponent {
  const { direction, side = "start", min = 0, max = Infinity } = options;
  const isVertical = direction === "vertical";

  const Body = (): Child => {
    const sizeAtPress = RememberRef(0);
    const Resize = (wanted: number): unknown => {
      const to = Math.round(Math.max(min, Math.min(wanted, max)));
      return Number.isFinite(to) && to !== size && options.onSizeChanged(to);
    };
    /** How much the area grows when the divider moves one pixel right or down. */
    const Growth = (divider: HTMLElement): number =>
      (side === "start") !== (!isVertical && IsRightToLeft(divider)) ? 1 : -1;

    const OnKeyDown = (event: KeyboardEvent & { currentTarget: HTMLElement }): unknown => {
      const step = Growth(event.currentTarget) * (event.shiftKey ? 50 : 10);
      const [back, forth] = isVertical ? ["ArrowUp", "ArrowDown"] : ["ArrowLeft", "ArrowRight"];
      const to = { [back]: size - step, [forth]: size + step, Home: min, End: max }[event.key];
      if ((to === undefined && event.key !== "Enter") || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      return to === undefined ? options.onReset?.() : Resize(to);
    };
    const drag = OnDrag({
      grip: "[data-grip]",
      onStart() {
        sizeAtPress.Value = size;
        options.onDragStart?.();
      },
      onMove: ({ Element, Local }) =>
        Resize(sizeAtPress.Value + Growth(Element) * (isVertical ? Local.TotalY : Local.TotalX)),
      onEnd: ({ IsCancelled }) => options.onDragEnd?.(IsCancelled),
    });
    return Element(
      "div",
      {
        role: "separator",
        class: look,
        tabindex: 0,
        "aria-label": options.label ?? UseTranslate()("Resize"),
        "aria-orientation": isVertical ? "horizontal" : "vertical",
        "aria-controls": options.controls,
        "aria-valuenow": size,
        "aria-valuemin": min,
        "aria-valuemax": Number.isFinite(max) ? Math.round(max) : size,
        onKeyDown: OnKeyDown,
        onDblClick: (event) => {
          Consume(event);
          return options.onReset?.();
        },
      },
      Element("div", { "data-grip": "" }),
    ).Manipulate(drag);
  };
  return WithState(Body, { name: "Divider" });
}

const look = BaseSheet({
  position: "relative",
  zIndex: 1,
  flex: `0 0 ${DividerSize}px`,
  background: Theme.Outline,
  cursor: "col-resize",
  "&[aria-orientation=horizontal]": { cursor: "row-resize" },
  // Wider to the pointer than to the eye.
  "&::after": { content: '""', position: "absolute", inset: "0 -3px", "@media (pointer:coarse)": { inset: "0 -10px" } },
  "&[aria-orientation=horizontal]::after": { inset: "-3px 0", "@media (pointer:coarse)": { inset: "-10px 0" } },
  // The grip is a target of full size, of which only a short bar shows.
  "&>*": { position: "absolute", zIndex: 1, top: "50%", left: "50%", width: 24, height: 24, margin: -12 },
  "&>::before": {
    content: '""',
    position: "absolute",
    inset: "2px 10.5px",
    borderRadius: 2,
    background: Theme.Outline,
  },
  "&[aria-orientation=horizontal]>::before": { inset: "10.5px 2px" },
  "&:is(:hover,:focus-visible,[data-carrying])>::before": {
    background: Theme.Accent,
    outline: `1px solid ${Theme.Accent}`,
  },
  "&:hover,&:active,&:focus-visible,&[data-carrying]": {
    background: Theme.Accent,
    outline: `1px solid ${Theme.Accent}`,
  },
  "@media (forced-colors:active)": { "&,&>::before": { background: "CanvasText" } },
});
