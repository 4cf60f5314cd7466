import { Element } from "../Common";
import { Remember, RememberRef, UseId, WithState, type Child, type IComponent, type IValueSource } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { Consume, OnDrag, OnSize, RenderSlot, SettleSlot, UseTranslate, type IDrag, type Slot } from "../Utils";
import { UseBindable } from "./Bindable";
import { IsRightToLeft } from "./Focus";

export interface ISplitAreaOptions {
  /** `"horizontal"`, the default, puts the areas side by side. */
  direction?: "horizontal" | "vertical";
  /** Whether the secondary area comes before the main one or, by default, after it. */
  side?: "start" | "end";
  /** Holds the size of the secondary area in pixels, both ways. Without it the control holds that itself. */
  size?: IValueSource<number>;
  /** The size to start at when there is no `size`, and to go back to at a double click or Enter. By default 240. */
  initialSize?: number;
  /** Hears the user change the size. */
  onSizeChanged?: (size: number) => unknown;
  /** The least size of the main area in pixels. By default 48. */
  minMainSize?: number;
  /** The least size of the secondary area in pixels. By default 48. */
  minSecondarySize?: number;
  /** The accessible name of the divider. */
  label?: string;
}

/** Two areas with a divider to drag. The secondary one keeps its size, and the main one takes the rest. */
export function SplitArea(main: Slot, secondary: Slot, options: ISplitAreaOptions = {}): IComponent {
  const { direction = "horizontal", side = "end", initialSize = 240 } = options;
  const { minMainSize = 48, minSecondarySize = 48 } = options;
  const isVertical = direction === "vertical";
  // Described once, so that a drag renders neither again.
  const [mainContent, secondaryContent] = [main, secondary].map((slot) => RenderSlot(SettleSlot(slot)));

  const Body = (): Child => {
    const [wanted, SetSize] = UseBindable(options.size, initialSize, options.onSizeChanged);
    const room = Remember(Infinity);
    const atPress = RememberRef({ wanted, size: 0 });
    const id = UseId();

    const max = Math.max(minSecondarySize, room.Value - DividerSize - minMainSize);
    const Clamp = (size: number): number => Math.round(Math.max(minSecondarySize, Math.min(size, max)));
    const basis = Number.isFinite(wanted) ? Math.max(0, wanted) : initialSize;
    const size = Clamp(basis);
    const Resize = (to: number): unknown => Number.isFinite(Clamp(to)) && Clamp(to) !== size && SetSize(Clamp(to));
    /** How much the secondary area grows when the divider moves one pixel right or down. */
    const Growth = (divider: HTMLElement): number =>
      (side === "start") !== (!isVertical && IsRightToLeft(divider)) ? 1 : -1;

    const OnKeyDown = (event: KeyboardEvent & { currentTarget: HTMLElement }): void => {
      const step = Growth(event.currentTarget) * (event.shiftKey ? 50 : 10);
      const [back, forth] = isVertical ? ["ArrowUp", "ArrowDown"] : ["ArrowLeft", "ArrowRight"];
      const to = { [back]: size - step, [forth]: size + step, Home: 0, End: max, Enter: initialSize }[event.key];
      if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      Resize(to);
    };
    const drag = OnDrag({
      grip: "[data-grip]",
      onStart: () => (atPress.Value = { wanted, size }),
      onMove: ({ Element, Local }: IDrag) =>
        Resize(atPress.Value.size + Growth(Element) * (isVertical ? Local.TotalY : Local.TotalX)),
      onEnd: ({ IsCancelled }) => IsCancelled && SetSize(atPress.Value.wanted),
    });
    const divider = Element(
      "div",
      {
        role: "separator",
        class: dividerLook,
        tabindex: 0,
        "aria-label": options.label ?? UseTranslate()("Resize"),
        "aria-orientation": isVertical ? "horizontal" : "vertical",
        "aria-controls": id,
        "aria-valuenow": size,
        "aria-valuemin": minSecondarySize,
        "aria-valuemax": Number.isFinite(max) ? Math.round(max) : size,
        onKeyDown: OnKeyDown,
        onDblClick: (event) => {
          Consume(event);
          return Resize(initialSize);
        },
      },
      Element("div", { "data-grip": "" }),
    ).Manipulate(drag);

    // CSS does the layout, so it is right before anything is measured. Minimums that do not both fit share the room.
    const Area = (content: Child, min: number, flex: string, id?: string): IComponent => {
      const least = `min(${min}px,(100% - ${DividerSize}px)*${min / (minMainSize + minSecondarySize || 1)})`;
      const style = { flex, [isVertical ? "minHeight" : "minWidth"]: least };
      return Element("div", { id, class: areaLook, style }, content);
    };
    const parts = [
      Area(mainContent, minMainSize, "1 1 0px").Id("main"),
      divider.Id("divider"),
      Area(secondaryContent, minSecondarySize, `0 1 ${basis}px`, id).Id("secondary"),
    ];
    if (side === "start") parts.reverse();
    return Element("div", { class: look, "data-direction": direction }, ...parts).Manipulate(
      // A hidden area measures 0, which says nothing of its room.
      OnSize(({ Width, Height }) => (room.Value = (isVertical ? Height : Width) || Infinity)),
    );
  };
  return WithState(Body, { name: "SplitArea" });
}

const DividerSize = 1;

const look = BaseSheet({
  display: "flex",
  flex: "auto",
  minWidth: 0,
  minHeight: 0,
  "&[data-direction=vertical]": { flexDirection: "column" },
});

// One cell, which the content fills.
const areaLook = BaseSheet({
  display: "grid",
  gridTemplate: "minmax(0,1fr)/minmax(0,1fr)",
  overflow: "auto",
  scrollbarWidth: "thin",
});

const dividerLook = BaseSheet({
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
