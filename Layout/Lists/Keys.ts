import { DefineManipulator, IsComposing, IsShortcut } from "../../Utils";
import { TypeAhead } from "../TypeAhead";
import { FocusControl } from "./Controls";
import type { Model } from "./Model";
import { StepByKey } from "./Moves";
import type { IRow } from "./Row";

/** The keys of a view. They count only on a row itself, so that a field in a row keeps all of its own. */
export const Keys = /*#__PURE__*/ DefineManipulator<[Model<unknown>]>((scroller, latest, scope) => {
  const typeAhead = new TypeAhead();
  scope.On(scroller, "keydown", (event) => {
    const [model] = latest();
    const row = model.RowOf(event);
    if (!row || event.defaultPrevented || IsComposing(event) || model.drag.Value) return;
    const element = model.viewport.elements.get(row.id)!;
    if (event.composedPath()[0] === element) {
      model.SetActive(row);
      if (Type(model, typeAhead, event) || Command(model, row, event)) event.preventDefault();
    } else if (event.key === "Escape" && !IsInPopup(event, element)) {
      element.focus();
      event.preventDefault();
    }
  });
});

/** A popup that a row has opened closes by Escape, which must reach it unprevented. */
function IsInPopup(event: Event, row: HTMLElement): boolean {
  const path = event.composedPath() as Element[];
  return path.slice(0, path.indexOf(row)).some((node) => node.matches?.("dialog,[popover],[aria-expanded=true]"));
}

function Type<T>(model: Model<T>, typeAhead: TypeAhead, event: KeyboardEvent): boolean {
  if (!typeAhead.Take(event, model.source.childrenOf ? " *" : " ")) return false;
  const all = model.rows.Slice();
  const row = all[typeAhead.Find(all, model.active!.position, (other) => model.TextOf(other))];
  if (row) {
    model.Focus(row);
    model.Pick(row);
  }
  return !!row || event.key === " ";
}

/** Answers whether the key was one of the view's. */
function Command<T>(model: Model<T>, row: IRow<T>, event: KeyboardEvent): boolean {
  const { options, rows, source, viewport } = model;
  const isTree = !!source.childrenOf;
  const { columns } = rows;
  const line = columns ?? 1;
  const isAdding = event.ctrlKey || event.metaKey;
  const [inward, outward] = model.isRightToLeft ? ["ArrowLeft", "ArrowRight"] : ["ArrowRight", "ArrowLeft"];
  const GoTo = (next: IRow<T> = row): void => {
    model.EnsureAnchor();
    model.Focus(next);
    if (event.shiftKey || !isAdding) model.Pick(next, event.shiftKey, isAdding);
  };

  if (event.altKey) return StepByKey(model, event);
  if (IsShortcut(event, "Mod+A") && model.isMultiple) {
    model.Select(rows.Slice().map(({ id }) => id));
    return true;
  }

  const isBranch = isTree && model.HasChildren(row.item);
  const start = rows.StartOf(row.position);
  const end = start + rows.HeightOf(row);
  /** Of tiles, it takes the one in the same column, or else the last of a shorter line. */
  const GoToHeight = (y: number): void =>
    GoTo(rows.At(Math.min(rows.RowAt(y)!.position + (row.position % line), rows.count - 1)));
  switch (event.key) {
    case "ArrowDown":
      if (columns) GoToHeight(end + 1);
      else GoTo(rows.At(row.position + 1));
      return true;
    case "ArrowUp":
      GoTo(rows.At(row.position - line));
      return true;
    case "Home":
      GoTo(rows.At(0));
      return true;
    case "End":
      GoTo(rows.At(rows.count - 1));
      return true;
    case "PageDown":
      GoToHeight(Math.max(start + viewport.height - 1, end + 0.01));
      return true;
    case "PageUp":
      GoToHeight(Math.min(end - viewport.height + 1, start - 1));
      return true;
    case inward:
      if (isBranch && !row.isOpen) model.SetOpen(row, true);
      else if (columns || rows.At(row.position + 1)?.parent === row) GoTo(rows.At(row.position + 1));
      return isTree || !!columns;
    case outward:
      if (isBranch && row.isOpen) model.SetOpen(row, false);
      else if (columns || row.parent) GoTo(row.parent ?? rows.At(row.position - 1));
      return isTree || !!columns;
    case "*":
      for (const other of rows.Slice()) {
        if (isTree && other.parent === row.parent && model.HasChildren(other.item)) model.SetOpen(other, true);
      }
      return isTree;
    case " ":
      model.Pick(row, event.shiftKey, isAdding || (model.isMultiple && !event.shiftKey));
      return true;
    case "Enter":
      if (isAdding || event.shiftKey) return false;
      if (options.onActivate) options.onActivate(row.item);
      else if (options.hasControls && FocusControl(viewport.elements.get(row.id)!)) return true;
      else if (isBranch) model.SetOpen(row, !row.isOpen);
      return !!options.onActivate || isBranch;
    default:
      return false;
  }
}
