import { OpenPage } from "../Harness";
import { ClickRow, OpenView, Press } from "./Support";

const count = 100_000;

test("of 100,000 uneven rows few are in the DOM, and they fill the view wherever it is scrolled", async () => {
  const page = await OpenView({ count, rows: "uneven" });
  for (const part of [0, 0.37, 1, 0.8]) {
    const seen = await page.evaluate(async (part) => {
      view.Scroller().scrollTop = view.Scroller().scrollHeight * part;
      await view.Settle();
      const boxes = view.InView().map(([name]) => view.Row(name).getBoundingClientRect());
      const isSeamless = boxes.every((box, i) => !i || Math.abs(box.top - boxes[i - 1]!.bottom) < 0.6);
      return { isFew: view.Rows().length < 30, isSeamless, isFull: boxes[0]!.top <= 1 && boxes.at(-1)!.bottom >= 239 };
    }, part);
    expect(seen).toEqual({ isFew: true, isSeamless: true, isFull: true });
    if (part === 1) expect(await page.evaluate(() => view.InView().at(-1)![0])).toBe("99999");
  }
});

test("ScrollTo puts a row that was never measured where it is asked to", async () => {
  const page = await OpenView({ count, rows: "uneven" });
  const errors = await page.evaluate(async () => {
    const Land = async (id: string, align?: "start" | "center" | "end") => {
      view.handle.ScrollTo(id, { align });
      await view.Settle();
      return view.Row(id).getBoundingClientRect();
    };
    const centred = await Land("20004", "center");
    return [
      centred.top + centred.height / 2 - 120,
      (await Land("70003", "start")).top,
      (await Land("40002", "end")).bottom - 240,
      (await Land("99999")).bottom - 240,
      (await Land("501")).top,
    ];
  });
  for (const error of errors) expect(Math.abs(error)).toBeLessThanOrEqual(1);
});

test("scrolling up through rows that were never measured does not jump", async () => {
  const page = await OpenView({ count, rows: "uneven" });
  const steps = await page.evaluate(async () => {
    view.handle.ScrollTo("5000", { align: "start" });
    const steps: number[] = [];
    for (let i = 0; i < 8; i++) {
      const [name, top] = view.InView()[0]!;
      view.Scroller().scrollTop -= 150;
      await view.Settle();
      steps.push(view.Row(name).getBoundingClientRect().top - top);
    }
    return steps;
  });
  for (const step of steps) expect(Math.abs(step - 150)).toBeLessThanOrEqual(1);
});

test("what is in view stays there when rows come, go or grow above it", async () => {
  const page = await OpenView({ count: 1000 });
  const [before, ...after] = await page.evaluate(async () => {
    view.handle.ScrollTo("500", { align: "start" });
    const seen = [view.InView()];
    for (const Edit of [
      () => view.items.Insert(3, { name: "new" }),
      () => view.items.RemoveAll((_, index) => index > 5 && index < 400),
      () => (view.Row("498").style.height = "90px"),
    ]) {
      Edit();
      await view.Settle();
      seen.push(view.InView());
    }
    return seen;
  });
  expect(after).toEqual([before, before, before]);
});

test("the focused row survives scrolling away, and the next key comes back to it", async () => {
  const page = await OpenView({ count });
  await ClickRow(page, "3");
  await page.mouse.wheel({ deltaY: 5000 });
  await page.waitForFunction(() => Number(view.InView()[0]?.[0]) > 5);
  await page.evaluate(() => ((view.Scroller().scrollTop = 1e6), view.Settle()));
  expect(await page.evaluate(() => view.Focused())).toBe("3");
  await Press(page, "ArrowDown");
  expect(await page.evaluate(() => [view.Focused(), view.InView()[0]![0]])).toEqual(["4", "4"]);
});

test("the paging keys, the ends and type-ahead reach rows that are not in the DOM", async () => {
  const page = await OpenView({ count });
  await Press(page, "Tab");
  const seen: (string | undefined)[] = [];
  for (const keys of [["PageDown", "PageDown"], ["End"], ["PageUp"], ["Home"], ["7", "7", "0", "0", "1"]]) {
    await Press(page, ...keys);
    seen.push(await page.evaluate(() => view.InView().find(([name]) => name === view.Focused())?.[0]));
  }
  expect(seen).toEqual(["18", "99999", "99990", "0", "77001"]);
});

test("a view that is asked to scroll while hidden is there once shown", async () => {
  const page = await OpenView({ count, rows: "uneven" });
  const first = await page.evaluate(async () => {
    view.host.hidden = true;
    await view.Settle();
    view.handle.ScrollTo("800", { align: "start" });
    view.host.hidden = false;
    await view.Settle();
    return view.InView()[0]![0];
  });
  expect(first).toBe("800");
});

test("a view with no height of its own still shows few rows", async () => {
  const page = await OpenView({ count });
  const shown = await page.evaluate(async () => {
    (view.host.firstChild as HTMLElement).style.height = "";
    await view.Settle();
    return view.Rows().length;
  });
  expect(shown).toBeGreaterThan(28);
  expect(shown).toBeLessThan(50);
});

test("a list that shrinks while scrolled to its end shows what is left", async () => {
  const page = await OpenView({ count });
  const names = await page.evaluate(() => {
    view.handle.ScrollTo("99999");
    view.items.RemoveAll((_, index) => index > 2);
    return view.InView().map(([name]) => name);
  });
  expect(names).toEqual(["0", "1", "2"]);
});

test("from inside a branch that closes or goes, the view goes to where that begins", async () => {
  const page = await OpenPage();
  const firsts = await page.evaluate(async () => {
    const { Layout, Mount, MutableDictionary, MutableList, Utils } = Lithium;
    const [top, open] = [new MutableList([..."ABCDE"]), new MutableDictionary<string | number, boolean>()];
    const ChildrenOf = (name: string) => (name[1] ? undefined : Array.from({ length: 200 }, (_, i) => name + i));
    const tree = Layout.TreeView(top, String, ChildrenOf, String, { open, initiallyOpen: true });
    Mount(tree.WithStyle({ height: 300 }), document.body);
    const scroller = document.querySelector("[data-scroll]")!;
    const Frames = () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    const FirstAfter = async (row: number, change: () => void) => {
      await Frames();
      scroller.scrollTop = row * document.querySelector<HTMLElement>("[role=treeitem]")!.offsetHeight;
      await Frames();
      change();
      await Frames();
      const { X, Y } = Utils.BoundsOf(scroller);
      return document.elementFromPoint(X + 100, Y + 10)!.closest("[role=treeitem]")!.textContent;
    };
    return [await FirstAfter(350, () => open.Set("B", false)), await FirstAfter(350, () => top.Remove("C"))];
  });
  expect(firsts).toEqual(["B", "D"]);
});
