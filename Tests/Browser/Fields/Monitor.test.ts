import { OpenPage } from "../Harness";
import { Frames } from "./Support";

test.each([{ display: "none" }, { marginTop: "3000px" }])(
  "under %j a monitor reads nothing until it is back",
  async (style) => {
    const page = await OpenPage({ body: "<main></main><aside></aside>" });
    const reads = await page.evaluateHandle(() => {
      const reads = { hidden: 0, seen: 0, tracked: new Lithium.MutableValue(0) };
      const { Monitor } = Lithium.Fields;
      Lithium.Mount(
        Monitor(() => reads.seen++, { interval: 1 }),
        document.querySelector("main")!,
      );
      const hidden = Monitor(() => (reads.hidden++, reads.tracked.Value), { interval: 1, graph: true });
      Lithium.Mount(hidden, document.querySelector("aside")!);
      return reads;
    });
    await page.$eval("aside", (aside, style) => void Object.assign(aside.style, style), style);
    await Frames(page, 4);
    await reads.evaluate((reads) => {
      reads.hidden = reads.seen = 0;
      reads.tracked.Value = 7;
    });
    // The monitor that stays in view is the clock.
    await page.waitForFunction((reads) => reads.seen > 20, {}, reads);
    expect(await reads.evaluate((reads) => reads.hidden)).toBe(0);
    await page.$eval("aside", (aside) => aside.removeAttribute("style"));
    await page.waitForFunction(() => document.querySelector("aside")!.textContent === "7");
  },
);
