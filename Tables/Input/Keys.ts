import { AfterUpdate } from "../../Runtime";
import { DefineManipulator, IsComposing, IsShortcut, TypedCharacter } from "../../Utils";
import { ClearRange, FillDown, Flip } from "../Cells/Changes";
import { FocusHeading } from "../Columns/Actions";
import type { ICell } from "../Cursor";
import type { Model } from "../Model";
import { CellElementOf, CellOf, SidewaysOf, TargetOfKey } from "./Moves";

const IsStandby = (event: Event): boolean => (event.target as Element).hasAttribute("data-standby");

/** The keys of the cells. They count only on a cell itself, so that a control in it keeps all of its own. */
export const Keys = /*#__PURE__*/ DefineManipulator<[Model]>((scroller, latest, scope) => {
  const [model] = latest();
  const { cursor, editing } = model;
  /** After Escape, Tab leaves the table. */
  let isLeaving = false;

  scope.On(scroller, "keydown", (event) => {
    const cell = CellOf(model, event);
    const element = CellElementOf(model, event);
    if (!cell || event.defaultPrevented || IsComposing(event) || model.rows.IsDragging) return;
    if (event.target !== element && !IsStandby(event)) {
      if (event.key !== "Escape" || element!.querySelector("[data-overlay],[data-editor],[aria-expanded=true]")) return;
      event.preventDefault();
      return cursor.MoveTo(cell);
    }
    if (/^(Shift|Control|Alt|Meta)$/.test(event.key) || (event.key === "Tab" && isLeaving)) return;
    isLeaving = event.key === "Escape";
    // The innermost taker wins, and an app's own Copy would keep the browser from asking the table.
    if (["Mod+C", "Mod+X", "Mod+V"].some((keys) => IsShortcut(event, keys))) return event.stopPropagation();
    if (editing.isLost && (TypedCharacter(event) || /^(Backspace|Delete|Enter)$/.test(event.key))) {
      if (event.key === "Enter") model.message.Value = "";
      return event.preventDefault();
    }
    const hadMessage = !!model.message.Value;
    model.message.Value = "";
    if (Command(model, cell, element!, event) || (isLeaving && hadMessage)) event.preventDefault();
  });

  // Text that comes with no key of its own: from an input method, a dead key, dictation or a picker of emoji.
  const TakeText = (event: Event): void => {
    const box = event.target as HTMLTextAreaElement;
    if (!IsStandby(event) || (event as InputEvent).isComposing) return;
    const text = box.value;
    box.value = "";
    if (text.trim()) editing.Begin({ text });
  };
  scope.On(scroller, "input", TakeText);
  scope.On(scroller, "compositionend", TakeText);

  scope.On(scroller, "focusin", (event) => {
    isLeaving = false;
    const cell = CellOf(model, event);
    if (!cell) return;
    cursor.SetColumn(cell.slot);
    const element = event.target as HTMLElement;
    const Redirect = (): unknown =>
      model.focused === element &&
      element.querySelector<HTMLElement>(":scope>[data-standby]")?.focus({ preventScroll: true });
    // The cell has its box once it has rendered as the active one.
    AfterUpdate(Redirect);
  });
});

/** Answers whether the key was one of the table's. */
function Command(model: Model, cell: ICell, element: HTMLElement, event: KeyboardEvent): boolean {
  const { cursor, editing, rows, options, Translate } = model;
  const { row, slot } = cell;
  const range = cursor.range!;
  const Is = (...shortcuts: string[]): boolean => shortcuts.some((keys) => IsShortcut(event, keys));
  const Select = (top: number, first: number, bottom: number, last: number): true => {
    cursor.Select(cursor.At(top, first), cursor.At(bottom, last));
    return true;
  };
  if (rows.MoveByKey(event)) return true;
  if (Is("Mod+A")) return Select(0, 0, Infinity, Infinity);
  if (Is("Shift+Space")) return Select(range.top, 0, range.bottom, Infinity);
  if (Is("Ctrl+Space")) return Select(0, range.first, Infinity, range.last);
  if (Is("Delete", "Backspace")) return ClearRange(model, range, Translate("Clear"));
  if (Is("Escape")) {
    const isRange = range.top < range.bottom || range.first < range.last;
    if (isRange) cursor.MoveTo(cell);
    return isRange;
  }

  const { Kind, IsEditable } = slot.column.Open(row.item);
  const isToggle =
    Kind === "boolean" || (slot.column.Read(row.item) == null && typeof model.SampleOf(slot.column) === "boolean");
  const text = TypedCharacter(event);
  if (Is("Mod+D") && !model.isReadOnly) FillDown(model, range);
  else if (Is("Space", "Enter") && isToggle && IsEditable) Flip(model, row.item, slot);
  else if (Is("Enter", "F2")) return editing.Begin() || FocusControl(element) || (Is("Enter") && Activate(model, cell));
  else if (Is("Space")) {
    if (options.selectionMode === "multiple" || !editing.Begin()) rows.Pick(row, true);
  } else if (text) {
    // A list of choices finds one by the key itself.
    return editing.Begin({ text }) && Kind !== "choice";
  } else return !event.altKey && Move(model, cell, event);
  return true;
}

function Move(model: Model, cell: ICell, event: KeyboardEvent): boolean {
  const { cursor, rows } = model;
  const { row, slot } = cell;
  const isPlain = !event.shiftKey && !event.ctrlKey && !event.metaKey;
  const sideways = isPlain && !slot.index ? SidewaysOf(model, event) : 0;
  const isExtending = event.shiftKey && !/^(Tab|Enter)$/.test(event.key);
  const target = TargetOfKey(model, event, isExtending ? cursor.head! : cell);
  if (!target || IsShortcut(event, "Mod+Enter")) return false;
  if (sideways && rows.IsBranch(row) && row.isOpen !== sideways > 0) rows.SetOpen(row, sideways > 0);
  else if (sideways < 0 && row.parent) cursor.MoveTo({ row: row.parent, slot });
  else if (isPlain && event.key === "ArrowUp" && !row.position) FocusHeading(model, slot);
  else if (isExtending) cursor.Extend(target);
  else cursor.MoveTo(target);
  return true;
}

/** What Enter or a double click does on a cell that has no editor. Answers whether that is anything. */
export function Activate({ options, rows }: Model, { row }: ICell): boolean {
  if (options.onActivate) options.onActivate(row.item);
  else if (rows.IsBranch(row)) rows.SetOpen(row, !row.isOpen);
  return !!options.onActivate || rows.IsBranch(row);
}

function FocusControl(cell: HTMLElement): boolean {
  const control = [...cell.querySelectorAll<HTMLElement>(":not([inert] *,:disabled)")].find(
    ({ tabIndex }) => tabIndex >= 0,
  );
  control?.focus();
  return !!control;
}
