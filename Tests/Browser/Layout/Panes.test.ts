import type { Page } from "puppeteer-core";
import { BoxOf, Click, Focused, Hosts, OpenStage, Press, type Host } from "./Stage";

/** A foldout or tabs around an input and a scroll area. `values.shown` says whether they show. */
async function OpenPane(sort: "Foldout" | "Tabs", host?: Host): Promise<Page> {
  const page = await OpenStage(host);
  await page.evaluate((sort) => {
    const { Common, Layout, MutableValue } = Lithium;
    const shown = (stage.values.shown = new MutableValue<any>(sort === "Foldout" || "a"));
    const content = [
      Common.Element("input", { "aria-label": "Name" }),
      Layout.Scroll(Layout.Box().WithStyle({ height: 900 })).WithStyle({ height: 50 }),
    ];
    const tabs = [
      { id: "a", label: "First", content },
      { id: "b", label: "Second", content: "Text" },
    ];
    const pane =
      sort === "Tabs" ? Layout.Tabs(tabs, { selected: shown }) : Layout.Foldout("First", content, { open: shown });
    stage.Show([pane, stage.Button("After")]);
  }, sort);
  return page;
}

describe.each(["Foldout", "Tabs"] as const)("%s", (sort) => {
  test.each(Hosts)("in %s, hidden content cannot be focused, and keeps its text and scroll position", async (host) => {
    const page = await OpenPane(sort, host);
    await Click(page, "input");
    await Press(page, "h", "i");
    await page.evaluate(() => void (stage.Find("[data-scroll]").scrollTop = 120));
    await Click(page, sort === "Tabs" ? "Second" : "First");
    await page.evaluate(() => stage.Find("input").focus());
    await Press(page, ...(sort === "Tabs" ? ["Tab", "Tab"] : ["Tab"]));
    expect(await Focused(page)).toBe("After");
    await Click(page, "First");
    const kept = await page.evaluate(() => [
      (stage.Find("input") as HTMLInputElement).value,
      stage.Find("[data-scroll]").scrollTop,
    ]);
    expect(kept).toEqual(["hi", 120]);
  });

  test("content that is hidden from code hands its focus to its button", async () => {
    const page = await OpenPane(sort);
    await Click(page, "input");
    await page.evaluate((sort) => void (stage.values.shown!.Value = sort === "Tabs" && "b"), sort);
    expect(await Focused(page)).toBe("First");
  });
});

test("Enter and Space fold a foldout", async () => {
  const page = await OpenPane("Foldout");
  await Press(page, "Tab", "Enter");
  expect(await page.evaluate(() => stage.values.shown!.Value)).toBe(false);
  await Press(page, "Space");
  expect(await page.evaluate(() => stage.values.shown!.Value)).toBe(true);
});

test.each([
  ["ltr", "ArrowRight", "C"],
  ["ltr", "ArrowLeft", "D"],
  ["ltr", "End ArrowRight", "A"],
  ["ltr", "End Home", "A"],
  ["rtl", "ArrowLeft", "C"],
])("in %s tabs, %s selects %s, past the disabled one", async (dir, keys, label) => {
  const page = await OpenStage();
  await page.evaluate((dir) => {
    stage.container.dir = dir;
    stage.Show(Lithium.Layout.Tabs([..."ABCD"].map((id) => ({ id, label: id, content: "", disabled: id === "B" }))));
  }, dir);
  await Press(page, "Tab", ...keys.split(" "));
  const selected = await page.evaluate(() => stage.Find("[aria-selected=true]").textContent);
  expect([await Focused(page), selected]).toEqual([label, label]);
});

test("tabs with a height scroll their content under the row, which keeps its own", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Layout } = Lithium;
    const content = Layout.Box().WithStyle({ height: 900 });
    stage.Show(Layout.Tabs([{ id: 1, label: "First", content }]).WithStyle({ height: 200 }));
  });
  expect((await BoxOf(page, "[role=tabpanel]")).bottom).toBe(200);
  expect((await BoxOf(page, "[role=tabpanel]>*")).height).toBe(900);
});

test("the controls of fields stay in one column through nested foldouts", async () => {
  const page = await OpenStage();
  const lefts = await page.evaluate(() => {
    const { Fields, Layout } = Lithium;
    const field = Fields.TextField({ initialValue: "" }, { label: "Name" });
    const Around = (inner: typeof field) => Layout.Foldout("Group", [field, inner], { initiallyOpen: true });
    stage.Show(Layout.Col(field, Around(Around(Around(field)))).WithStyle({ width: 300 }));
    return [...document.querySelectorAll("input")].map((input) => Math.round(input.getBoundingClientRect().left));
  });
  expect(lefts).toEqual([108, 108, 108, 108, 108]);
});
