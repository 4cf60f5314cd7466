import { Element } from "../Common";
import { Remember, RememberRef, UseId, WithState, type Child, type IComponent, type IValueSource } from "../Runtime";
import { BaseSheet } from "../Styling";
import { OnSize, RenderSlot, SettleSlot, type Slot } from "../Utils";
import { UseBindable } from "./Bindable";
import { Divider, DividerSize } from "./Divider";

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
    const atPress = RememberRef(wanted);
    const id = UseId();

    const max = Math.max(minSecondarySize, room.Value - DividerSize - minMainSize);
    const Clamp = (size: number): number => Math.round(Math.max(minSecondarySize, Math.min(size, max)));
    const basis = Number.isFinite(wanted) ? Math.max(0, wanted) : initialSize;
    const size = Clamp(basis);
    const divider = Divider(size, {
      direction,
      side,
      min: minSecondarySize,
      max,
      label: options.label,
      controls: id,
      onSizeChanged: SetSize,
      onReset: () => Clamp(initialSize) !== size && SetSize(Clamp(initialSize)),
      onDragStart: () => (atPress.Value = wanted),
      onDragEnd: (isCancelled) => isCancelled && SetSize(atPress.Value),
    });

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
