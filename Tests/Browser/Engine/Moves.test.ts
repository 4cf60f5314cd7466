import type { MutableValue } from "lithium-ts/Runtime";
import { OpenPage } from "../Harness";

declare const isMoved: MutableValue<boolean>;
declare const heard: string[];

/** A card that `isMoved` moves, in one of the ways that the engine can. */
function ShowCard(way: string, hasMoveBefore: boolean): void {
  const { Common, Layout, Mount, MutableList, MutableValue, Portals, Utils, WithState } = Lithium;
  if (!hasMoveBefore)
    for (const type of [Element, Document, DocumentFragment]) delete (type.prototype as any).moveBefore;
  const isMoved = new MutableValue(false);
  const heard: string[] = [];
  Object.assign(window, { isMoved, heard });
  const card = Layout.Box(
    Common.Element("input", { onBlur: () => heard.push("blur"), onChange: () => heard.push("change") }),
    Common.Element("p", { id: "editable", contenteditable: true }, "editable"),
    Layout.Scroll(Layout.Box().WithStyle({ width: 900, height: 900 })).WithStyle({ width: 99, height: 99 }),
  );
  const Item = (id: string) => (id === "card" ? card : Common.Text(id));
  const list = new MutableList(["card", "a", "b"]);
  isMoved.Subscribe(() => list.Move(0, 2));
  const link = new Portals.Link();
  const anchor = Portals.Anchor(link);
  const portal = Portals.Portal(card, link);
  const ways: Record<string, () => any> = {
    "a reorder": () => list.Select((id) => Item(id).Id(id)),
    ForEach: () => Utils.ForEach(list, String, Item),
    "an anchor that moves": () => [
      portal,
      Layout.Box(!isMoved.Value && anchor),
      "ab",
      Layout.Box(isMoved.Value && anchor),
    ],
    "an anchor that moves back": () => [
      Layout.Box(isMoved.Value && anchor),
      "ab",
      Layout.Box(!isMoved.Value && anchor),
      portal,
    ],
    "a second anchor": () => [portal, anchor, "ab", isMoved.Value && anchor],
  };
  Mount(Layout.Box(WithState(ways[way]!)), document.body);
}

const Ways = ["a reorder", "ForEach", "an anchor that moves", "an anchor that moves back", "a second anchor"];

describe.each([
  ["as the browser is", true],
  ["with no moveBefore", false],
])("%s", (_, hasMoveBefore) => {
  test.each(Ways)("an input keeps its focus and selection, and a Scroll its position, through %s", async (way) => {
    const page = await OpenPage();
    await page.evaluate(ShowCard, way, hasMoveBefore);
    await page.type("input", "abcd");
    const seen = await page.evaluate(() => {
      const area = document.querySelector("[data-scroll]")!;
      const before = document.body.textContent;
      document.querySelector("input")!.setSelectionRange(1, 3);
      area.scrollTo(30, 70);
      isMoved.Value = true;
      return [document.body.textContent !== before, area.scrollLeft, area.scrollTop, heard];
    });
    expect(seen).toEqual([true, 30, 70, []]);
    await page.keyboard.type("X");
    expect(await page.$eval("input", ({ value }) => value)).toBe("aXd");
  });

  describe("editable text", () => {
    const id = "editable";
    test.each(["a reorder", "an anchor that moves"])("keeps its selection through %s", async (way) => {
      const page = await OpenPage();
      await page.evaluate(ShowCard, way, hasMoveBefore);
      const seen = await page.evaluate((id) => {
        const element = document.getElementById(id)!;
        element.focus();
        getSelection()!.setBaseAndExtent(element.firstChild!, 1, element.firstChild!, 4);
        const focused = document.activeElement;
        isMoved.Value = true;
        return [String(getSelection()), document.activeElement === focused];
      }, id);
      expect(seen).toEqual([id.slice(1, 4), true]);
    });
  });
});

test("a Scroll has its position back when its anchor returns in a later update", async () => {
  const page = await OpenPage();
  const top = await page.evaluate(() => {
    const { Layout, Mount, Portals } = Lithium;
    const link = new Portals.Link();
    const area = Layout.Scroll(Layout.Box().WithStyle({ height: 900 })).WithStyle({ height: 99 });
    Mount(Portals.Portal(area, link), document.body);
    const root = Mount(Portals.Anchor(link), document.body);
    document.querySelector("[data-scroll]")!.scrollTop = 70;
    root.Update(null);
    root.Update(Portals.Anchor(link));
    return document.querySelector("[data-scroll]")!.scrollTop;
  });
  expect(top).toBe(70);
});
