// What popups, menus and tooltips share: an element in the top layer that stays beside its anchor.
import { Element, type ElementProps } from "../../Common";
import {
  AfterUpdate,
  Remember,
  RememberRef,
  WithState,
  type Child,
  type Condition,
  type IComponent,
  type IManipulator,
  type IValueSource,
} from "../../Runtime";
import { BaseSheet, OverlayReset, Theme } from "../../Styling";
import { Apart, BoundsOf, DefinePerDocument, OnOutside, Ref } from "../../Utils";
import { FocusedBeside, FocusInto, HasFocus } from "../Focus";
import { Place, type IPlacementOptions, type Rect } from "./Placement";
import { JoinStack } from "./Stack";

export interface IFloatingOptions extends IPlacementOptions {
  anchor: IValueSource<HTMLElement | null>;
  close: () => unknown;
  /** Where to stand, if not beside the anchor. A press on the anchor then counts as outside. */
  point?: Rect;
  /** Leaves the focus where it is, also at a press inside. */
  keepsFocus?: Condition;
  /** Stays when the focus moves to something else. */
  outlastsFocus?: Condition;
}

/** Shows content in the top layer. It stays beside its anchor in the DOM, and so has its theme and Tab order. */
export function Floating(
  props: ElementProps<"div">,
  content: Child[],
  options: IFloatingOptions,
  ...manipulators: IManipulator[]
): IComponent {
  const Body = (): Child => {
    // The content waits for the element to be shown, so that it can take the focus, and open its own popups on top.
    const isShown = Remember(false);
    const element = RememberRef<HTMLElement | null>(null);
    const Leave = (event: Event): unknown => {
      if (options.outlastsFocus && event.type === "focusin") return;
      const isOnAnchor = !options.point && event.composedPath().includes(options.anchor.Value!);
      // It waits under a modal dialog, which will give the focus back to it.
      const dialog = (event.target as HTMLElement | null)?.closest?.("dialog[data-overlay]");
      if (dialog && !dialog.contains(element.Value)) return;
      // A click by pointer was judged at its press, which may have begun a drag inside.
      if (isOnAnchor || (event.type === "click" && (event as MouseEvent).detail)) return;
      // A field commits what was typed when it loses the focus, which must happen while it is still there.
      if (HasFocus(element.Value!)) element.Value!.focus({ preventScroll: true });
      return options.close();
    };
    const anchor = options.anchor.Value;
    const name = anchor?.getAttribute("aria-label") ?? anchor?.textContent;
    return Element(
      "div",
      { tabindex: -1, "data-overlay": "", "aria-label": name, ...props },
      ...(isShown.Value ? content : []),
    )
      .WithClasses(look)
      .Manipulate(Ref(element), OnOutside(Leave), Float(options, isShown), ...manipulators);
  };
  return Apart(WithState(Body, { name: "Floating" }));
}

const Float = /*#__PURE__*/ DefinePerDocument<[IFloatingOptions, IValueSource<boolean>]>((element, latest, scope) => {
  const { ownerDocument } = element;
  const view = ownerDocument.defaultView!;
  const [{ anchor, keepsFocus }, isShown] = latest();
  const opener = FocusedBeside(element);
  const Close = (): unknown => latest()[0].close();
  const LeaveStack = JoinStack(element, [anchor.Value, ownerDocument], scope, Close);
  let frame = 0;
  let wasSeen = false;

  // No event tells of every way in which an anchor can move, so it is looked at in each frame.
  const Follow = (): void => {
    frame = view.requestAnimationFrame(Follow);
    if (!element.isConnected || !anchor.Value) return;
    element.togglePopover(true);
    const { X: x, Y: y, Width: width, Height: height } = BoundsOf(anchor.Value);
    Place(element, latest()[0].point ?? { x, y, width, height }, latest()[0]);
  };
  // It goes with an anchor that is hidden, or scrolled out of sight.
  const observer =
    view.IntersectionObserver &&
    new view.IntersectionObserver((entries) => {
      wasSeen ||= entries.some((entry) => entry.isIntersecting);
      if (wasSeen && !entries.at(-1)!.isIntersecting) scope.Run(Close);
    });

  // The element lies inside its owner's ancestors, which must not take a press in it for the start of their drag.
  scope.On(element, "pointerdown", (event) => event.stopPropagation());
  scope.On(element, "mousedown", (event) => keepsFocus && event.preventDefault());
  // Without a top layer, as in jsdom, there is no layout either.
  const hasLayer = !!element.togglePopover;
  if (hasLayer) element.popover = "manual";
  if (hasLayer && element.isConnected) element.showPopover();
  if (anchor.Value) observer?.observe(anchor.Value);
  isShown.Value = true;
  AfterUpdate(() => {
    if (frame < 0) return;
    if (hasLayer) Follow();
    if (!keepsFocus) FocusInto(element);
  });

  return () => {
    if (frame) view.cancelAnimationFrame(frame);
    frame = -1;
    observer?.disconnect();
    LeaveStack();
    // Safari does not focus a button that is clicked, so the opener may be no more than the body.
    for (const target of latest()[0].point ? [opener] : [anchor.Value, opener]) {
      if (HasFocus(element)) target?.focus({ preventScroll: true });
    }
  };
});

const look = BaseSheet({
  ...OverlayReset,
  position: "fixed",
  inset: "0 auto auto 0",
  display: "block",
  boxSizing: "border-box",
  width: "max-content",
  minWidth: "min(var(--li-anchor),100% - 8px)",
  maxWidth: "calc(100% - 8px)",
  maxHeight: "var(--li-room)",
  margin: 0,
  padding: 6,
  overflow: "auto",
  overscrollBehavior: "contain",
  scrollbarWidth: "thin",
  border: `1px solid ${Theme.Frame}`,
  borderRadius: `calc(${Theme.Radius} + 2px)`,
  outline: 0,
  background: Theme.Raised,
  boxShadow: Theme.Shadow,
  color: Theme.Text,
  font: Theme.Font,
});
