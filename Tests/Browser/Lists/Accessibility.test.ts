import axe from "axe-core";
import { TestIn } from "../Harness";
import { ClickRow, OpenView, Press, type IViewSetup } from "./Support";

const views: [string, IViewSetup][] = [
  ["listbox", { count: 1000 }],
  ["grid", { count: 1000, rows: "fields" }],
  ["tree", {}],
  ["treegrid", { rows: "fields" }],
  ["empty list", { count: 0 }],
];

describe.each(["light", "dark"] as const)("in the %s theme", (scheme) => {
  test.each(views)("axe finds nothing in the %s", async (_, setup) => {
    const options = { selectionMode: "multiple", reorderable: true, empty: "Nothing" } as const;
    const page = await OpenView({ ...setup, scheme, options });
    await page.evaluate(axe.source);
    const Check = (): Promise<string[]> =>
      page.evaluate(async () => {
        const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(view.host);
        return violations.map(({ id, nodes }) => `${id}: ${nodes[0]!.failureSummary}`);
      });
    await page.evaluate(() => void (view.selection.Value = ["1", "b"]));
    expect(await Check()).toEqual([]);
    await Press(page, "Tab");
    expect(await Check()).toEqual([]);
  });
});

TestIn("chromium")("in forced colours, a selected row differs from the others", async () => {
  const page = await OpenView({});
  const session = await page.createCDPSession();
  await session.send("Emulation.setEmulatedMedia", { features: [{ name: "forced-colors", value: "active" }] });
  await ClickRow(page, "b");
  await page.click("button");
  const outlines = await page.evaluate(() => ["a", "b"].map((name) => getComputedStyle(view.Row(name)).outlineStyle));
  expect(outlines).toEqual(["none", "solid"]);
});

test("a view works under a strict Content-Security-Policy", async () => {
  const page = await OpenView({}, { headers: { "Content-Security-Policy": "default-src 'self'" } });
  expect(await page.evaluate(() => getComputedStyle(view.Row("d")).paddingLeft)).toBe("38px");
});
