import { Button, ChevronDownIcon, CloseIcon, Element, GripIcon, Icon } from "../../Common";
import { RememberRef, WithState, type Child, type Condition, type IComponent, type IManipulator } from "../../Runtime";
import { OnDrag, OnKey, Ref, RenderSlot, SettleSlot, UseTranslate, type Slot } from "../../Utils";
import { StartGesture, type Edges, type IFramePlace } from "./Gesture";
import { barLook, contentLook, edgeLook, frameLook } from "./Look";

export interface IWindowFrameOptions {
  /** Hears where a drag has ended, or where a key has put the frame. */
  onPlace: (place: IFramePlace) => unknown;
  /** Hears each step of a drag, and `undefined` when it is over. */
  onPreview?: (place: IFramePlace | undefined) => unknown;
  /** Hears Home on the title or the corner, and a double click on an edge. */
  onReset?: (what: "position" | "size") => unknown;
  /** By default 0. */
  minWidth?: number;
  /** By default 0. */
  minHeight?: number;
  /** Whether the user can resize it. By default true. */
  resizable?: boolean;
  /** Shows the title bar alone. */
  collapsed?: Condition;
  /** Gives it a button that collapses and expands it. */
  onCollapsedChanged?: (isCollapsed: boolean) => unknown;
  /** Controls at the end of the title bar. */
  actions?: Slot;
  /** Gives it a button that closes it. */
  onClose?: () => unknown;
}

const Arrows: Record<string, [x: number, y: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/**
 * A title bar and edges around content, to move and resize by pointer or by keys. It holds no place: give it one with
 * styles. It stays on the screen or, with `position: "absolute"`, in the element that it is placed in.
 */
export function WindowFrame(name: string, content: Slot, options: IWindowFrameOptions): IComponent {
  const { minWidth = 0, minHeight = 0, resizable = true, collapsed, onCollapsedChanged, onClose, onReset } = options;
  const [inside, actions] = [SettleSlot(content), SettleSlot(options.actions)];

  const Body = (): Child => {
    const gesture = RememberRef<{ At: ReturnType<typeof StartGesture>; last?: IFramePlace } | undefined>(undefined);
    const frame = RememberRef<HTMLElement | null>(null);
    const Translate = UseTranslate();

    const Fold = (): unknown => onCollapsedChanged?.(!collapsed);
    const Start = (edges: Edges) => StartGesture(frame.Value!, edges, minWidth, minHeight);
    const Drag = (edges: Edges): IManipulator =>
      OnDrag({
        threshold: edges ? 0 : 3,
        grip: "[data-grip]",
        onStart({ Event }) {
          // A menu that opens from the title bar lies inside it.
          if ((Event.target as Element).closest("[role=menu]")) return false;
          gesture.Value = { At: Start(edges) };
          return true;
        },
        onMove({ Local }) {
          gesture.Value!.last = gesture.Value!.At(Local.TotalX, Local.TotalY);
          return options.onPreview?.(gesture.Value!.last);
        },
        onEnd({ IsCancelled }) {
          options.onPreview?.(undefined);
          return gesture.Value!.last && !IsCancelled && options.onPlace(gesture.Value!.last);
        },
      });
    const Keys = (edges: Edges): IManipulator =>
      OnKey((event) => {
        const arrow = Arrows[event.key];
        if ((!arrow && event.key !== "Home") || event.altKey || event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        event.stopPropagation();
        const step = event.shiftKey ? 50 : 10;
        if (arrow) options.onPlace(Start(edges)(arrow[0] * step, arrow[1] * step));
        else onReset?.(edges ? "size" : "position");
      });
    const Edge = (edges: Edges, label?: string): IComponent =>
      Element("div", {
        class: edgeLook,
        role: label && "button",
        tabindex: label ? 0 : undefined,
        "data-edges": edges,
        "data-grip": label && "",
        "aria-label": label,
        onDblClick: () => onReset?.("size"),
      })
        .Manipulate(Drag(edges), !!label && Keys(edges))
        .Id(edges);

    const move = Translate("Move {name}", { name });
    const bar = Element(
      "div",
      { class: barLook },
      onCollapsedChanged &&
        Element(
          "button",
          {
            type: "button",
            "aria-label": Translate("Collapse {name}", { name }),
            "data-fold": "",
            "aria-expanded": !collapsed,
            onClick: Fold,
          },
          Icon(ChevronDownIcon, { size: 12 }),
        ),
      Element("button", { type: "button", "data-title": "", "aria-label": move, onDblClick: Fold }, name).Manipulate(
        Keys(""),
      ),
      // The keyboard has the title for this.
      Element("span", { "data-grip": "", title: move, "aria-hidden": true }, Icon(GripIcon, { size: 12 })),
      RenderSlot(actions),
      onClose && Button(() => onClose(), Icon(CloseIcon), { variant: "ghost", label: Translate("Close") }),
    );
    return Element(
      "div",
      { role: "dialog", class: frameLook, tabindex: -1, "aria-label": name },
      bar.Manipulate(Drag("")),
      Element("div", { class: contentLook, hidden: collapsed }, RenderSlot(inside)),
      resizable && [Edge("e"), Edge("w")],
      resizable &&
        !collapsed && [
          ...(["n", "s", "ne", "nw", "sw"] as const).map((edges) => Edge(edges)),
          Edge("se", Translate("Resize {name}", { name })),
        ],
    ).Manipulate(Ref(frame));
  };
  return WithState(Body, { name: "WindowFrame" });
}
