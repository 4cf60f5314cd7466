import type { Page } from "puppeteer-core";
import type { IAnimateOptions } from "lithium-ts/Utils";
import { OpenPage, TestIn } from "./Harness";

interface IStage {
  Show(ids: string, options?: IAnimateOptions): void;
  /** Puts every animation at a share of its time. They last long enough never to move by themselves. */
  Seek(share: number): void;
  Finish(): Promise<void>;
  /** Each row's id, distance from the top of the list and opacity, and whether it is inert. */
  Rows(): string[];
  log: string[];
}

declare const stage: IStage;

async function OpenList(ids: string, style = {}): Promise<Page> {
  const page = await OpenPage();
  await page.evaluate(
    (first, listStyle) => {
      const { Common, Mount, MutableValue, OnDestroy, Utils, WithState } = Lithium;
      const duration = 1e9;
      const shown = new MutableValue<[string, IAnimateOptions?]>([first]);
      const log: string[] = [];
      const Row = (id: string) => {
        OnDestroy(() => log.push(`-${id}`));
        return Common.Element("button", { id, onClick: () => log.push(id), style: { height: 40, flex: "none" } }, id);
      };
      const List = () =>
        Common.Element(
          "main",
          { style: { display: "flex", flexDirection: "column", width: 200, margin: 30, ...listStyle } },
          Utils.ForEach(shown.Value[0], String, Row),
        ).Manipulate(Utils.AnimateChildren({ duration, easing: "linear", ...shown.Value[1] }));
      Mount(WithState(List), document.body);
      const list = document.querySelector("main")!;
      const made: IStage = {
        log,
        Show: (next, options) => void (shown.Value = [next, options]),
        Seek(share) {
          for (const animation of document.getAnimations())
            if (animation.playState !== "paused") animation.currentTime = share * duration;
        },
        async Finish() {
          const animations = document.getAnimations();
          for (const animation of animations) animation.finish();
          await Promise.all(animations.map((animation) => animation.finished));
        },
        Rows: () =>
          [...list.querySelectorAll("button")].map((row) => {
            const top = Math.round(row.getBoundingClientRect().top - list.getBoundingClientRect().top);
            return `${row.id} ${top} ${Number(getComputedStyle(row).opacity).toFixed(2)}${row.inert ? " inert" : ""}`;
          }),
      };
      Object.assign(window, { stage: made });
    },
    ids,
    style,
  );
  return page;
}

const Show = (page: Page, ids: string, options?: IAnimateOptions) =>
  page.evaluate((next, given) => (stage.Show(next, given), stage.Rows()), ids, options);
const Seek = (page: Page, share: number) => page.evaluate((to) => (stage.Seek(to), stage.Rows()), share);
const Finish = (page: Page) => page.evaluate(() => stage.Finish().then(stage.Rows));
const Running = (page: Page) => page.evaluate(() => document.getAnimations().length);

test("the first children just appear, and a later one fades in while its siblings make room", async () => {
  const page = await OpenList("a");
  expect(await Running(page)).toBe(0);
  expect(await Show(page, "ba")).toEqual(["b 0 0.00", "a 0 1.00"]);
  expect(await Seek(page, 0.5)).toEqual(["b 0 0.50", "a 20 1.00"]);
  expect(await Finish(page)).toEqual(["b 0 1.00", "a 40 1.00"]);
  expect(await Running(page)).toBe(0);
});

test("a leaving child is destroyed at once, stays inert where it was, and goes when its animation ends", async () => {
  const page = await OpenList("abc");
  await page.focus("#c");
  expect(await Show(page, "b")).toEqual(["a 0 1.00 inert", "b 40 1.00", "c 80 1.00 inert"]);
  await page.keyboard.press("Enter");
  await page.mouse.click(100, 130);
  expect(await page.evaluate(() => [stage.log, document.activeElement!.localName])).toEqual([["-a", "-c"], "body"]);
  expect(await page.$eval("#c", (row) => row.getBoundingClientRect().width)).toBe(200);
  expect(await Seek(page, 0.75)).toEqual(["a 0 0.25 inert", "b 10 1.00", "c 80 0.25 inert"]);
  expect(await Finish(page)).toEqual(["b 0 1.00"]);
});

test("a child that comes back mid-exit is there once, is live, and turns round from the look that it had", async () => {
  const page = await OpenList("ab");
  await Show(page, "b");
  await Seek(page, 0.25);
  expect(await Show(page, "ba")).toEqual(["b 30 1.00", "a 0 0.75"]);
  expect(await Finish(page)).toEqual(["b 0 1.00", "a 40 1.00"]);
  await page.click("#a");
  expect(await page.evaluate(() => stage.log)).toEqual(["-a", "a"]);
});

