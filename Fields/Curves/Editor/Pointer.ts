import type { IManipulator } from "../../../Runtime";
import { DefineManipulator, DefinePerDocument, OnDrag, SpaceOf, type IPoint } from "../../../Utils";
import { Clamp } from "../../Numbers/Range";
import { AddKeyAt, Press, type IPress } from "./Drags";
import type { Session } from "./Session";
import { TargetAt, type Target } from "./Targets";

/** The manipulators that let a mouse, a pen or fingers work a plot. */
export function CreatePointer(session: Session): IManipulator[] {
  const { Field } = session;
  let press: IPress | undefined;
  let hasMoved = false;

  const Release = (): void => {
    press = session.Box = undefined;
    session.IsDragging = false;
    Field.Refresh();
  };
  const Abort = (): void => {
    Release();
    Field.Cancel();
  };
  const drag = OnDrag({
    onStart({ Element, Local, Event }) {
      if (IsDisabled(Element)) return false;
      Element.focus({ preventScroll: true });
      session.Begin();
      session.IsDragging = true;
      session.Pointer = Local;
      hasMoved = false;
      press = Press(session, Local, Event);
      Field.Defer(Release);
    },
    onMove({ Local, TotalX, TotalY, Event }) {
      hasMoved ||= Math.hypot(TotalX, TotalY) > (Event.pointerType === "mouse" ? 2 : 6);
      if (hasMoved) press?.Move({ X: Local.TotalX, Y: Local.TotalY }, Event);
    },
    onEnd({ IsCancelled }) {
      if (IsCancelled) return Abort();
      if (!hasMoved) press?.Click?.();
      Field.Commit();
    },
  });
  return [drag, Hover(session), Navigate(session, Abort)];
}

/** A `fieldset` disables no `div`, so the plot looks for one around it. */
export const IsDisabled = (element: Element): boolean => !!element.closest("fieldset:disabled");

function CursorOver(target: Target | undefined): string {
  if (target?.sort === "grip") return target.axis === "time" ? "ew-resize" : "ns-resize";
  return target ? { key: "pointer", handle: "grab", frame: "move", line: "copy" }[target.sort] : "";
}

const Hover = /*#__PURE__*/ DefineManipulator<[Session]>((plot, latest, scope) => {
  const [session] = latest();
  scope.On(plot, "pointermove", (event) => {
    if (event.buttons) return;
    session.Pointer = SpaceOf(plot).ToLocal(event);
    plot.style.cursor = session.Field.IsEditable ? CursorOver(TargetAt(session, session.Pointer)) : "";
  });
  scope.On(plot, "pointerleave", () => (session.Pointer = undefined));
  // A menu that a key opens has nothing to do with where the mouse happens to be.
  const Forget = ({ key }: KeyboardEvent): void => {
    if (key === "F10" || key === "ContextMenu") session.Pointer = undefined;
  };
  scope.On(plot, "keydown", Forget, { capture: true });
  scope.On(plot, "dblclick", (event) => {
    const point = SpaceOf(plot).ToLocal(event);
    const { sort = "line" } = TargetAt(session, point) ?? {};
    if (IsDisabled(plot)) return;
    if (sort === "key") session.FocusNumbers();
    else if (sort === "line" || sort === "frame") AddKeyAt(session, point);
  });
});

/** The wheel zooms, the middle button pans, and two fingers do both. */
const Navigate = /*#__PURE__*/ DefinePerDocument<[Session, abort: () => void]>((plot, latest, scope) => {
  const [session, Abort] = latest();
  const held = new Map<number, IPoint>();
  let isByButton = false;

  const Zoom = (event: WheelEvent): void => {
    // Until the editor has the focus, the wheel scrolls the panel.
    if (!plot.parentElement!.matches(":focus-within") || session.IsDragging) return;
    event.preventDefault();
    const { deltaX, deltaY, deltaMode, shiftKey, altKey, ctrlKey } = event;
    const isSideways = Math.abs(deltaX) > Math.abs(deltaY);
    const travel = (isSideways ? deltaX : deltaY) * (deltaMode ? 30 : 1);
    // Shift turns the wheel sideways, and a pinch on a trackpad comes as small turns with Ctrl.
    if (isSideways && !shiftKey) return session.Navigate(session.View.Panned(-travel, 0));
    const factor = 2 ** Clamp(-travel / (ctrlKey ? 70 : 400), -0.4, 0.4);
    session.Navigate(session.View.Zoomed(altKey ? 1 : factor, shiftKey ? 1 : factor, SpaceOf(plot).ToLocal(event)));
  };
  scope.On(plot, "wheel", Zoom, { passive: false });

  // The document hears a second finger before a history does, which would end its step with the first finger's edit in it.
  const OnPress = ({ pointerType, isPrimary }: PointerEvent): unknown =>
    pointerType === "touch" && !isPrimary && held.size === 1 && session.IsDragging && Abort();
  scope.On(plot.ownerDocument, "pointerdown", OnPress, { capture: true });
  scope.On(plot, "pointerdown", (event) => {
    if (event.button !== 1 && event.pointerType !== "touch") return;
    if (event.isPrimary) held.clear();
    held.set(event.pointerId, SpaceOf(plot).ToLocal(event));
    isByButton = event.button === 1;
    if (isByButton && event.isTrusted) plot.setPointerCapture(event.pointerId);
  });
  // The middle button would start the browser's own scrolling.
  scope.On(plot, "mousedown", (event) => event.button === 1 && event.preventDefault());
  scope.On(plot, "pointermove", (event) => {
    const from = held.get(event.pointerId);
    if (!from) return;
    const to = SpaceOf(plot).ToLocal(event);
    const other = [...held.values()].find((point) => point !== from);
    held.set(event.pointerId, to);
    if (isByButton) session.Navigate(session.View.Panned(to.X - from.X, to.Y - from.Y));
    else if (other) {
      const Distance = ({ X, Y }: IPoint): number => Math.max(20, Math.hypot(X - other.X, Y - other.Y));
      const factor = Distance(to) / Distance(from);
      const middle = { X: (to.X + other.X) / 2, Y: (to.Y + other.Y) / 2 };
      session.Navigate(session.View.Panned((to.X - from.X) / 2, (to.Y - from.Y) / 2).Zoomed(factor, factor, middle));
    }
  });
  for (const type of ["pointerup", "pointercancel"] as const)
    scope.On(plot, type, (event) => held.delete(event.pointerId));
});
