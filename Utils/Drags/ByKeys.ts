// The focus stays where it is all through a drag by keyboard, so one window hears every key, wherever the targets are.
import { AfterUpdate } from "../../Runtime";
import { Announce } from "../Announce";
import { BoundsOf } from "../Geometry/Bounds";
import type { IManipulatorScope } from "../Manipulators/Define";
import { Swallow } from "../Manipulators/Carry";
import type { IDrop } from "./DropTarget";
import type { Haul } from "./Haul";
import { Mark, OutlineOf } from "./Marks";
import { NameOf, TextOf } from "./Names";
import { IsInReach, StopsOf, type IStop } from "./Stops";

const Steps: Record<string, number | undefined> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

/** Takes a drag from target to target by Tab and the arrows, until Enter drops it or Escape cancels it. */
export function HaulByKeys<T>(haul: Haul<T>, start: IDrop["Event"], scope: IManipulatorScope): void {
  const { source, items, label, Translate } = haul.cargo;
  const view = source.ownerDocument.defaultView!;
  let stop: IStop<T> | undefined;
  let UnmarkOpener: (() => void) | undefined;
  let isOpening = false;
  let frame = 0;

  /** In each frame, since a target may scroll, or come back from a window that has closed. */
  const Stand = (): void => {
    view.cancelAnimationFrame(frame);
    frame = view.requestAnimationFrame(() => scope.Run(Stand));
    const element = stop?.element.isConnected && stop.element.ownerDocument.defaultView ? stop.element : source;
    const { X, Y, Width, Height } = BoundsOf(element.querySelector("[data-drop]") ?? element);
    haul.ShowPreview(element.ownerDocument, { X: X + Math.min(Width / 2, 60), Y: Y + Math.min(Height, 80) - 10 });
  };
  const Visit = (next: IStop<T> | undefined, event: IDrop["Event"], lead = ""): void => {
    stop = next;
    const { element = source, target } = next ?? {};
    UnmarkOpener?.();
    UnmarkOpener = next && !target ? Mark(element, "data-drop-state", "over", OutlineOf(element, "over")) : undefined;
    haul.Hover(target ? [haul.AimAt(target, event)] : [], event);
    element.scrollIntoView?.({ block: "nearest", inline: "nearest", behavior: "instant" });
    // A target may have a place of its own to name and to stand at, which it has yet to render.
    AfterUpdate(() => {
      if (haul.isEnded) return;
      const name = target ? NameOf(target) : next && Translate("Open {name}", { name: TextOf(element) });
      haul.targetName = name ?? "";
      Stand();
      Announce(source, `${lead} ${name ?? Translate("Nothing in view takes {items}", { items: label })}`.trim());
    });
  };
  const Step = (by: number, event: KeyboardEvent): void => {
    const stops = StopsOf(haul, event);
    const at = stops.findIndex((other) => IsSame(other, stop));
    Visit(stops.at(at < 0 ? Math.min(by, 0) : (at + by) % stops.length), event);
  };
  const Finish = (event: IDrop["Event"]): void => {
    if (!stop || !IsInReach(stop.element)) return haul.Cancel();
    if (stop.target) {
      haul.Hover([haul.AimAt(stop.target, event)], event);
      return haul.Drop();
    }
    const before = StopsOf(haul, event);
    isOpening = true;
    stop.element.click();
    isOpening = false;
    AfterUpdate(() => {
      if (haul.isEnded) return;
      const stops = StopsOf(haul, event);
      // It may hold only more that is closed.
      const shown = stops.find((next) => !before.some((old) => IsSame(old, next)));
      Visit(shown ?? stops[0], event);
    });
  };
  const IsUsedByTarget = (event: KeyboardEvent): boolean => {
    const { target, drop } = haul.aim ?? {};
    let isUsed = false;
    target?.scope.Run(() => (isUsed = !!target.Options().onKey?.(event, items, { ...drop!, Event: event })));
    return isUsed;
  };
  const Key = (event: KeyboardEvent): void => {
    // WebKitGTK has no name for the key of Shift+Tab.
    const key = event.code === "Tab" ? "Tab" : event.key;
    if (/^(Shift|Control|Alt|AltGraph|Meta|CapsLock|Insert)$/.test(key)) return;
    if (key === "Escape") haul.Cancel();
    else if (key === "Tab") Step(event.shiftKey ? -1 : 1, event);
    else if (key === "Enter" || key === " ") {
      if (!event.repeat) Finish(event);
    } else if (IsUsedByTarget(event)) Visit(stop, event);
    else if (Steps[key]) Step(Steps[key], event);
    else return haul.Cancel();
    Swallow(event);
  };
  /** A screen reader may turn Enter into a click. */
  const Click = (event: MouseEvent): void => {
    if (isOpening || event.detail) return;
    Swallow(event);
    Finish(event);
  };

  const early = { capture: true };
  haul.cleanUps.push(
    () => UnmarkOpener?.(),
    () => view.cancelAnimationFrame(frame),
    scope.On(view, "keydown", Key, early),
    scope.On(view, "click", Click, early),
    scope.On(view, "pointerdown", () => haul.Cancel(), early),
    scope.On(view, "blur", () => haul.Cancel()),
  );
  const [first] = StopsOf(haul, start);
  const values = { items: label };
  if (first) return Visit(first, start, Translate("Dragging {items}. Tab moves, Enter drops, Escape cancels.", values));
  haul.End();
  Announce(source, Translate("Nothing in view takes {items}", values));
}

const IsSame = <T>(a: IStop<T>, b: IStop<T> | undefined): boolean => a.element === b?.element && a.target === b.target;
