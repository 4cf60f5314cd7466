// A page's uncaught errors, unhandled rejections and policy violations fail the test, unless the test takes them.
import { setTimeout as Sleep } from "node:timers/promises";
import type { Page } from "puppeteer-core";

const watched = new Map<Page, unknown[]>();

export function WatchForErrors(page: Page): void {
  const errors: unknown[] = [];
  watched.set(page, errors);
  page.on("pageerror", (error) => errors.push(error));
  // Firefox reports a Content-Security-Policy violation as a page error, Chromium only on the console.
  page.on("console", (message) => {
    if (message.type() === "error" && message.text().includes("Content Security Policy")) errors.push(message.text());
  });
}

/** Waits for the errors that are on their way. A page that is closed, hung or showing a dialog cannot answer. */
async function Drain(page: Page): Promise<unknown[]> {
  const settled = page.evaluate(() => new Promise((done) => setTimeout(() => setTimeout(done)))).catch(() => {});
  await Promise.race([settled, Sleep(5000, undefined, { ref: false })]);
  return watched.get(page)?.splice(0) ?? [];
}

/** The messages of the page's uncaught errors so far. These no longer fail the test. */
export async function TakePageErrors(page: Page): Promise<string[]> {
  return (await Drain(page)).map(MessageOf);
}

/** The message as it was thrown, without the words that each browser puts before it. */
function MessageOf(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  return text.replace(/^(Uncaught (\(in promise\) )?)?(\w*Error: )?/, "");
}

/** Stops watching every page, and throws if any had an error that was not taken. */
export async function ThrowPageErrors(): Promise<void> {
  const errors = (await Promise.all([...watched.keys()].map(Drain))).flat();
  watched.clear();
  const texts = errors.map((error) => (error instanceof Error && error.stack) || String(error));
  if (texts.length > 0) throw new Error(`Uncaught in the page:\n${texts.join("\n")}`);
}
