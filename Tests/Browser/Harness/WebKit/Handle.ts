// A value in a WebKit page: Puppeteer's JSHandle and ElementHandle in one.
import { setTimeout as Sleep } from "node:timers/promises";
import type { ClickOptions, WaitForSelectorOptions } from "puppeteer-core";
import { BoxOf, QueryAll, VisibleShare } from "./Agent";
import type { WebKitPage } from "./Page";

export type Callable = string | ((...args: any[]) => unknown);

const IsVisible = (element?: Element) => !!element?.checkVisibility({ visibilityProperty: true });

export class Handle {
  /** `source` is an expression for the value, in the page. */
  constructor(
    private readonly page: WebKitPage,
    readonly source: string,
  ) {}

  /** A value that is worked out from this one at each use. */
  private Derive = (derive: Callable, ...args: unknown[]) => new Handle(this.page, CallOf(derive, [this, ...args]));

  private First = (selector: string) => this.Derive(QueryAll, selector).Derive((all) => all[0]);

  /** The first match, which has to exist. */
  async Require(selector: string): Promise<Handle> {
    const found = await this.$(selector);
    if (!found) throw new Error(`No element found for selector: ${selector}`);
    return found;
  }

  evaluate = (call: Callable, ...args: unknown[]) => this.page.evaluate(call, this, ...args);
  evaluateHandle = (call: Callable, ...args: unknown[]) => this.page.evaluateHandle(call, this, ...args);
  jsonValue = () => this.evaluate((value) => value);
  asElement = () => this;
  dispose = async () => {};

  async $(selector: string): Promise<Handle | null> {
    const found = await this.First(selector).evaluateHandle((element) => element);
    return (await found.evaluate((element) => !!element)) ? found : null;
  }

  async $$(selector: string): Promise<Handle[]> {
    const all = await this.evaluateHandle(QueryAll, selector);
    const length = await all.evaluate((list) => list.length);
    return Array.from({ length }, (_, index) => all.Derive((list, index) => list[index], index));
  }

  $eval = async (selector: string, call: Callable, ...args: unknown[]) =>
    (await this.Require(selector)).evaluate(call, ...args);

  $$eval = (selector: string, call: Callable, ...args: unknown[]) =>
    this.Derive(QueryAll, selector).evaluate(call, ...args);

  async waitForSelector(selector: string, { visible, hidden, timeout }: WaitForSelectorOptions = {}) {
    const Check = async () =>
      visible || hidden
        ? (await this.First(selector).isVisible()) === !hidden
        : this.First(selector).evaluate((it) => !!it);
    await WaitUntil(Check, timeout ?? this.page.timeout, selector);
    return this.$(selector);
  }

  /** Only finds elements. Functions still run in the top window, which reaches a frame of its own origin. */
  async contentFrame() {
    const { $, $$, $eval, $$eval, waitForSelector } = Queries(this.Derive((frame) => frame.contentDocument));
    return { $, $$, $eval, $$eval, waitForSelector };
  }

  boundingBox = () => this.evaluate(BoxOf, false);
  isVisible = () => this.evaluate(IsVisible);
  isIntersectingViewport = async ({ threshold = 0 } = {}) => (await this.evaluate(VisibleShare)) > threshold;
  focus = () => this.evaluate((element) => element.focus());
  scrollIntoView = () => this.evaluate((element) => element.scrollIntoView({ block: "center", behavior: "instant" }));

  private async Aim({ offset }: ClickOptions = {}): Promise<[number, number]> {
    const box = await this.evaluate(BoxOf, true);
    if (!box) throw new Error("The element has no box to point at.");
    return [box.x + (offset?.x ?? box.width / 2), box.y + (offset?.y ?? box.height / 2)];
  }

  hover = async () => this.page.mouse.move(...(await this.Aim()));
  click = async (options?: ClickOptions) => this.page.mouse.click(...(await this.Aim(options)), options);
  type = (text: string) => this.focus().then(() => this.page.keyboard.type(text));
  press = (key: string) => this.focus().then(() => this.page.keyboard.press(key));

  async uploadFile(...files: string[]): Promise<void> {
    const reference = await this.page.Send("POST", "/execute/sync", { script: `return ${this.source}`, args: [] });
    await this.page.Send("POST", `/element/${Object.values(reference)[0]}/value`, { text: files.join("\n") });
  }
}

/** The methods of a page or frame that take a selector. */
export const Queries = (root: Handle) => ({
  $: root.$.bind(root),
  $$: root.$$.bind(root),
  $eval: root.$eval,
  $$eval: root.$$eval,
  waitForSelector: root.waitForSelector.bind(root),
  click: async (selector: string, options?: ClickOptions) => (await root.Require(selector)).click(options),
  hover: async (selector: string) => (await root.Require(selector)).hover(),
  focus: async (selector: string) => (await root.Require(selector)).focus(),
  type: async (selector: string, text: string) => (await root.Require(selector)).type(text),
  locator: (selector: string) => ({
    click: async () => (await root.waitForSelector(selector, { visible: true }))!.click(),
  }),
});

/** An expression that calls a function with arguments. */
export function CallOf(call: Callable, args: unknown[]): string {
  const Write = (value: unknown): string => {
    if (value instanceof Handle) return value.source;
    return typeof value === "number" || value === undefined ? String(value) : JSON.stringify(value);
  };
  return `(${call})(${args.map(Write).join(", ")})`;
}

export async function WaitUntil(check: () => Promise<unknown>, timeout: number, what: string): Promise<void> {
  for (const deadline = Date.now() + timeout; !(await check()); await Sleep(15)) {
    if (Date.now() > deadline) throw new Error(`Waited ${timeout} ms in vain for ${what}`);
  }
}
