import type { IListHandle, ITreeViewOptions } from "lithium-ts/Layout";
import type { MutableList, MutableValue } from "lithium-ts/Runtime";
import type { KeyInput, Page } from "puppeteer-core";
import { OpenPage, type IBlankPageOptions } from "../Harness";

export interface INode {
  name: string;
  children?: MutableList<INode>;
}

declare global {
  /** The view in a page from `OpenView`. */
  const view: {
    items: MutableList<INode>;
    handle: IListHandle<string>;
    selection: MutableValue<string[]>;
    host: HTMLElement;
    Scroller(): HTMLElement;
    Rows(): HTMLElement[];
    Row(name: string): HTMLElement;
    /** The names of the rows in view, and where each starts. */
    InView(): [name: string, top: number][];
    Focused(): string | undefined;
    Outline(): string;
    /** Waits until scroll events and size observers have had their turn. */
    Settle(): Promise<void>;
  };
}

export interface IViewSetup {
  /** A list of this many items. Without it, the tree `a(b c(d)) e f()`. */
  count?: number;
  rows?: "text" | "uneven" | "fields";
  host?: "page" | "shadow" | "iframe";
  dir?: "rtl";
  scheme?: "light" | "dark";
  options?: ITreeViewOptions<INode, string>;
}

/** Opens a page with a view of 300 by 240 pixels at its top left corner. */
export async function OpenView(setup: IViewSetup, pageOptions?: IBlankPageOptions): Promise<Page> {
  const page = await OpenPage({ body: "<main></main><button>After</button>", ...pageOptions });
  await page.evaluate(async ({ count, rows, host: place, dir, scheme, options }) => {
    const { Common, Fields, Layout, Styling, Mount, MutableList, MutableValue } = Lithium;
    let parent: Element | ShadowRoot = document.querySelector("main")!;
    if (place === "shadow") parent = parent.appendChild(document.createElement("div")).attachShadow({ mode: "closed" });
    if (place === "iframe") {
      const frame = Object.assign(document.createElement("iframe"), {
        width: 400,
        height: 400,
        srcdoc: "<!doctype html>",
      });
      await new Promise((resolve) => (parent.appendChild(frame).onload = resolve));
      parent = frame.contentDocument!.body;
      frame.style.border = frame.contentDocument!.body.style.margin = "0";
    }
    const host = parent.appendChild(document.createElement("div"));
    Object.assign(host, { dir: dir ?? "ltr" }).style.width = "300px";

    const Branch = (name: string, ...children: INode[]): INode => ({ name, children: new MutableList(children) });
    const items = new MutableList<INode>(
      count === undefined
        ? [Branch("a", { name: "b" }, Branch("c", { name: "d" })), { name: "e" }, Branch("f")]
        : Array.from({ length: count }, (_, index) => ({ name: String(index) })),
    );
    const NameOf = (node: INode): string => node.name;
    const Render = ({ name }: INode) =>
      rows === "fields"
        ? Fields.TextField({ initialValue: "one two" }, { label: name })
        : Common.Text(name).WithConditionalStyle(rows === "uneven", { height: 24 + ((Number(name) || 0) % 5) * 13.5 });
    const handle = new MutableValue<IListHandle<string> | null>(null);
    const selection = new MutableValue<string[]>([]);
    const all = { handle, selection, textOf: NameOf, hasControls: rows === "fields", initiallyOpen: true, ...options };
    const shown =
      count === undefined
        ? Layout.TreeView(items, NameOf, (node) => node.children, Render, all)
        : Layout.ListView(items, NameOf, Render, all);
    Mount(shown.WithClasses(Styling.Surface(scheme)).WithStyle({ height: 240 }), host);

    const Rows = () => [...host.querySelectorAll<HTMLElement>("[role=option],[role=treeitem],[role=row]")];
    const Scroller = () => host.querySelector<HTMLElement>("[data-scroll]")!;
    const Outline = (nodes: Iterable<INode> = items): string =>
      [...nodes].map(({ name, children }) => (children ? `${name}(${Outline(children)})` : name)).join(" ");
    const made: typeof view = {
      items,
      selection,
      host,
      handle: handle.Value!,
      Rows,
      Scroller,
      Outline,
      Row: (name) => Rows().find((row) => row.textContent === name)!,
      InView: () =>
        Rows().flatMap((row) => {
          const { top, bottom } = row.getBoundingClientRect();
          return bottom > 1 && top < 239 ? [[row.textContent, top] as [string, number]] : [];
        }),
      Focused: () => Rows().find((row) => row === (host.getRootNode() as Document).activeElement)?.textContent,
      async Settle() {
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      },
    };
    Object.assign(window, { view: made });
  }, setup);
  return page;
}

/** Presses keys such as `"Alt+ArrowDown"`. */
export async function Press(page: Page, ...shortcuts: string[]): Promise<void> {
  for (const shortcut of shortcuts) {
    const keys = shortcut.split("+") as KeyInput[];
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.reverse()) await page.keyboard.up(key);
  }
}

/** The height in the page of a place in a row: 0 is its top, and 1 its bottom. */
export const YOf = (page: Page, name: string, part = 0.5): Promise<number> =>
  page.evaluate(
    (name, part) => {
      const { top, height } = view.Row(name).getBoundingClientRect();
      return Math.round(top + height * part);
    },
    name,
    part,
  );

export const ClickRow = async (page: Page, name: string): Promise<void> => page.mouse.click(150, await YOf(page, name));

/** Takes a row to a point, and keeps the button down. */
export async function Carry(page: Page, name: string, x: number, y: number): Promise<void> {
  await page.mouse.move(150, await YOf(page, name));
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 3 });
}
