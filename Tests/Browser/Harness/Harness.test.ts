import type { ElementHandle } from "puppeteer-core";
import { Download, OpenPage, OpenSample, Serve, TakePageErrors, TempFile, TestIn } from ".";

test("a page has the library, an empty body and the keyboard", async () => {
  const page = await OpenPage();
  const seen = await page.evaluate(() => [typeof Lithium.Mount, document.body.innerHTML, document.hasFocus()]);
  expect(seen).toStrictEqual(["function", "", true]);
});

test("arguments, keys and clicks reach the page", async () => {
  const page = await OpenPage({ body: "<input>" });
  await page.click("input");
  await page.keyboard.type("abc");
  expect(await page.evaluate(({ tag }) => document.querySelector(tag)!.value, { tag: "input" as const })).toBe("abc");
});

test.each([1, 2])("storage starts empty in each test (%i)", async () => {
  const page = await OpenPage();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  await page.evaluate(() => localStorage.setItem("seen", "yes"));
});

test("uncaught errors and unhandled rejections are collected", async () => {
  const script = `setTimeout(() => { throw new Error("thrown"); }); Promise.reject(new Error("rejected"));`;
  const page = await OpenPage({ body: `<script src="${Serve("/fail.js", script)}"></script>` });
  const errors = (await TakePageErrors(page)).sort();
  expect(errors).toEqual(["rejected", "thrown"]);
});

test("a page's policy is in force, and a violation counts as an error", async () => {
  const page = await OpenPage({
    headers: { "Content-Security-Policy": "default-src 'self'" },
    body: `<p style="display: none">`,
  });
  expect(await page.$eval("p", (p) => getComputedStyle(p).display)).toBe("block");
  expect(await TakePageErrors(page)).toEqual([expect.stringMatching(/Content.Security.Policy/)]);
});

test("a picked file can be downloaded again, byte for byte and more than once", async () => {
  const bytes = Buffer.from([0xff, 0xfe, 0x7b, 0, 0x7d, 0]);
  const page = await OpenPage({ body: `<input type="file"><a download="saved.json">Save</a>` });
  const input = (await page.$("input")) as ElementHandle<HTMLInputElement>;
  await input.uploadFile(TempFile("picked.json", bytes));
  await input.evaluate(({ files }) => (document.querySelector("a")!.href = URL.createObjectURL(files![0]!)));
  expect(await Download(() => page.click("a"))).toEqual({ name: "saved.json", bytes });
  expect(await Download(() => page.click("a"))).toEqual({ name: "saved.json", bytes });
});

TestIn("chromium")("a page can prefer the dark scheme", async () => {
  const page = await OpenPage({ colorScheme: "dark" });
  expect(await page.evaluate(() => matchMedia("(prefers-color-scheme: dark)").matches)).toBe(true);
});

test("a sample that does not exist is named in the error", async () => {
  await expect(OpenSample("Nothing")).rejects.toThrow("There is no Samples/Nothing/Main.ts");
});
