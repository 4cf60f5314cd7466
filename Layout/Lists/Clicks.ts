import { DefineManipulator, SpaceOf } from "../../Utils";
import { IsFromControl } from "./Controls";
import type { Model } from "./Model";
import type { IRow } from "./Row";

/** Selects, opens and activates rows by pointer. A click on a control in a row is that control's alone. */
export const Clicks = /*#__PURE__*/ DefineManipulator<[Model<unknown>]>((scroller, latest, scope) => {
  const [model] = latest();
  const OnRow = (
    type: "click" | "dblclick" | "contextmenu",
    handler: (row: IRow<unknown>, event: MouseEvent, isOnArrow: boolean) => unknown,
    options?: AddEventListenerOptions,
  ): unknown =>
    scope.On(
      scroller,
      type,
      (event) => {
        const row = model.RowOf(event);
        if (!row || IsFromControl(event, model.viewport.elements.get(row.id)!)) return;
        return handler(row, event, (event.target as Element).hasAttribute("data-arrow"));
      },
      options,
    );

  OnRow("click", (row, event, isOnArrow) => {
    if (isOnArrow && model.HasChildren(row.item)) return model.SetOpen(row, !row.isOpen, event.altKey);
    model.SetActive(row);
    model.Pick(row, event.shiftKey, event.ctrlKey || event.metaKey);
  });
  OnRow("dblclick", (row, event, isOnArrow) => {
    if (isOnArrow || event.defaultPrevented) return;
    if (model.options.onActivate) return model.options.onActivate(row.item);
    return model.HasChildren(row.item) && model.SetOpen(row, !row.isOpen);
  });
  // Early, so that a menu in the row already finds it selected.
  OnRow("contextmenu", (row) => model.IsSelected(row) || model.Pick(row), { capture: true });

  // The space under the last row clears the selection. So does the space among tiles.
  let isPressOnSpace = false;
  scope.On(scroller, "pointerdown", (event) => {
    const rows = SpaceOf(scroller.firstElementChild!);
    const { X, Y } = rows.ToLocal(event);
    const isAmongTiles = !!model.rows.columns && event.target === scroller.firstElementChild;
    isPressOnSpace = isAmongTiles || (event.target === scroller && X >= 0 && X <= rows.Width && Y > rows.Height);
  });
  scope.On(scroller, "click", (event) => isPressOnSpace && !model.RowOf(event) && model.Select([]));
});
