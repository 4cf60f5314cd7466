import { DefineManipulator, SpaceOf } from "../../Utils";
import { SlotAt } from "../Columns/Actions";
import type { ICell } from "../Cursor";
import type { Model } from "../Model";
import { Activate } from "./Keys";
import { CellElementOf, CellOf } from "./Moves";

/** Milliseconds between two steps of scrolling, while a drag rests beyond the view. */
const ScrollInterval = 50;

/** What takes its own presses, inside a cell. A toggle does not, so that the focus stays on its cell. */
const Controls =
  "[data-editor],[data-overlay],label,:is(input,select,textarea,button,summary,a[href],[tabindex]):not([tabindex='-1'])";

/** Chooses cells and ranges by pointer. A mouse acts at its press. A finger may be scrolling, so it acts at its tap. */
export const Pointer = /*#__PURE__*/ DefineManipulator<[Model]>((scroller, latest, scope) => {
  const [model] = latest();
  const { cursor, editing } = model;
  let isPressTaken = false;
  let StopDrag: (() => void) | undefined;

  const Has = (event: Event, selector: string): boolean => {
    const path = event.composedPath() as Element[];
    return path.slice(0, path.indexOf(CellElementOf(model, event)!)).some((node) => node.matches?.(selector));
  };
  const CellUnder = (event: Event): ICell | undefined => (Has(event, Controls) ? undefined : CellOf(model, event));

  const Choose = (event: MouseEvent, then?: (extend: (head: ICell) => void) => unknown): void => {
    const cell = CellUnder(event);
    if (!cell || Has(event, "[data-arrow]")) return;
    const { row, slot } = cell;
    const isHeading = CellElementOf(model, event)!.matches("[role=rowheader]");
    // A menu is for all that is selected.
    const isKept = event.button === 2 && (cursor.IsInRange(cell) || model.rows.IsSelected(row));
    model.message.Value = "";
    editing.Finish(() => {
      const now = model.rows.Get(row.id);
      if (event.shiftKey || isKept)
        scroller.querySelector<HTMLElement>("[data-cursor]")?.focus({ preventScroll: true });
      if (!now) return;
      if (isKept) return cursor.IsInRange({ row: now, slot }) || cursor.MoveTo({ row: now, slot }, "keep");
      const isAdding = event.ctrlKey || event.metaKey;
      if (!event.shiftKey) cursor.MoveTo({ row: now, slot }, isAdding ? "add" : undefined);
      const Extend = (head: ICell): void => (isHeading ? cursor.ExtendRows(head.row) : cursor.Extend(head));
      if (event.shiftKey || (isHeading && !isAdding)) Extend({ row: now, slot });
      return then?.(Extend);
    });
  };

  // No `OnDrag`: that would take the presses on the grips, which drag rows.
  const Drag = (press: PointerEvent, Extend: (head: ICell) => void): void => {
    const { ownerDocument } = scroller;
    let last = press;
    const Aim = (): void => {
      if (Math.hypot(last.clientX - press.clientX, last.clientY - press.clientY) < 4) return;
      const point = SpaceOf(scroller).ToLocal(last);
      const [row, slot, { head }] = [model.rows.RowAt(point), SlotAt(model, last), cursor];
      if (row && slot && (row.id !== head?.row.id || slot !== head.slot)) Extend({ row, slot });
    };
    const timer = setInterval(() => scope.Run(Aim), ScrollInterval);
    const Move = (event: PointerEvent): void => {
      if (event.isTrusted && !event.buttons) return StopDrag!();
      const { Width, Height, ToLocal } = SpaceOf(scroller);
      const { X, Y } = ToLocal(event);
      last = event;
      if (X > 0 && X < Width && Y > 0 && Y < Height) Aim();
    };
    const stops = [
      () => clearInterval(timer),
      scope.On(ownerDocument, "pointermove", Move, { capture: true }),
      ...["pointerup", "pointercancel", "keydown"].map((type) =>
        scope.On(ownerDocument, type, () => StopDrag!(), { capture: true }),
      ),
    ];
    StopDrag = () => stops.forEach((stop) => stop());
  };

  scope.On(scroller, "pointerdown", (event) => {
    StopDrag?.();
    isPressTaken = event.pointerType !== "touch";
    if (isPressTaken) cursor.isByTouch.Value = false;
    const isDrag = !event.button && !event.ctrlKey && !event.metaKey;
    if (isPressTaken) Choose(event, (extend) => isDrag && Drag(event, extend));
  });
  // The browser would move the focus, and select text.
  scope.On(scroller, "mousedown", (event) => event.button !== 1 && CellUnder(event) && event.preventDefault());
  scope.On(scroller, "click", (event) => {
    const cell = CellUnder(event);
    const wasTaken = isPressTaken;
    isPressTaken = false;
    if (!cell) return;
    if (Has(event, "[data-arrow]")) return model.rows.SetOpen(cell.row, !cell.row.isOpen, event.altKey);
    if (wasTaken) return;
    const isTap = event.detail > 0;
    const isAgain = isTap && !!CellElementOf(model, event)!.matches("[data-active]:focus-within");
    cursor.isByTouch.Value = isTap;
    if (!isAgain || !editing.Begin({ isByPointer: true })) Choose(event);
  });
  scope.On(scroller, "dblclick", (event) => {
    const cell = CellUnder(event);
    if (!cell || event.defaultPrevented || editing.current.Value || Has(event, "[data-arrow],input")) return;
    if (CellElementOf(model, event)!.matches("[role=rowheader]")) return Activate(model, cell);
    cursor.MoveTo(cell);
    return editing.Begin({ isByPointer: true }) || Activate(model, cell);
  });
  return () => StopDrag?.();
});
