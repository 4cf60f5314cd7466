import { Element } from "lithium-ts/Common";
import { OnInit, Remember } from "lithium-ts/Runtime";
import { Dock, type IDockHandle, type IDockOptions, type IDockPanel } from "lithium-ts/Workbench";
import { Show } from "../../Support";

/** In jsdom a dock takes itself to be 1000 by 700. */
export const Editor = {
  row: [
    { tabs: ["tree"], size: 220 },
    { column: [{ tabs: ["view", "game"] }, { tabs: ["log"], size: 140 }] },
    { tabs: ["props"], size: 300 },
  ],
};
export const Ids = ["tree", "view", "game", "log", "props"];

export function ShowDock(options: IDockOptions = {}, ids = Ids, extras: Record<string, Partial<IDockPanel>> = {}) {
  const inits: string[] = [];
  const errors: Error[] = [];
  const box = { Value: null as IDockHandle | null };
  const PanelOf = (id: string): IDockPanel => ({
    id,
    label: id,
    content() {
      const count = Remember(0);
      OnInit(() => void inits.push(id));
      return Element("button", { "data-content": id, onClick: () => count.Value++ }, `${id} ${count.Value}`);
    },
    ...extras[id],
  });
  const Describe = (ids: string[]) =>
    Dock(ids.map(PanelOf), { initialLayout: Editor, handle: box, onError: (error) => errors.push(error), ...options });
  const shown = Show(Describe(ids));
  const All = (selector: string, within: ParentNode = shown.container) => [
    ...within.querySelectorAll<HTMLElement>(selector),
  ];
  const Tab = (id: string) => All("[role=tab]").find((tab) => tab.textContent === id)!;
  return {
    ...shown,
    handle: box.Value!,
    box,
    inits,
    errors,
    All,
    Tab,
    SetPanels: (ids: string[]) => shown.Update(Describe(ids)),
    /** The box of the group that has a tab, as `[x, y, width, height]`. */
    BoxOf: (id: string) => BoxAround(Tab(id)),
    /** Each group's tabs, with a star at the selected one, from left to right and then downwards. */
    Groups: (within?: ParentNode) =>
      All("[role=tablist]", within)
        .sort((a, b) => BoxAround(a)[0]! - BoxAround(b)[0]! || BoxAround(a)[1]! - BoxAround(b)[1]!)
        .map((list) =>
          All("[role=tab]", list)
            .map((tab) => tab.textContent + (tab.getAttribute("aria-selected") === "true" ? "*" : ""))
            .join(" "),
        ),
    /** Chooses an item of the open menu, through its submenus. */
    Choose(...labels: string[]) {
      for (const label of labels) {
        const item = All("[role^=menuitem]").findLast((each) => each.textContent!.startsWith(label));
        if (!item) throw new Error(`No ${label} among ${All("[role^=menuitem]").map((each) => each.textContent)}`);
        item.click();
      }
    },
  };
}

export function BoxAround(element: Element): number[] {
  const { style } = element.closest<HTMLElement>("[id$=-box]")!;
  return [style.left, style.top, style.width, style.height].map(parseFloat);
}

/** Has `window.open` give the windows of iframes. Returns those that are open. */
export function FakeWindows(): Window[] {
  const views: Window[] = [];
  jest.spyOn(window, "open").mockImplementation(() => {
    const frame = document.body.appendChild(document.createElement("iframe"));
    const view = frame.contentWindow!;
    const { close } = view;
    view.focus = () => {};
    view.close = () => {
      if (views.includes(view)) views.splice(views.indexOf(view), 1);
      view.close = close;
      queueMicrotask(() => frame.remove());
    };
    views.push(view);
    return view;
  });
  return views;
}
