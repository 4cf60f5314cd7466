// A page with a place to mount in: the document itself, a shadow root or an iframe. Input is real in each.
import type { Child } from "lithium-ts/Runtime";
import type { ClickOptions, KeyInput, Page } from "puppeteer-core";
import { OpenPage, type IBlankPageOptions } from "../Harness";

export const Hosts = ["the document", "a shadow root", "a closed shadow root", "an iframe"] as const;
export type Host = (typeof Hosts)[number];

interface IStage {
  /** What to mount in. */
  container: HTMLElement;
  Show(child: Child): void;
  /** The element that matches a selector, or else the innermost one with exactly this text. */
  Find(what: string): HTMLElement;
  /** A button whose clicks are logged by its text. */
  Button(text: string): ReturnType<typeof Lithium.Common.Button>;
  log: unknown[];
  /** Values that a test wants to reach again. */
  values: Record<string, { Value: any }>;
}

declare global {
  const stage: IStage;
}

export async function OpenStage(host: Host = "the document", options?: IBlankPageOptions): Promise<Page> {
  const page = await OpenPage(options);
  await page.evaluate(async (host) => {
    let parent: ParentNode = document.body;
    if (host === "an iframe") {
      const frame = Object.assign(document.createElement("iframe"), { srcdoc: "<!doctype html><body></body>" });
      frame.style.cssText = "position:absolute;left:100px;top:80px;width:600px;height:400px;border:0";
      await new Promise((done) => (document.body.appendChild(frame).onload = done));
      frame.contentDocument!.body.style.margin = "0";
      parent = frame.contentDocument!.body;
    } else if (host !== "the document") {
      const mode = host === "a shadow root" ? "open" : "closed";
      parent = document.body.appendChild(document.createElement("div")).attachShadow({ mode });
    }
    const container = parent.appendChild(document.createElement("div"));
    const created: IStage = {
      container,
      log: [],
      values: {},
      Show: (child) => void Lithium.Mount(child, container),
      Button: (text) => Lithium.Common.Button(() => created.log.push(text), text),
      Find(what) {
        const found = /^[A-Z]/.test(what)
          ? [...container.querySelectorAll<HTMLElement>("*")].findLast((element) => element.textContent === what)
          : container.querySelector<HTMLElement>(what);
        if (!found) throw new Error(`No ${what} in ${container.innerHTML}`);
        return found;
      },
    };
    Object.assign(window, { stage: created });
  }, host);
  return page;
}

/** An element's box in its own window, and how far that window is from the page's corner. */
export const BoxOf = (page: Page, what: string) =>
  page.evaluate((what) => {
    const element = stage.Find(what);
    const { X: left, Y: top, Width: width, Height: height } = Lithium.Utils.BoundsOf(element);
    const [right, bottom] = [left + width, top + height];
    const { defaultView, documentElement } = element.ownerDocument;
    const frame = defaultView!.frameElement?.getBoundingClientRect();
    const [x, y] = [(frame?.x ?? 0) + left + width / 2, (frame?.y ?? 0) + top + height / 2];
    const view = { width: documentElement.clientWidth, height: documentElement.clientHeight };
    return { left, top, right, bottom, width, height, x, y, view };
  }, what);

export async function Click(page: Page, what: string, options?: ClickOptions): Promise<void> {
  const { x, y } = await BoxOf(page, what);
  await page.mouse.click(x, y, options);
}

export async function Hover(page: Page, what: string): Promise<void> {
  const { x, y } = await BoxOf(page, what);
  await page.mouse.move(x, y);
}

/** Presses keys one after another. Each may have modifiers, as `"Shift+Tab"`. */
export async function Press(page: Page, ...presses: string[]): Promise<void> {
  for (const press of presses) {
    const keys = press.replace("Space", " ").split("+") as KeyInput[];
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.reverse()) await page.keyboard.up(key);
  }
}

/** The name of what has the focus: its label, its id, or its text. */
export const Focused = (page: Page): Promise<string | undefined> =>
  page.evaluate(() => {
    const focused = (stage.container.getRootNode() as Document).activeElement;
    if (!focused || focused.localName === "body") return undefined;
    return focused.ariaLabel ?? (focused.querySelector("span") ?? focused).textContent;
  });

/** The roles of the open popups and dialogs. */
export const Overlays = (page: Page): Promise<string[]> =>
  page.evaluate(() =>
    [...stage.container.querySelectorAll(":popover-open,:modal")].map((element) => element.role ?? "modal"),
  );

export const Log = (page: Page): Promise<unknown[]> => page.evaluate(() => stage.log.splice(0));

/** Waits until the observers and frame callbacks that are due have run. */
export const Frames = (page: Page): Promise<void> =>
  page.evaluate(async () => {
    const view = stage.container.ownerDocument.defaultView!;
    for (let i = 0; i < 3; i++) await new Promise((done) => view.requestAnimationFrame(done));
  });

export const WaitForOverlays = (page: Page, count: number): Promise<unknown> =>
  page.waitForFunction((count) => stage.container.querySelectorAll(":popover-open,:modal").length === count, {}, count);
