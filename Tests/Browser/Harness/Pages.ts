// Opens a page with the library in it, or a sample.
import { stop } from "esbuild";
import type { Page, Viewport } from "puppeteer-core";
import { BundleLibrary, BundleSample } from "../../../Scripts/Bundle";
import { ReadSample } from "../../../Scripts/Samples/Catalog";
import { PageCss, RenderPage } from "../../../Scripts/Samples/Page";
import { BrowserName, NewPage, Serve } from "./Session";
import { WebKitPage } from "./WebKit/Page";

export interface IPageOptions {
  /** Response headers of the page, such as `Content-Security-Policy`. Its script needs `script-src 'self'`. */
  headers?: Record<string, string>;
  /** 1000 by 700 unless given. */
  viewport?: Viewport;
  /** Chromium only: see `TestIn`. */
  colorScheme?: "light" | "dark";
  /** The value of `process.env.NODE_ENV` in the bundle; `development` unless given. */
  mode?: "development" | "production";
  /** Added to the page's address, such as `?file=a` or `#/settings`. */
  suffix?: string;
  /** Runs before the page loads: the place to listen to its console or call `evaluateOnNewDocument`. */
  beforeLoad?: (page: Page) => unknown;
}

export interface IBlankPageOptions extends IPageOptions {
  /** Markup for the page's body. */
  body?: string;
}

const bundles = new Map<string, Promise<string>>();
let opened = 0;

afterAll(() => stop());

/** Opens an empty page in which the global `Lithium` is the whole library, built from source. */
export async function OpenPage(options: IBlankPageOptions = {}): Promise<Page> {
  const script = await ServeBundle("lithium", options, BundleLibrary);
  const page = await Open(`/page-${++opened}/`, { title: "Test", script, body: options.body }, options);
  if (!(await page.evaluate(() => typeof Lithium === "object"))) {
    throw new Error("The library did not load. It threw, or the page's headers do not allow script-src 'self'.");
  }
  return page;
}

/** Opens `Samples/<name>/Main.ts`, built from source. */
export async function OpenSample(name: string, options: IPageOptions = {}): Promise<Page> {
  const sample = ReadSample(name);
  const script = await ServeBundle(name, options, (mode) => BundleSample(sample, mode));
  return Open(`/${name}/`, { title: sample.title, script }, options);
}

async function ServeBundle(name: string, options: IPageOptions, build: (mode: string) => Promise<string>) {
  const mode = options.mode ?? "development";
  const route = `/${name}.${mode}.js`;
  if (!bundles.has(route)) bundles.set(route, build(mode));
  return Serve(route, await bundles.get(route)!);
}

async function Open(route: string, parts: Parameters<typeof RenderPage>[0], options: IPageOptions): Promise<Page> {
  if (options.colorScheme && BrowserName !== "chromium") {
    throw new Error(`Only Chromium can emulate a colour scheme. Declare this test with TestIn("chromium").`);
  }
  Serve("/page.css", PageCss);
  const page = await NewPage();
  // Shorter than the test's own limit, so that a failed wait says what it waited for.
  page.setDefaultTimeout(20_000);
  await page.setViewport(options.viewport ?? { width: 1000, height: 700 });
  if (BrowserName === "chromium") {
    await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: options.colorScheme ?? "light" }]);
  }
  await options.beforeLoad?.(page);
  // WebDriver cannot run a script before a page's own, so the page loads it.
  const prelude = page instanceof WebKitPage && Serve(`${route}prelude.js`, page.prelude.join(";\n"));
  const head = prelude ? `<script src="${prelude}"></script>` : "";
  const address = Serve(route, RenderPage({ ...parts, head }), options.headers);
  await page.goto(address + (options.suffix ?? ""));
  return page;
}