test("a child that leaves mid-entrance, or moves mid-move, does not jump", async () => {
  const page = await OpenList("ab");
  await Show(page, "bac");
  expect(await Seek(page, 0.25)).toEqual(["b 30 1.00", "a 10 1.00", "c 80 0.25"]);
  expect((await Show(page, "ab")).sort()).toEqual(["a 10 1.00", "b 30 1.00", "c 80 0.25 inert"]);
  expect(await Finish(page)).toEqual(["a 0 1.00", "b 40 1.00"]);
});

test("positions are right in a scaled and scrolled list", async () => {
  const page = await OpenList("abcdef", {
    scale: "2",
    transformOrigin: "0 0",
    height: 100,
    overflow: "auto",
    overflowAnchor: "none",
    position: "relative",
  });
  await page.$eval("main", (list) => (list.scrollTop = 20));
  const before = await Seek(page, 0);
  expect((await Show(page, "acdef")).map((row) => row.replace(" inert", ""))).toEqual(before);
});

test("each part takes keyframes or can be switched off", async () => {
  const page = await OpenList("ab");
  expect(await Show(page, "bc", { enter: false, move: false })).toEqual(["b 0 1.00", "c 40 1.00"]);
  expect(await Show(page, "b", { enter: [{ opacity: 0.2 }, { opacity: 0.6 }] })).toEqual([
    "b 0 1.00",
    "c 40 0.60 inert",
  ]);
  expect(await Show(page, "a", { disabled: true })).toEqual(["a 0 1.00"]);
  expect(await Running(page)).toBe(0);
});

test("an easing that the browser refuses is reported, and leaves no child behind", async () => {
  const page = await OpenList("abc");
  await expect(Show(page, "c", { easing: "bouncy" })).rejects.toThrow(/easing|bouncy|TypeError/i);
  expect(await Seek(page, 0)).toEqual(["c 0 1.00"]);
});

test("children outside the window are not animated", async () => {
  const page = await OpenList("abcdefghijklmnopqrstuvwxyz");
  await Show(page, "abcdefghijklmnopqrstuvzyA");
  expect([await Running(page), await page.$("#w")]).toEqual([0, null]);
});

TestIn("chromium")("for a user who prefers reduced motion, changes show at once", async () => {
  const page = await OpenList("ab");
  await page.emulateMediaFeatures([{ name: "prefers-reduced-motion", value: "reduce" }]);
  expect(await Show(page, "bc")).toEqual(["b 0 1.00", "c 40 1.00"]);
  expect(await Running(page)).toBe(0);
});

test("cloned rows of a MutableList and content of a portal are animated too, and end by themselves", async () => {
  const page = await OpenPage();
  const counts = await page.evaluate(() => {
    const { Common, Layout, Mount, MutableList, Portals, Utils } = Lithium;
    const items = new MutableList(["a", "b", "c"]);
    const link = new Portals.Link();
    const rows = Utils.ForEach(items, String, (item) => Common.Element("p", item));
    Mount(
      [Layout.Col(rows), Portals.Anchor(link)].map((list, i) => list.Id(i).Manipulate(Utils.AnimateChildren())),
      document.body,
    );
    items.RemoveAt(2);
    const leaving = document.querySelectorAll("p[inert]").length;
    const toast = Mount(Portals.Portal(Common.Element("aside", "toast"), link), document.body);
    return Promise.resolve().then(() => {
      const entering = document.querySelector("aside")!.getAnimations().length;
      toast.Dispose();
      return [leaving, entering, document.querySelectorAll("aside[inert]").length];
    });
  });
  expect(counts).toEqual([1, 1, 1]);
  await page.waitForFunction(() => document.body.textContent === "ab");
});

test("a number glides on real frames in an iframe, whose clock differs", async () => {
  const page = await OpenPage();
  const values = await page.evaluate(() => {
    const { Async, Mount, MutableValue, WithState } = Lithium;
    const frame = document.body.appendChild(document.createElement("iframe"));
    const target = new MutableValue(0);
    const seen: number[] = [];
    return new Promise<number[]>((resolve) => {
      const Body = () => {
        if (seen[seen.push(Async.Transition(target.Value, 200)) - 1] === 1) resolve(seen);
        return null;
      };
      Mount(WithState(Body), frame.contentDocument!.body);
      target.Value = 1;
    });
  });
  expect(values).toEqual(values.toSorted((a, b) => a - b));
  expect([values[0], values.at(-1)]).toEqual([0, 1]);
});
