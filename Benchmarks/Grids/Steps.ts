// The steps that are timed. Each ends when the page shows its result, which is checked, and has been drawn.
import { collator, ColumnWidth, MakeRows, RowHeight, type Row } from "./Data";

export interface IGrid {
  Scroller(): Element;
  /** Ascending, or with no key not at all. */
  Sort(key: string | undefined): unknown;
  /** By whether the name includes a text. */
  Filter(text: string): unknown;
}

const [Frames, Edits] = [40, 10];

const Frame = (): Promise<unknown> => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

const CellAt = (row: number, column: number): Element =>
  document.elementFromPoint((column + 0.5) * ColumnWidth, (row + 1.5) * RowHeight + 3)!;

async function Until(what: string, test: () => unknown): Promise<void> {
  const start = performance.now();
  do {
    if (performance.now() - start > 60_000) throw new Error(`The table did not show ${what}.`);
    await Frame();
  } while (!test());
}

const Shows = (text: unknown, column = 0): Promise<void> =>
  Until(`"${text}"`, () => CellAt(0, column).textContent === `${text}`);

/** `Prepare`, `Restore` and `Crowd` are not timed. A step answers how many times it did its thing, if more than once. */
export function StepsOf(show: (host: HTMLElement, rows: Row[]) => IGrid) {
  let rows: Row[];
  let grid: IGrid;
  let first: Record<"byName" | "byNumber" | "filtered", Row>;
  const host = document.body.appendChild(document.createElement("div"));
  host.style.cssText = "width:1000px;height:720px";

  return {
    Prepare(count: number): void {
      rows = MakeRows(count);
      first = {
        byName: rows.reduce((a, b) => (collator.compare(b.name, a.name) < 0 ? b : a)),
        byNumber: rows.reduce((a, b) => (b.c0! < a.c0! ? b : a)),
        filtered: rows.find((row) => row.name.includes("Sun"))!,
      };
    },
    async Restore(): Promise<void> {
      grid.Sort(undefined);
      grid.Filter("");
      grid.Scroller().scrollTop = 0;
      await Shows(rows[0]!.name);
    },
    async Crowd(): Promise<void> {
      grid.Filter(" ");
      grid.Sort("c0");
      await Shows(first.byNumber.name);
    },
    async "first show"(): Promise<void> {
      grid = show(host, rows);
      await Shows(rows[0]!.name);
    },
    async "a frame of scrolling"(): Promise<number> {
      for (let frame = 1; frame <= Frames; frame++) {
        grid.Scroller().scrollTop = frame * 5 * RowHeight;
        await Frame();
      }
      // Not every table's rows are as high as it takes them to be.
      await Until("later rows", () => rows.slice(150, 250).some(({ name }) => name === CellAt(0, 0).textContent));
      return Frames;
    },
    async "sort by text"(): Promise<void> {
      grid.Sort("name");
      await Shows(first.byName.name);
    },
    async "sort by number"(): Promise<void> {
      grid.Sort("c0");
      await Shows(first.byNumber.name);
    },
    async filter(): Promise<void> {
      grid.Filter("Sun");
      await Shows(first.filtered.name);
    },
    async "one edit"(): Promise<number> {
      for (let edit = 0; edit < Edits; edit++) {
        const text = `edit ${Math.random().toFixed(4)}`;
        for (const type of ["pointerdown", "mousedown", "pointerup", "click", "dblclick"]) {
          CellAt(edit, 2).dispatchEvent(
            new PointerEvent(type, { bubbles: true, pointerType: "mouse", detail: type === "dblclick" ? 2 : 1 }),
          );
        }
        await Until("an editor", () => document.activeElement!.localName === "input");
        const box = document.activeElement as HTMLInputElement;
        box.value = text;
        box.dispatchEvent(new InputEvent("input", { bubbles: true }));
        box.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", keyCode: 13, bubbles: true }));
        await Until("the edit", () => CellAt(edit, 2).textContent === text && rows[edit]!.c1 === text);
      }
      return Edits;
    },
  };
}
