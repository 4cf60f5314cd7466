// The part of Puppeteer's Page that the tests use, over WebDriver. Anything else throws, and says what to do.
import { EventEmitter } from "node:events";
import fs from "node:fs";
import type { Page, Viewport } from "puppeteer-core";
import { Screen } from "../../../../Scripts/WebKit";
import { AgentSource, type IAnswer } from "./Agent";
import { NotAdapted, Unsupported, type Driver } from "./Driver";
import { CallOf, Handle, Queries, WaitUntil, type Callable } from "./Handle";
import { Keyboard, Mouse } from "./Input";

let calls = 0;

export class WebKitPage {
  timeout = 20_000;
  /** The scripts that run before a page's own. `Open` serves them. */
  readonly prelude = [AgentSource];
  readonly keyboard = new Keyboard((source) => this.Send("POST", "/actions", { actions: [source] }));
  readonly mouse = new Mouse((source) => this.Send("POST", "/actions", { actions: [source] }));
  private readonly events = new EventEmitter();

  constructor(
    private readonly driver: Driver,
    readonly window: string,
  ) {
    Object.assign(this, Queries(new Handle(this, "document")));
  }

  AsPage(): Page {
    const IsMissing = (key: string | symbol) => typeof key === "string" && key !== "then" && !(key in this);
    return new Proxy(this, {
      get(target, key) {
        if (IsMissing(key)) throw NotAdapted(`page.${String(key)}`);
        return Reflect.get(target, key);
      },
    }) as unknown as Page;
  }

  Send(method: "GET" | "POST" | "DELETE", route: string, body?: object): Promise<any> {
    return this.driver.Send(this.window, method, route, body);
  }

  private async Run(call: Callable, args: unknown[], asHandle: boolean) {
    const id = ++calls;
    // Text is a script rather than a function, and only `eval` gives a script's value.
    const expression = typeof call === "string" ? `(0, eval)(${JSON.stringify(call)})` : CallOf(call, args);
    let start = `${AgentSource}.Start(${id}, () => ${expression}, ${asHandle});`;
    for (; ; start = "") {
      const script = `${start} ${AgentSource}.Await(${id}, arguments[0]);`;
      const { reports, outcome }: IAnswer = await this.Send("POST", "/execute/async", { script, args: [] });
      for (const [kind, text] of reports) {
        if (kind === "pageerror") this.events.emit(kind, text);
        else this.events.emit("console", { type: () => kind, text: () => text });
      }
      if (outcome?.error !== undefined) throw new Error(outcome.error);
      if (outcome) return outcome;
    }
  }

  async evaluate(call: Callable, ...args: unknown[]): Promise<any> {
    return Decode(JSON.parse((await this.Run(call, args, false)).json!)[0]);
  }

  async evaluateHandle(call: Callable, ...args: unknown[]): Promise<Handle> {
    const { handle } = await this.Run(call, args, true);
    return new Handle(this, `window[Symbol.for("harness")].handles[${handle}]`);
  }

  async evaluateOnNewDocument(call: Callable, ...args: unknown[]): Promise<void> {
    this.prelude.push(typeof call === "string" ? call : CallOf(call, args));
  }

  async waitForFunction(call: Callable, options: { timeout?: number } = {}, ...args: unknown[]): Promise<Handle> {
    let result: Handle;
    const Check = async () => (result = await this.evaluateHandle(call, ...args)).evaluate((value) => !!value);
    await WaitUntil(Check, options.timeout ?? this.timeout, String(call));
    return result!;
  }

  async addScriptTag({ url }: { url: string }): Promise<void> {
    const Load = (src: string) =>
      new Promise((onload, onerror) => {
        document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
      });
    await this.evaluate(Load, url);
  }

  /** What the old page has to report is collected first. */
  private async Navigate(route: string, body = {}): Promise<void> {
    await this.evaluate(() => {});
    await this.Send("POST", route, body);
    await this.evaluate(() => {});
  }

  goto = (url: string) => this.Navigate("/url", { url });
  reload = () => this.Navigate("/refresh");
  goBack = () => this.Navigate("/back");
  goForward = () => this.Navigate("/forward");
  title = () => this.evaluate(() => document.title);
  setDefaultTimeout = (timeout: number) => void (this.timeout = timeout);

  async screenshot({ path }: { path?: string } = {}): Promise<Buffer> {
    // The driver waits for the next paint, which a still page may never have.
    const painter = await this.evaluateHandle(() =>
      document.documentElement.animate({ backgroundPositionX: ["0px", "1px"] }, 30_000),
    );
    const picture = Buffer.from(await this.Send("GET", "/screenshot"), "base64");
    await painter.evaluate((animation) => animation.cancel());
    if (path) fs.writeFileSync(path, picture);
    return picture;
  }

  /** With no window manager, the keyboard goes to the window under the X server's pointer. That is put in its corner. */
  async bringToFront(): Promise<void> {
    await this.Send("POST", "/window/rect", { x: Screen.width / 2 - 1, y: Screen.height / 2 - 1 });
    await this.waitForFunction(() => document.hasFocus());
  }

  async setViewport({ width, height, deviceScaleFactor = 1, hasTouch }: Viewport): Promise<void> {
    if (hasTouch || deviceScaleFactor !== 1) throw Unsupported(hasTouch ? "touch screen" : "device scale factor");
    const Fits = async (): Promise<boolean> => {
      const [inner, outer] = await this.evaluate(() => [
        [innerWidth, innerHeight],
        [outerWidth, outerHeight],
      ]);
      if (inner[0] === width && inner[1] === height) return true;
      const size = { width: width + outer[0] - inner[0], height: height + outer[1] - inner[1] };
      await this.Send("POST", "/window/rect", size);
      return false;
    };
    await WaitUntil(Fits, this.timeout, `a viewport of ${width} by ${height}`);
  }

  on(type: string, listener: (event: any) => void): void {
    if (type !== "pageerror" && type !== "console") throw NotAdapted(`page event "${type}"`);
    this.events.on(type, listener);
  }

  once(type: string, listener: (page: Page) => void): void {
    if (type !== "popup") throw NotAdapted(`page event "${type}"`);
    void this.NextWindow().then(listener);
  }

  private async NextWindow(): Promise<Page> {
    const known = await this.driver.Windows();
    let handle: string | undefined;
    const Find = async () => (handle = (await this.driver.Windows()).find((each) => !known.includes(each)));
    await WaitUntil(Find, this.timeout, "a pop-out window");
    const page = new WebKitPage(this.driver, handle!);
    await page.bringToFront();
    return page.AsPage();
  }

  async close(): Promise<void> {
    await this.Send("DELETE", "/window");
  }

  /** Lets go of the session's keys and buttons, and empties the window. Answers whether it still has the keyboard. */
  async Clear(): Promise<boolean> {
    await this.keyboard.Release();
    await this.mouse.Release();
    await this.Send("POST", "/url", { url: "about:blank" });
    return this.evaluate(() => document.hasFocus());
  }
}

/** Undoes the agent's `Encode`. */
function Decode(value: any): unknown {
  if (typeof value !== "object" || !value) return value;
  if (Array.isArray(value)) return value.map(Decode);
  if ("$literal" in value) return value.$literal === "undefined" ? undefined : Number(value.$literal);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, Decode(each)]));
}
