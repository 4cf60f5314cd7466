import type { Page } from "puppeteer-core";
import type { IDockHandle } from "lithium-ts/Workbench";
import { Serve, type IBlankPageOptions } from "../Harness";
import { Frames, OpenStage, type Host } from "../Layout/Stage";

declare global {
  const dock: IDockHandle;
}

export type Point = { x: number; y: number };

/**
 * A dock of 800 by 500 at (50, 50): Tree, then View and Game over Log, then Props. View has typed text, a scroll area, a
 * canvas and an iframe, and Log is one iframe. `stage.log` has each new layout.
 */
export async function OpenDock(host?: Host, style = "", more = 0, options?: IBlankPageOptions): Promise<Page> {
  const page = await OpenStage(host, options);
  await page.evaluate(
    async (style, more, src) => {
      const { Common, Layout, Styling, Workbench } = Lithium;
      const Frame = (title: string) => Common.Element("iframe", { title, src });
      const view = Layout.Col(
        Common.Element("input", { "aria-label": "Name" }),
        Common.Element("div", { id: "area", tabindex: 0 }, Layout.Box("Tall").WithStyle({ height: 2000 })).WithStyle({
          height: 60,
          overflow: "auto",
        }),
        Common.Element("canvas", { width: 8, height: 8 }).WithStyle({ width: 8 }),
        Frame("Preview").WithStyle({ height: 80 }),
      );
      const extras = Array.from({ length: more }, (_, i) => `Extra ${i}`);
      const contents = { Tree: "Trunk", View: view, Game: "Score", Log: Frame("Output"), Props: "Size" };
      const panels = [...Object.entries(contents), ...extras.map((id) => [id, "More"] as const)].map(
        ([id, content]) => ({ id, label: id, content }),
      );
      const initialLayout = {
        row: [
          { tabs: ["Tree"], size: 150 },
          { column: [{ tabs: ["View", "Game"] }, { tabs: ["Log"], size: 140 }] },
          { tabs: ["Props", ...extras], size: 200 },
        ],
      };
      const handle = {
        set Value(dock: IDockHandle) {
          Object.assign(window, { dock });
        },
      };
      stage.container.style.cssText = `position:absolute;left:50px;top:50px;width:800px;height:500px;transform-origin:0 0;${style}`;
      stage.container.className = Styling.Surface("auto");
      stage.Show(
        Workbench.Dock(panels, { initialLayout, handle, onLayoutChanged: (layout) => stage.log.push(layout) }),
      );
      await Promise.all(
        [...stage.container.querySelectorAll("iframe")].map((frame) => new Promise((done) => (frame.onload = done))),
      );
    },
    style,
    more,
    Serve("/inner.html", '<!doctype html><input aria-label="Inner"><div style="height:900px"></div>'),
  );
  await Frames(page);
  return page;
}

/** The box in the window of a tab, or of its whole group. */
export const Locate = (page: Page, name: string, what: "tab" | "group") =>
  page.evaluate(
    (name, what) => {
      const root = "stage" in window ? stage.container : document;
      const tab = [...root.querySelectorAll("[role=tab]")].find((tab) => tab.textContent === name)!;
      const { X, Y, Width, Height } = (window.opener ?? window).Lithium.Utils.BoundsOf(
        what === "tab" ? tab : tab.closest("[id$=-box]"),
      );
      return [X, Y, Width, Height].map(Math.round) as [x: number, y: number, width: number, height: number];
    },
    name,
    what,
  );

/** A point of a tab or a group, in shares of its width and height. */
export async function PointIn(
  page: Page,
  name: string,
  what: "tab" | "group",
  across = 0.5,
  down = 0.5,
): Promise<Point> {
  const [x, y, width, height] = await Locate(page, name, what);
  return { x: Math.round(x + across * width), y: Math.round(y + down * height) };
}

/** Presses, and moves in one leap. The button stays down. */
export async function Hold(page: Page, from: Point | string, to: Point): Promise<void> {
  const { x, y } = typeof from === "string" ? await PointIn(page, from, "tab") : from;
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y);
}

export async function Drag(page: Page, from: Point | string, to: Point): Promise<void> {
  await Hold(page, from, to);
  await page.mouse.up();
}

/** The tabs of each group, sorted, with a star at the selected one. */
export const Groups = (page: Page): Promise<string[]> =>
  page.evaluate(() =>
    [...("stage" in window ? stage.container : document).querySelectorAll("[role=tablist]")]
      .map((list) =>
        [...list.children].map((tab) => tab.textContent + (tab.ariaSelected === "true" ? "*" : "")).join(" "),
      )
      .sort(),
  );

export const First = ["Log*", "Props*", "Tree*", "View* Game"];
