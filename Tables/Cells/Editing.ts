import { CommitEdits } from "../../Fields";
import { AfterUpdate, MutableValue, type ComponentId } from "../../Runtime";
import type { Model } from "../Model";

/** How an edit begins. */
export interface IEditStart {
  /** Takes the place of what is there. Arrow keys then leave the cell, as they do in a spreadsheet. */
  readonly text?: string;
  /** Gives a text several lines, and says where the caret is. */
  readonly caret?: number;
  /** Whether a pointer asked, and so a list of choices opens. */
  readonly isByPointer?: boolean;
}

/** An edit under way. It names its cell by ids, so it follows the item wherever its row goes. */
export interface IEdit extends IEditStart {
  readonly number: number;
  readonly rowId: ComponentId;
  readonly columnId: string;
  isCancelled?: boolean;
  element?: HTMLElement;
}

/** Opens and closes the editor of the active cell. */
export class Editing {
  readonly current = new MutableValue<IEdit | undefined>(undefined);
  readonly #model: Model;
  #count = 0;

  constructor(model: Model) {
    this.#model = model;
  }

  /** Answers whether the cell has an editor. */
  Begin(start: IEditStart = {}): boolean {
    const { cursor, rows } = this.#model;
    const { cell } = cursor;
    const property = cell?.slot.column.Open(cell.row.item);
    if (this.isLost || !cell || !property?.IsEditable || property.Kind === "boolean") return false;
    cursor.Park();
    cursor.Reveal(cell.slot);
    rows.ScrollTo(cell.row);
    this.current.Value = { ...start, number: ++this.#count, rowId: cell.row.id, columnId: cell.slot.column.id };
    return true;
  }

  /** Writes what has been typed, closes the editor and goes on. If the text is refused, the editor stays. */
  Finish(then?: () => unknown): void {
    const edit = this.current.Value;
    if (!edit) {
      then?.();
      return;
    }
    CommitEdits();
    AfterUpdate(() => {
      if (edit.element?.querySelector("[role=alert]:not([data-problem])")) return;
      this.Close(edit);
      then?.();
    });
  }

  /** Ends an edit whose cell has gone. What the user goes on typing must not land in another. */
  Lose(edit: IEdit): void {
    if (this.current.Value !== edit) return;
    this.Close(edit);
    this.#model.message.Value = this.#Loss();
  }

  /** Whether that has happened, and the user has done nothing but type since. */
  get isLost(): boolean {
    return this.#model.message.Value === this.#Loss();
  }

  #Loss(): string {
    return this.#model.Translate("The cell that you were editing has gone. Press Enter to go on.");
  }

  Cancel(edit: IEdit): void {
    edit.isCancelled = true;
    this.Close(edit);
  }

  Close(edit: IEdit): void {
    if (this.current.Value !== edit) return;
    this.current.Value = undefined;
    // Not every browser tells of the focus leaving a box that is removed, and a history must hear that typing is over.
    if (edit.element?.contains(this.#model.focused)) edit.element.parentElement?.focus({ preventScroll: true });
  }
}
