import { MutableList, type Child } from "lithium-ts/Runtime";
import { Table, type Column, type ITableOptions } from "lithium-ts/Tables";
import { Fire, Show, type IShown } from "../Support";

export interface ILamp {
  id: number;
  name: string;
  power: number;
  isOn: boolean;
}

export const Lamps = (): ILamp[] => [
  { id: 1, name: "lamp 10", power: 5, isOn: true },
  { id: 2, name: "lamp 9", power: 20, isOn: false },
  { id: 3, name: "Key", power: 10, isOn: true },
  { id: 4, name: "Rim", power: 10, isOn: false },
];

export const LampColumns: Column<ILamp>[] = [{ key: "name" }, { key: "power", min: 0 }, { key: "isOn" }];

export type Clipboard = Record<string, string>;

/** Works a table as a user does. Rows and columns count from 0, among those on the page. */
export class Driver {
  constructor(readonly shown: IShown) {}

  get rows(): HTMLElement[] {
    return [...this.shown.container.querySelectorAll<HTMLElement>("[role=rowgroup]>[role=row]")];
  }

  get headings(): string[] {
    return [...this.shown.container.querySelectorAll("[role=columnheader]")].map((heading) => heading.textContent!);
  }

  /** The row and column of the cell that has the focus. Headings are row -1. */
  get focus(): [number, number] {
    const cell = document.activeElement!.closest("[aria-colindex]")!;
    return [+cell.parentElement!.getAttribute("aria-rowindex")! - 2, +cell.getAttribute("aria-colindex")! - 1];
  }

  get editor(): HTMLInputElement | null {
    return this.shown.container.querySelector("[data-editor] :is(input,textarea,select)");
  }

  get alert(): string | undefined {
    return this.shown.container.querySelector("[role=alert]")?.textContent ?? undefined;
  }

  get rangeSize(): number {
    return this.shown.container.querySelectorAll("[role=gridcell][aria-selected=true]").length;
  }

  Cell(row: number, column: number): HTMLElement {
    return this.rows[row]!.querySelectorAll<HTMLElement>("[role=gridcell]")[column]!;
  }

  Heading(column: number): HTMLElement {
    return this.shown.container.querySelectorAll<HTMLElement>("[role=columnheader]")[column]!;
  }

  /** What a column shows. A toggle is `true` or `false`. */
  Column(column: number): string[] {
    return this.rows.map((_, row) => {
      const cell = this.Cell(row, column);
      return String(cell.querySelector<HTMLInputElement>("[type=checkbox]")?.checked ?? cell.textContent);
    });
  }

  Click(row: number, column: number, init?: MouseEventInit): void {
    for (const type of ["pointerdown", "mousedown", "pointerup", "click"]) Fire(this.Cell(row, column), type, init);
  }

  Select(top: number, first: number, bottom: number, last: number): void {
    this.Click(top, first);
    this.Click(bottom, last, { shiftKey: true });
  }

  /** Presses keys such as `Ctrl+End`, and answers whether the last was taken. */
  Press(...presses: string[]): boolean {
    let isTaken = false;
    for (const press of presses) {
      const [key, ...modifiers] = press.split("+").reverse();
      const Has = (name: string): boolean => modifiers.includes(name);
      const init = { key, ctrlKey: Has("Ctrl"), shiftKey: Has("Shift"), altKey: Has("Alt") };
      isTaken = Fire(document.activeElement!, "keydown", init).defaultPrevented;
      Fire(document.activeElement!, "keyup", init);
    }
    return isTaken;
  }

  /** Types over the active cell, and leaves the editor open. */
  Type(text: string): void {
    if (!this.editor) Fire(document.activeElement!, "keydown", { key: text[0] ?? "x" });
    this.editor!.value = text;
    this.editor!.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertText" }));
  }

  Copy(type: "copy" | "cut" = "copy"): Clipboard {
    return Transfer(type, {});
  }

  Paste(data: string | Clipboard): void {
    Transfer("paste", typeof data === "string" ? { "text/plain": data } : data);
  }
}

function Transfer(type: string, data: Clipboard): Clipboard {
  const clipboardData = {
    getData: (format: string) => data[format] ?? "",
    setData: (format: string, text: string) => (data[format] = text),
  };
  const event = Object.assign(new Event(type, { bubbles: true, cancelable: true, composed: true }), { clipboardData });
  document.activeElement!.dispatchEvent(event);
  return data;
}

export const Drive = (table: Child): Driver => new Driver(Show(table));

/** A table of any items, which are their own ids by their index. */
export function ShowItems<T extends object>(
  items: T[],
  columns: Column<T>[],
  options?: ITableOptions<T, number>,
): Driver {
  return Drive(Table(items, (item) => items.indexOf(item), columns, options));
}

export function ShowLamps(options?: ITableOptions<ILamp, number>, columns = LampColumns) {
  const lamps = Lamps();
  const list = new MutableList(lamps);
  return { lamps, list, table: Drive(Table(list, (lamp) => lamp.id, columns, options)) };
}
