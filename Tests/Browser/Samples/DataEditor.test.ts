import type { ElementHandle, Page } from "puppeteer-core";
import { Violations } from "../Editor/Axe";
import { Download, OpenSample, TempFile, TestIn } from "../Harness";
import { Press } from "../Lists/Support";

const Cell = (row: number, column: number): string =>
  `[aria-rowindex="${row + 2}"] > [role=gridcell][aria-colindex="${column + 2}"]`;

const TextOf = (page: Page, selector: string): Promise<string> =>
  page.$eval(selector, ({ textContent }) => textContent);

const WaitForText = (page: Page, selector: string, text: string): Promise<unknown> =>
  page.waitForFunction(
    (selector, text) => document.querySelector(selector)?.textContent.includes(text),
    { timeout: 50_000 },
    selector,
    text,
  );

async function Start(options?: Parameters<typeof OpenSample>[1]): Promise<Page> {
  const page = await OpenSample("DataEditor", options);
  await page.waitForSelector(Cell(0, 0));
  return page;
}

/** Drops a file of a text and so many rows after it. It is made in the page, so a large one need not be sent there. */
const Drop = (page: Page, name: string, head: string, row = "", count = 0): Promise<void> =>
  page.evaluate(
    (name, head, row, count) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([head, row.repeat(count)], name));
      const event = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
      document.querySelector("main")!.dispatchEvent(event);
    },
    name,
    head,
    row,
    count,
  );

test("a picked UTF-16 file is edited by keyboard, and only the edits differ in the saved bytes", async () => {
  const File = (...lines: string[]): Buffer => Buffer.from(`\uFEFFLager\r\n\r\n${lines.join("\r\n")}\r\n`, "utf16le");
  const page = await Start();
  // No test can work the system's own dialog.
  await page.evaluate(() =>
    document.addEventListener("click", (event) => event.target instanceof HTMLInputElement && event.preventDefault()),
  );
  await Press(page, "Control+o");
  const input = (await page.waitForSelector("input[type=file]")) as ElementHandle<HTMLInputElement>;
  await input.uploadFile(TempFile("mine.csv", File("Name;Nr;Preis", '"Ann";007;1,50', "Bo;010;2,00")));
  await WaitForText(page, "h1", "mine.csv");

  await page.keyboard.type("Zoë");
  await Press(page, "Enter", "ArrowRight", "ArrowRight");
  await page.keyboard.type("2.5");
  expect(await Download(() => Press(page, "Control+s"))).toEqual({
    name: "mine.csv",
    bytes: File("Name;Nr;Preis", '"Zoë";007;1,50', "Bo;010;2,50"),
  });
});

test("rows are filtered, inserted, typed in and deleted by keys, and all of it is undone", async () => {
  const page = await Start();
  await Press(page, "Control+f");
  await page.keyboard.type("cable");
  await WaitForText(page, "footer", "2 of 24 rows");
  await Press(page, "Enter", "Control+i");
  await page.keyboard.type("0404");
  await Press(page, "Enter");
  expect(await TextOf(page, Cell(1, 0))).toBe("0404");
  await Press(page, "Control+Shift+Backspace");
  await WaitForText(page, "footer", "2 of 24 rows");
  await Press(page, "Control+z", "Control+z", "Control+z");
  expect([await TextOf(page, Cell(1, 0)), await TextOf(page, "h1")]).toEqual(["0403", "stock.csv"]);
});

test("a right click offers the commands for the row under it", async () => {
  const page = await Start();
  await page.click(Cell(2, 1), { button: "right" });
  await page.waitForSelector("[role=menu]");
  await page.keyboard.type("Delete");
  await Press(page, "Enter");
  expect(await TextOf(page, Cell(2, 0))).toBe("0021");
});

test("a 50 MB file shows its progress, can be cancelled, and opens whole", async () => {
  const row = `0042,"A name, of some length",1249.99,${"and a note that goes on ".repeat(6)}\n`;
  const count = Math.ceil((50 * 1024 * 1024) / row.length);
  const page = await Start();
  // The key comes from the page, since the file may be open before one from outside arrives.
  await page.evaluate(() => {
    const observer = new MutationObserver(() => {
      if (!Number(document.querySelector("dialog [role=progressbar]")?.getAttribute("aria-valuenow"))) return;
      observer.disconnect();
      setTimeout(() => {
        [...document.querySelectorAll<HTMLElement>("dialog button")].at(-1)!.click();
        document.body.dataset.cancelled = "";
      });
    });
    observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  });
  await Drop(page, "cancelled.csv", "code,name,price,note\n", row, count);
  await page.waitForSelector("[data-cancelled]");
  expect([await page.$("dialog"), await TextOf(page, "h1")]).toEqual([null, "stock.csv"]);

  await Drop(page, "large.csv", "code,name,price,note\n", row, count);
  await WaitForText(page, "h1", "large.csv");
  expect((await TextOf(page, "footer [role=status]")).replace(/\D/g, "")).toBe(String(count));
  await Press(page, "Control+End");
  await page.waitForSelector(Cell(count - 1, 3));
  expect((await page.$$("[role=row]")).length).toBeLessThan(80);
});

TestIn("chromium").each(["light", "dark"] as const)("axe finds nothing in the %s theme", async (colorScheme) => {
  const page = await Start({ colorScheme });
  await Drop(page, "unsure.csv", "name;weight\nAnn;1,234\n");
  await WaitForText(page, "main", "may mean");
  await Drop(page, "empty.csv", "");
  await WaitForText(page, "main", "It is empty");
  expect(await Violations(page)).toEqual([]);
  await page.click("footer button");
  await page.waitForSelector("dialog[open]");
  expect(await Violations(page)).toEqual([]);
});
