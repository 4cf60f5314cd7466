import { Button, ChevronDownIcon, CloseIcon, Element, GripIcon, Icon } from "../../Common";
import { Remember, RememberRef, WithState, type Child, type IComponent, type IManipulator } from "../../Runtime";
import { BaseSheet, OverlayReset, Surface, Theme } from "../../Styling";
import {
  Consume,
  DefineManipulator,
  On,
  OnDrag,
  OnKey,
  ProvideTranslations,
  Ref,
  RenderSlot,
  UseTranslate,
} from "../../Utils";
import { RememberStored } from "../Stored/RememberStored";
import type { ComposableWindow } from "./ComposableWindow";
import type { ISeat } from "./Desk";
import type { IWindowOptions } from "./Options";
import { FirstPlacement, IsPlacement, StartGesture, StyleOf, type Edges, type IPlacement } from "./Placement";

const Arrows: Record<string, [x: number, y: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A window's title bar, content and edges. */
export function Frame(app: ComposableWindow, seat: ISeat, options: IWindowOptions): IComponent {
  const { dismissible = true, resizable = true, colorScheme = "auto", storageKey } = options;
  const first = FirstPlacement(options, seat.index);

  const Body = (): Child => {
    const stored = RememberStored(storageKey ?? `lithium-window/${seat.name}`, first, {
      accepts: IsPlacement,
      storage: storageKey === null ? null : undefined,
    });
    // A drag is stored once, at its end.
    const dragged = Remember<IPlacement | undefined>(undefined);
    const gesture = RememberRef<ReturnType<typeof StartGesture> | undefined>(undefined);
    const frame = RememberRef<HTMLElement | null>(null);
    const wasExpanded = RememberRef(false);
    const Translate = UseTranslate();

    const name = app.WindowName;
    const placement = dragged.Value ?? stored.Value;
    const { collapsed } = placement;
    wasExpanded.Value ||= !collapsed || !!options.eager;

    const Change = (changes: Partial<IPlacement>): unknown => (stored.Value = { ...stored.Value, ...changes });
    const Fold = (): unknown => Change({ collapsed: !collapsed });
    const Start = (edges: Edges) => StartGesture(frame.Value!, stored.Value, edges, options);
    const Drag = (edges: Edges): IManipulator =>
      OnDrag({
        threshold: edges ? 0 : 3,
        grip: "[data-grip]",
        onStart({ Event }) {
          // A menu that opens from the title bar lies inside it.
          if ((Event.target as Element).closest("[role=menu]")) return false;
          gesture.Value = Start(edges);
          return true;
        },
        onMove: ({ Local }) => (dragged.Value = gesture.Value!(Local.TotalX, Local.TotalY)),
        onEnd({ IsCancelled }) {
          if (dragged.Value && !IsCancelled) Change(dragged.Value);
          dragged.Value = undefined;
        },
      });
    const Keys = (edges: Edges, home: Partial<IPlacement>): IManipulator =>
      OnKey((event) => {
        const arrow = Arrows[event.key];
        if ((!arrow && event.key !== "Home") || event.altKey || event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        event.stopPropagation();
        const step = event.shiftKey ? 50 : 10;
        Change(arrow ? Start(edges)(arrow[0] * step, arrow[1] * step) : home);
      });
    const firstSize = { width: first.width, height: first.height };
    const Edge = (edges: Edges, label?: string): IComponent =>
      Element("div", {
        class: edgeLook,
        role: label && "button",
        tabindex: label ? 0 : undefined,
        "data-edges": edges,
        "data-grip": label && "",
        "aria-label": label,
        onDblClick: () => Change(firstSize),
      })
        .Manipulate(Drag(edges), !!label && Keys(edges, firstSize))
        .Id(edges);

    const bar = Element(
      "div",
      { class: barLook },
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
      Element(
        "button",
        { type: "button", "data-title": "", "aria-label": Translate("Move {name}", { name }), onDblClick: Fold },
        name,
      ).Manipulate(Keys("", { side: first.side, x: first.x, y: first.y })),
      // The keyboard has the title for this.
      Element(
        "span",
        { "data-grip": "", title: Translate("Move {name}", { name }), "aria-hidden": true },
        Icon(GripIcon, { size: 12 }),
      ),
      RenderSlot(options.actions),
      dismissible && Button(() => app.Close(), Icon(CloseIcon), { variant: "ghost", label: Translate("Close") }),
    );
    return Element(
      "div",
      { role: "dialog", tabindex: -1, "aria-label": name },
      bar.Manipulate(Drag("")),
      Element("div", { class: contentLook, hidden: collapsed }, wasExpanded.Value && app),
      resizable && [Edge("e"), Edge("w")],
      resizable &&
        !collapsed && [
          ...(["n", "s", "ne", "nw", "sw"] as const).map((edges) => Edge(edges)),
          Edge("se", Translate("Resize {name}", { name })),
        ],
    )
      .WithClasses(Surface(colorScheme), look)
      .WithStyle({ ...StyleOf(placement, options), zIndex: seat.level.Value })
      .Manipulate(
        Ref(frame),
        On("pointerdown", seat.Raise, { capture: true }),
        On("focusin", seat.Raise),
        // A click on a link is left to the page, whose router may want it.
        On("click", (event) => (event.target as Element).closest("a[href]") || Consume(event), { capture: true }),
        On("dblclick", Consume, { capture: true }),
        BorrowFocus(!!options.focused),
      );
  };

  const frame = WithState(Body, { name: "Window" });
  const { translations } = options;
  if (!translations) return frame;
  const Translated = (): IComponent => {
    ProvideTranslations(translations);
    return frame;
  };
  return WithState(Translated, { name: "Translations" });
}

/** When the window goes with the focus in it, gives that back to where it came from. */
const BorrowFocus = /*#__PURE__*/ DefineManipulator<[takesFocus: boolean]>((frame, latest, scope) => {
  const Focused = () => (frame.getRootNode() as Document).activeElement as HTMLElement | null;
  let lender = Focused() ?? (frame.ownerDocument.activeElement as HTMLElement | null);
  scope.On(frame, "focusin", ({ relatedTarget }) => {
    if (relatedTarget && !frame.contains(relatedTarget as Node)) lender = relatedTarget as HTMLElement;
  });
  if (latest()[0] && !frame.contains(Focused())) frame.focus({ preventScroll: true });
  return () => {
    if (frame.contains(Focused())) lender?.focus({ preventScroll: true });
  };
});

const look = BaseSheet({
  ...OverlayReset,
  position: "fixed",
  top: 0,
  display: "flex",
  flexDirection: "column",
  boxSizing: "border-box",
  maxWidth: "100%",
  maxHeight: "100%",
  border: `1px solid ${Theme.Frame}`,
  borderRadius: `calc(${Theme.Radius} + 2px)`,
  outline: 0,
  boxShadow: Theme.Shadow,
});

const barLook = BaseSheet({
  display: "flex",
  flex: "none",
  padding: 2,
  borderRadius: `calc(${Theme.Radius} + 1px)`,
  background: Theme.Header,
  userSelect: "none",
  "&:has(>[data-fold][aria-expanded=true])": { borderEndStartRadius: 0, borderEndEndRadius: 0 },
  "&>[data-fold],&>[data-title]": { all: "unset", borderRadius: Theme.Radius, lineHeight: Theme.RowHeight },
  "&>[data-fold]": { display: "grid", flex: "none", placeItems: "center", width: 24, cursor: "pointer" },
  "&>[data-fold]:hover": { background: Theme.Hover },
  "&>[data-fold][aria-expanded=false]>svg": { rotate: "-90deg" },
  "&>[data-fold][aria-expanded=false]:dir(rtl)>svg": { rotate: "90deg" },
  "&>[data-title]": {
    flex: 1,
    overflow: "hidden",
    fontWeight: 600,
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
    cursor: "move",
  },
  "&>[data-grip]": {
    display: "grid",
    flex: "none",
    placeItems: "center",
    width: 24,
    color: Theme.Muted,
    cursor: "move",
  },
  "@media (hover:hover)": { "&:not(:hover,[data-carrying])>[data-grip]": { opacity: 0 } },
  "&[data-carrying]>[data-grip]": { color: Theme.Accent },
  "&>:focus-visible": { outline: `2px solid ${Theme.Accent}`, outlineOffset: -2 },
});

const contentLook = BaseSheet({
  display: "flex",
  flex: "auto",
  flexDirection: "column",
  gap: Theme.Gap,
  minHeight: 0,
  padding: "var(--li-window-padding,8px)",
  borderTop: `1px solid ${Theme.Border}`,
  borderEndStartRadius: Theme.Radius,
  borderEndEndRadius: Theme.Radius,
  overflow: "auto",
  overscrollBehavior: "contain",
  scrollbarWidth: "thin",
  "&>*": { flexShrink: 0 },
  "&[hidden]": { display: "none" },
});

// The edges lie mostly outside the frame, clear of the content's scroll bars.
const edgeLook = BaseSheet({
  position: "absolute",
  inset: 0,
  zIndex: 2,
  "--size": "7px",
  "--out": "-6px",
  "&:not([data-edges=n],[data-edges=e],[data-edges=s],[data-edges=w])": {
    "--size": "15px",
    "&[data-grip]": { "@media not (pointer:coarse)": { "--size": "24px", "--out": "-12px" } },
    "@media (pointer:coarse)": { "--size": "28px", "--out": "-16px" },
  },
  "&[data-edges*=n]": { top: "var(--out)", bottom: "auto", height: "var(--size)", cursor: "ns-resize" },
  "&[data-edges*=s]": { top: "auto", bottom: "var(--out)", height: "var(--size)", cursor: "ns-resize" },
  "&[data-edges*=w]": { left: "var(--out)", right: "auto", width: "var(--size)", cursor: "ew-resize" },
  "&[data-edges*=e]": { left: "auto", right: "var(--out)", width: "var(--size)", cursor: "ew-resize" },
  "&[data-edges=nw],&[data-edges=se]": { cursor: "nwse-resize" },
  "&[data-edges=ne],&[data-edges=sw]": { cursor: "nesw-resize" },
  "&:focus-visible,&[data-carrying]": { borderRadius: Theme.Radius, outline: `2px solid ${Theme.Accent}` },
});
