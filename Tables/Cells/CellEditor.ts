import { Element } from "../../Common";
import type { IOpenProperty } from "../../Editor";
import { AfterUpdate, Untracked, type Child } from "../../Runtime";
import { DefineManipulator, IsComposing, IsTextBox } from "../../Utils";
import { ReadExact } from "../Clipboard/Formats";
import { TargetOfKey } from "../Input/Moves";
import { editorLook } from "../Look";
import type { Model } from "../Model";
import { PasteBlock } from "./Changes";
import type { IEdit } from "./Editing";

/** The field of the cell that is being edited, over that cell. */
export function CellEditor(model: Model, edit: IEdit, property: IOpenProperty, label: string): Child {
  // What is typed for an item that has left the table goes nowhere.
  const isCancelled = (): boolean => !!edit.isCancelled || !model.rows.Get(edit.rowId);
  const field = property.Field({ label, multiline: edit.caret !== undefined, isCancelled });
  // An editor that is wider than its cell grows towards the middle of the view.
  const { start, pin } = model.layout.Find(edit.columnId)!;
  const isAtEnd = Untracked(() => (pin ? pin === "end" : start - model.scrolled.Value > model.width.Value / 2));
  return Element(
    "div",
    { class: editorLook, "data-editor": property.Kind, "data-at-end": isAtEnd ? "" : undefined },
    field,
  )
    .Manipulate(Edit(model, edit, property.Kind))
    .Id(edit.number);
}

const Edit = /*#__PURE__*/ DefineManipulator<[Model, IEdit, IOpenProperty["Kind"]]>((element, latest, scope) => {
  const [model, edit, kind] = latest();
  const { editing, cursor } = model;
  edit.element = element;
  AfterUpdate(() => Enter(element, edit));

  const Key = (event: KeyboardEvent): boolean => {
    const { key, shiftKey } = event;
    const target = event.composedPath()[0] as HTMLInputElement;
    if (key === "Escape") {
      editing.Cancel(edit);
      return true;
    }
    if (key === "Enter" && kind === "text" && (event.altKey || (shiftKey && target.localName === "textarea"))) {
      const caret = target.selectionStart! + 1;
      const text = `${target.value.slice(0, caret - 1)}\n${target.value.slice(target.selectionEnd!)}`;
      editing.Cancel(edit);
      return editing.Begin({ text, caret });
    }
    const controls = ControlsIn(element);
    const leaves =
      key === "Tab"
        ? (controls.at(shiftKey ? 0 : -1) ?? target) === target || !controls.includes(target)
        : key === "Enter"
          ? target.localName !== "button"
          : /^Arrow/.test(key) && edit.text !== undefined && edit.caret === undefined && IsTextBox(target) && !shiftKey;
    if (!leaves) return false;
    // A vector may be typed into its first box as its cell shows it.
    if (kind === "parts" && target.matches("[role=spinbutton]") && /,\s/.test(target.value)) {
      const { row, slot } = cursor.cell!;
      const range = { top: row.position, bottom: row.position, first: slot.index, last: slot.index };
      editing.Cancel(edit);
      AfterUpdate(() => {
        PasteBlock(model, range, [[{ Text: target.value }]]);
        cursor.MoveTo((!model.message.Value && TargetOfKey(model, event, { row, slot })) || { row, slot });
      });
      return true;
    }
    editing.Finish(() => cursor.cell && cursor.MoveTo(TargetOfKey(model, event, cursor.cell) ?? cursor.cell));
    return true;
  };
  scope.On(
    element,
    "keydown",
    (event) => {
      // An input method's keys are its own, and so are those of a popup that the field has opened.
      if (IsComposing(event) || element.querySelector("[data-overlay]") || !Key(event)) return;
      event.preventDefault();
      event.stopPropagation();
    },
    { capture: true },
  );
  // The focus has not arrived yet, and one that left with the window will be back.
  scope.On(element, "focusout", () =>
    setTimeout(() =>
      scope.Run(() => editing.current.Value !== edit || element.contains(model.focused) || editing.Finish()),
    ),
  );
  // A copy of one of our cells has its text as it is, without the guard and the quotes of its plain form.
  scope.On(element, "paste", (event) => {
    const box = event.target as HTMLInputElement;
    const [copy, ...others] = ReadExact(event.clipboardData?.getData("text/html") ?? "")?.flat() ?? [];
    if (!copy || others.length || !IsTextBox(box)) return;
    event.preventDefault();
    Insert(box, copy.Text);
  });
  scope.On(element, "change", () => kind === "choice" && edit.isByPointer && editing.Finish());
  // Its row or its column may go.
  return () => AfterUpdate(() => editing.Lose(edit));
});

const ControlsIn = (element: HTMLElement): HTMLElement[] =>
  [...element.querySelectorAll<HTMLElement>("*")].filter((each) => each.tabIndex >= 0 && !each.matches(":disabled"));

/** Gives the field the focus, and the text that the edit began with. */
function Enter(element: HTMLElement, { text, caret, isByPointer }: IEdit): void {
  const controls = ControlsIn(element);
  const box = controls.find(IsTextBox) as HTMLInputElement | undefined;
  const control = box ?? controls[0];
  control?.focus({ preventScroll: true });
  if (!box) {
    if (control?.matches("[aria-haspopup]")) control.click();
    else if (isByPointer) OpenChoices(control as HTMLSelectElement | undefined);
    return;
  }
  // A field may show another text once it has the focus.
  AfterUpdate(() => {
    if (text !== undefined) {
      box.select();
      Insert(box, text);
    }
    const isNumber = text === undefined && box.matches("[role=spinbutton]");
    const at = caret ?? (isNumber ? box.value.search(/\D*$/) : box.value.length);
    box.setSelectionRange(at, at);
  });
}

/** Puts a text in the place of what is selected, as typing would. */
function Insert(box: HTMLInputElement, data: string): void {
  const { InputEvent } = box.ownerDocument.defaultView!;
  box.setRangeText(data, box.selectionStart!, box.selectionEnd!, "end");
  box.dispatchEvent(new InputEvent("input", { bubbles: true, composed: true, inputType: "insertText", data }));
}

function OpenChoices(select: HTMLSelectElement | undefined): void {
  try {
    select?.showPicker();
  } catch {
    // Where a page may not open it, one more click does.
  }
}
