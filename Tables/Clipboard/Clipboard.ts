import { DefinePerDocument } from "../../Utils";
import { ClearRange, CopyRange, PasteBlock } from "../Cells/Changes";
import type { IRange } from "../Cursor";
import type { Model } from "../Model";
import { ReadCells, WriteCells } from "./Formats";

/** Copies, cuts and pastes the range while the focus is on a cell. */
export const Clipboard = /*#__PURE__*/ DefinePerDocument<[Model]>((scroller, latest, scope) => {
  const [model] = latest();
  // With no text selected, a browser may send these to the body.
  const On = (type: string, handler?: (data: DataTransfer, range: IRange) => unknown): unknown =>
    scope.On(
      scroller.ownerDocument,
      type as "copy",
      (event) => {
        const { focused, cursor } = model;
        const isOurs = focused?.matches("[data-cursor]") && focused.closest("[data-scroll]") === scroller;
        // With no rows, a paste begins under the heading that has the focus.
        const first = cursor.slot?.index ?? 0;
        const range = cursor.range ?? (type.endsWith("paste") && { top: 0, bottom: 0, first, last: first });
        if (!isOurs || !range || event.defaultPrevented) return;
        event.preventDefault();
        model.message.Value = "";
        return event.clipboardData && handler?.(event.clipboardData, range);
      },
      { capture: true },
    );
  const Copy = (data: DataTransfer, range: IRange): boolean => {
    const cells = CopyRange(model, range);
    if (cells) WriteCells(data, cells);
    return !!cells;
  };

  On("copy", Copy);
  On("cut", (data, range) => Copy(data, range) && ClearRange(model, range, model.Translate("Cut")));
  On("paste", (data, range) => {
    const block = ReadCells(data);
    if (block) PasteBlock(model, range, block);
  });
  // WebKit enables its commands only if these are prevented.
  for (const type of ["beforecopy", "beforecut", "beforepaste"]) On(type);
});
