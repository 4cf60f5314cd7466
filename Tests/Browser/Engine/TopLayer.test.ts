import type { MutableValue } from "lithium-ts/Runtime";
import { OpenPage } from "../Harness";

declare const isMoved: MutableValue<boolean>;
declare const isOpen: MutableValue<boolean>;
declare const heard: string[];

/** A row that `isMoved` moves, with a dialog and a popover in that. After the rows comes a dialog that never moves. */
function ShowRow(way: string, hasMoveBefore: boolean): void {
  const { Common, Layout, Mount, MutableList, MutableValue, Portals, Utils, WithState } = Lithium;
  const { Element } = Common;
  if (!hasMoveBefore)
    for (const type of [window.Element, Document, DocumentFragment]) delete (type.prototype as any).moveBefore;
  const [isMoved, isOpen] = [new MutableValue(false), new MutableValue(false)];
  const heard: string[] = [];
  Object.assign(window, { isMoved, isOpen, heard });
  const content = [
    Element("button", { id: "more", popovertarget: "popover" }, "More"),
    Element("div", { id: "popover", popover: "auto" }, Element("input", { onBlur: () => heard.push("blur") })),
  ];
  const row = Layout.Box(
    Element("button", { id: "opener", onClick: () => (isOpen.Value = true) }, "Open"),
    Layout.Dialog("Title", content, { open: isOpen }),
  );
  const Item = (id: string) => (id === "row" ? row : Common.Text(id));
  const list = new MutableList(["row", "a", "b"]);
  isMoved.Subscribe(() => list.Move(0, 2));
  const link = new Portals.Link();
  const [anchor, portal] = [Portals.Anchor(link), Portals.Portal(row, link)];
  const ways: Record<string, () => any> = {
    "a reorder": () => list.Select((id) => Item(id).Id(id)),
    ForEach: () => Utils.ForEach(list, String, Item),
    "an animation": () => Layout.Box(Utils.ForEach(list, String, Item)).Manipulate(Utils.AnimateChildren()),
    "an anchor that moves": () => [
      portal,
      Layout.Box(!isMoved.Value && anchor),
      "ab",
      Layout.Box(isMoved.Value && anchor),
    ],
    "a second anchor": () => [portal, anchor, "ab", isMoved.Value && anchor],
  };
  Mount([Layout.Box(WithState(ways[way]!)), Element("dialog", { id: "other" }, Element("textarea"))], document.body);
}

const Ways = ["a reorder", "ForEach", "an animation", "an anchor that moves", "a second anchor"];

describe.each([
  ["as the browser is", true],
  ["with no moveBefore", false],
])("%s", (_, hasMoveBefore) => {
  test.each(hasMoveBefore ? ["a reorder", "an anchor that moves"] : Ways)(
    "a dialog stays modal, and its popover open above it, through %s",
    async (way) => {
      const page = await OpenPage();
      await page.evaluate(ShowRow, way, hasMoveBefore);
      await page.click("#opener");
      await page.click("#more");
      await page.type("input", "a");
      const seen = await page.evaluate(async () => {
        for (const element of document.querySelectorAll("dialog,#popover"))
          for (const type of ["beforetoggle", "toggle", "close"])
            element.addEventListener(type, () => heard.push(type));
        const before = document.body.textContent;
        isMoved.Value = true;
        for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
        const { x, y } = document.querySelector("input")!.getBoundingClientRect();
        const layers = [...document.querySelectorAll(":modal,:popover-open")].map(({ localName }) => localName);
        return [
          document.body.textContent !== before,
          layers,
          document.elementFromPoint(x + 5, y + 5)!.localName,
          heard,
        ];
      });
      expect(seen).toEqual([true, ["dialog", "div"], "input", []]);
      await page.keyboard.type("b");
      expect(await page.$eval("input", ({ value }) => value)).toBe("ab");
      await page.click("[aria-label=Close]");
      expect(await page.evaluate(() => [isOpen.Value, document.activeElement!.id])).toEqual([false, "opener"]);
    },
  );

  test.each(["a reorder", "an anchor that moves"])("a dialog above one that moves by %s stays above", async (way) => {
    const page = await OpenPage();
    await page.evaluate(ShowRow, way, hasMoveBefore);
    await page.click("#opener");
    await page.$eval("dialog#other", (dialog) => dialog.showModal());
    await page.evaluate(() => void (isMoved.Value = true));
    await page.keyboard.type("a");
    expect(await page.$eval("textarea", ({ value }) => value)).toBe("a");
    expect(await page.$$eval(":modal", (dialogs) => dialogs.length)).toBe(2);
  });
});

test("a dialog is modal again when its anchor returns in a later update", async () => {
  const page = await OpenPage();
  const counts = await page.evaluate(async () => {
    const { Layout, Mount, Portals } = Lithium;
    const link = new Portals.Link();
    const root = Mount(Portals.Anchor(link), document.body);
    Mount(Portals.Portal(Layout.Dialog("Title", "Text", { initiallyOpen: true }), link), document.body);
    const counts = [];
    for (const child of [null, Portals.Anchor(link)]) {
      root.Update(child);
      for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
      counts.push(document.querySelectorAll(":modal").length);
    }
    return counts;
  });
  expect(counts).toEqual([0, 1]);
});
