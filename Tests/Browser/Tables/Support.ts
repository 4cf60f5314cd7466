import type { History } from "lithium-ts/Editor";
import type { MutableList, MutableValue } from "lithium-ts/Runtime";
import type { IColumnState } from "lithium-ts/Tables";
import type { Page } from "puppeteer-core";
import { OpenPage } from "../Harness";

export { Press } from "../Lists/Support";

type Item = Record<string, any>;

declare global {
  /** The table in a page from `OpenTable`. */
  const table: {
    items: MutableList<Item>;
    history: History;
    state: MutableValue<IColumnState>;
    host: HTMLElement;
    drops: string[];
    Scroller(): HTMLElement;
    /** Headings are row -1. */
    Cell(row: number, column: number): HTMLElement | null;
    Focus(): [row: number, column: number] | undefined;
    Editor(): HTMLInputElement | null;
    Settle(): Promise<void>;
  };
}

export interface ITableSetup {
  count?: number;
  isTree?: boolean;
  /** Its rows can be dragged onto one another. */
  hasDrags?: boolean;
  /** The style of the element around it. */
  style?: string;
  isInShadow?: boolean;
  scheme?: "light" | "dark";
  options?: object;
}

/**
 * Opens a page with a table of 600 by 264 pixels at its top left corner. Its columns are a pinned name, a number, a
 * toggle, a choice, a colour with a drawer, and then 20 numbers.
 */
export async function OpenTable(setup: ITableSetup = {}): Promise<Page> {
  const page = await OpenPage({ body: "<main></main><button>After</button><textarea aria-label=Other></textarea>" });
  await page.evaluate(async ({ count = 1000, isTree, hasDrags, style = "", isInShadow, scheme, options }) => {
    const { Editor, Fields, Styling, Tables, Utils, Mount, MutableList, MutableValue } = Lithium;
    let parent: Element | ShadowRoot = document.querySelector("main")!;
    if (isInShadow) parent = parent.appendChild(document.createElement("div")).attachShadow({ mode: "closed" });
    const host = parent.appendChild(document.createElement("div"));
    host.style.cssText = `width:600px;${style}`;
    if (style.includes("rtl")) host.dir = "rtl";

    const Item = (id: number): Item => ({
      id,
      name: `lamp ${id}`,
      power: id % 7,
      isOn: id % 2 === 0,
      kind: "spot",
      tint: "#ff8800",
    });
    const items = new MutableList(Array.from({ length: count }, (_, id) => Item(id)));
    const columns: any[] = [
      { key: "name", pinned: true },
      { key: "power", min: 0, unit: "W" },
      { key: "isOn" },
      { key: "kind", choices: ["spot", "point", "area"] },
      { key: "tint", drawer: Fields.ColorField },
      ...Array.from({ length: 20 }, (_, index) => ({ id: `c${index}`, valueOf: ({ id }: Item) => id * index })),
    ];
    const [history, state] = [new Editor.History(), new MutableValue({})];
    const drops: string[] = [];
    const dragType = Utils.CreateDragType<Item>("lamp");
    const onDrop = ([item]: readonly Item[], { Target, Index }: any) =>
      drops.push(`${item!.id} on ${Target.id} at ${Index}`);
    const drags = hasDrags && { dragType, dropType: dragType, dropPosition: "on" as const, onDrop };
    const all = {
      ...drags,
      history,
      columnState: state,
      label: "Lamps",
      empty: "No lamps",
      initiallyOpen: true,
      ...options,
    };
    const children = new Map([[0, [Item(-1), Item(-2)]]]);
    const shown = isTree
      ? Tables.TreeTable(
          items,
          ({ id }) => id,
          ({ id }) => children.get(id),
          columns,
          all,
        )
      : Tables.Table(items, ({ id }) => id, columns, all);
    Mount(shown.WithClasses(Styling.Surface(scheme)).WithStyle({ height: 264 }), host);

    const made: typeof table = {
      items,
      history,
      state,
      host,
      drops,
      Scroller: () => host.querySelector("[data-scroll]")!,
      Cell: (row, column) => host.querySelector(`[aria-rowindex="${row + 2}"]>[aria-colindex="${column + 1}"]`),
      Editor: () => host.querySelector("[data-editor] :is(input,textarea,select)"),
      Focus() {
        const cell = (host.getRootNode() as Document).activeElement?.closest("[aria-colindex]");
        const IndexOf = (element: Element, name: string): number => +element.getAttribute(name)!;
        return cell
          ? [IndexOf(cell.parentElement!, "aria-rowindex") - 2, IndexOf(cell, "aria-colindex") - 1]
          : undefined;
      },
      async Settle() {
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      },
    };
    Object.assign(window, { table: made });
    await made.Settle();
  }, setup);
  return page;
}

/** A point of a cell, so far along it. */
export const PointOf = (page: Page, row: number, column: number, along = 0.5): Promise<[number, number]> =>
  page.evaluate(
    (row, column, along): [number, number] => {
      const { X: x, Y: y, Width: width, Height: height } = Lithium.Utils.BoundsOf(table.Cell(row, column)!);
      return [Math.round(x + width * along), Math.round(y + height / 2)];
    },
    row,
    column,
    along,
  );

export const ClickCell = async (page: Page, row: number, column: number, count = 1): Promise<void> =>
  page.mouse.click(...(await PointOf(page, row, column)), { count });

/** Presses at one point and goes to another, with the button still down. */
export async function DragFrom(page: Page, from: [number, number], to: [number, number]): Promise<void> {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
}

export const FocusOf = (page: Page): Promise<unknown> => page.evaluate(() => table.Focus());

export const ItemOf = (page: Page, index: number): Promise<Item> =>
  page.evaluate((index) => table.items.Get(index), index);

/** Whether all of a cell is drawn, and nothing covers it. */
export const IsInSight = (page: Page, row: number, column: number): Promise<boolean> =>
  page.evaluate(
    async (row, column) => {
      await table.Settle();
      const cell = table.Cell(row, column)!;
      const { X, Y, Width, Height } = Lithium.Utils.BoundsOf(cell);
      // WebKit's scroll bars lie over the content.
      const IsAt = (x: number, y: number): boolean => {
        const found = (table.host.getRootNode() as Document).elementFromPoint(x, y);
        return cell.contains(found) || found === table.Scroller();
      };
      return IsAt(X + 3, Y + 3) && IsAt(X + Width - 3, Y + Height - 3);
    },
    row,
    column,
  );
