import type { Frame, Page } from "puppeteer-core";
import { OpenPage, type IBlankPageOptions } from "../Harness";

/** A field by name, with its first value and its options. */
export type Spec = [name: string, value: unknown, options?: object];

declare global {
  /** What `OpenField` leaves in the page. */
  const probe: { source: { Value: any }; changes: any[]; commits: any[]; root: import("lithium-ts").IRoot };
}

/** A page with one labelled field, 400 px wide, whose writes and commits are recorded. */
export async function OpenField(spec: Spec, options?: IBlankPageOptions): Promise<Page> {
  const page = await OpenPage(options);
  await page.evaluate(([name, value, options]) => {
    const source = new Lithium.MutableValue(value);
    const [changes, commits]: unknown[][] = [[], []];
    source.Subscribe(() => changes!.push(source.Value));
    const onCommit = (value: unknown) => commits!.push(value);
    const field = (Lithium.Fields as any)[name](source, { label: "Size", onCommit, ...options });
    const root = Lithium.Mount(field.WithStyle({ width: 400, margin: "100px 200px" }), document.body);
    Object.assign(window, { probe: { source, changes, commits, root } });
  }, spec);
  return page;
}

/** Goes by way of JSON, as Firefox's protocol loses an object that occurs twice in an answer. */
export async function Probe(page: Page): Promise<{ value: any; changes: any[]; commits: any[] }> {
  const Read = () => JSON.stringify({ value: probe.source.Value, changes: probe.changes, commits: probe.commits });
  return JSON.parse(await page.evaluate(Read));
}

/** A point in an element, by shares of its size. */
export async function PointIn(page: Page | Frame, selector: string, x = 0.5, y = 0.5): Promise<[number, number]> {
  const box = (await (await page.$(selector))!.boundingBox())!;
  return [Math.round(box.x + box.width * x), Math.round(box.y + box.height * y)];
}

/** Presses the mouse in an element, and returns a function that moves it to an offset from there. */
export async function Grab(page: Page, selector: string, x?: number, y?: number) {
  const [left, top] = await PointIn(page, selector, x, y);
  await page.mouse.move(left, top);
  await page.mouse.down();
  return (dx: number, dy = 0, steps = 1) => page.mouse.move(left + dx, top + dy, { steps });
}

/** Selects the text of a box, and types over it. */
export async function TypeOver(page: Page, text: string, selector = Box): Promise<void> {
  await page.$eval(selector, (box: any) => (box.focus(), box.select()));
  await page.keyboard.press("Backspace");
  await page.keyboard.type(text);
}

export const Frames = (page: Page, count = 2) =>
  page.evaluate(async (count) => {
    while (count--) await new Promise(requestAnimationFrame);
  }, count);

export const Box = "input[type=text], textarea";
export const Rail = "div:has(> [type=range])";
export const BoxText = (page: Page) => page.$eval(Box, (box: any) => box.value as string);
