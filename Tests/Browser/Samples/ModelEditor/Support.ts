import type { Page } from "puppeteer-core";
import { JsonOf } from "../../../Samples/ModelEditor/Models";
import { Download, OpenSample, TempFile, type IPageOptions } from "../../Harness";
import { Press } from "../../Lists/Support";

/** A 1 by 1 PNG. */
export const Png = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==",
  "base64",
);

/** Drawing in software takes seconds to start, so tests that look at no pixels go without. */
export function WithoutWebGL(page: Page): Promise<unknown> {
  return page.evaluateOnNewDocument(() => {
    const { getContext } = HTMLCanvasElement.prototype as any;
    HTMLCanvasElement.prototype.getContext = function (this: unknown, type: string, options: unknown) {
      return type.startsWith("webgl") ? null : getContext.call(this, type, options);
    } as never;
  });
}

export const OpenEditor = (options?: IPageOptions): Promise<Page> =>
  OpenSample("ModelEditor", { viewport: { width: 900, height: 640 }, beforeLoad: WithoutWebGL, ...options });

export const Shows = (page: Page, text: string): Promise<unknown> =>
  page.waitForFunction((text) => document.body.textContent.includes(text), {}, text);

export const Rows = (page: Page, state = ""): Promise<string[]> =>
  page.$$eval(`[role=treeitem]${state}`, (rows) => rows.map((row) => row.textContent));

export const Select = (page: Page, name: string): Promise<void> => page.click(`[role=treeitem] ::-p-text(${name})`);

export async function Choose(page: Page, menu: string, item: string): Promise<void> {
  await page.click(`header button::-p-text(${menu})`);
  await page.click(`[role^=menuitem] ::-p-text(${item})`);
}

const Field = (label: string) => `[aria-label=Inspector] input[aria-label='${label}'][type=text]`;

export const ValueOf = (page: Page, label: string): Promise<string> =>
  page.$eval(Field(label), (input) => (input as HTMLInputElement).value);

export async function Enter(page: Page, label: string, text: string): Promise<void> {
  await page.click(Field(label));
  await Press(page, "Control+a");
  await page.keyboard.type(`${text}\n`);
}

/** Answers the file picker that `action` opens. */
export async function Pick(page: Page, action: () => unknown, files: Record<string, string | Buffer>): Promise<void> {
  // The browser's own picker stays shut, and the input that asked for it gets the files.
  await page.evaluate(() =>
    addEventListener("click", (event) => (event.target as Element).matches("[type=file]") && event.preventDefault()),
  );
  await action();
  const input = await page.waitForSelector("input[type=file]");
  await input!.uploadFile(...Object.entries(files).map(([name, content]) => TempFile(name, content)));
  await page.waitForFunction(
    () => !document.querySelector("[type=file]") && !/Opening…/.test(document.body.textContent),
  );
}

export const OpenFiles = (page: Page, files: Record<string, string | Buffer>): Promise<void> =>
  Pick(page, () => page.click("[aria-label='Open a model']"), files);

export async function Export(page: Page): Promise<{ name: string; bytes: Buffer; json: any }> {
  const file = await Download(() => Press(page, "Control+s"));
  return { ...file, json: JsonOf(file.bytes) };
}
