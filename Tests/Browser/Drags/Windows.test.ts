import type { Page } from "puppeteer-core";
import { TestIn } from "../Harness";
import { Click, Log, Press } from "../Layout/Stage";
import { Hold, OpenDrags } from "./Support";

// With no window manager, WebKit cannot bring a window back to the front.
const Test = TestIn("chromium", "firefox");

/** A page with an item and a target, and another window, beside it on the screen, with one of each too. */
async function Open(): Promise<[page: Page, popup: Page]> {
  const page = await OpenDrags("the document", { viewport: { width: 400, height: 300 } });
  await page.evaluate(() => {
    const Open = (): void => {
      const other = open("", "", `popup,left=${screenX + innerWidth + 50},top=${screenY + 40},width=300,height=300`)!;
      other.document.body.style.margin = "0";
      Lithium.Mount([drags.Item("Pear"), drags.Zone("There")], other.document.body);
      stage.values.other = { Value: other };
    };
    stage.Show([drags.Item("Apple", { grip: "*" }), drags.Zone("Here"), Lithium.Common.Button(Open, "Open")]);
  });
  const opened = new Promise<Page>((done) => page.once("popup", (popup) => done(popup!)));
  await Click(page, "Open");
  return [page, await opened];
}

Test("a drag by keyboard, or by two clicks, reaches another window", async () => {
  const [page, popup] = await Open();
  await page.bringToFront();
  await page.evaluate(() => stage.Find("Apple").focus());
  await Press(page, "Enter", "Tab");
  expect(await popup.evaluate(() => document.querySelector("[data-drag-preview]")?.textContent)).toBe("Apple(There)");
  await Press(page, "Enter");

  await popup.bringToFront();
  await popup.evaluate(() => document.querySelector<HTMLElement>("[role=button]")!.focus());
  await Press(popup, "Enter", "Tab", "Enter");

  await page.bringToFront();
  await Click(page, "Apple");
  await popup.bringToFront();
  await popup.mouse.click(60, 90);
  expect(await Log(page)).toEqual(["Apple>There", "Pear>Here", "Apple>There"]);
});

Test("a pointer that is held goes on into another window", async () => {
  const [page, popup] = await Open();
  // A real event tells where on the screen a point of a window is.
  const OnScreen = async (where: Page, x: number, y: number) => {
    await where.bringToFront();
    await where.evaluate(() =>
      addEventListener("mousemove", (event) => (document.title = `${event.screenX},${event.screenY}`)),
    );
    await where.mouse.move(x, y);
    await where.waitForFunction(() => document.title.includes(","));
    return (await where.evaluate(() => document.title)).split(",").map(Number) as [number, number];
  };
  const [there, here] = [await OnScreen(popup, 110, 110), await OnScreen(page, 60, 30)];
  await Hold(page, "Apple", [60, 200]);
  // A driver cannot move the pointer out of its window.
  await page.evaluate(
    ([screenX, screenY], [x, y]) => {
      const [clientX, clientY] = [60 + screenX - x, 30 + screenY - y];
      const pointerId = [0, 1].find((id) => stage.Find("Apple").hasPointerCapture(id));
      const init = { screenX, screenY, clientX, clientY, pointerId, bubbles: true };
      stage.Find("Apple").dispatchEvent(new PointerEvent("pointerup", init));
    },
    there,
    here,
  );
  await page.mouse.up();
  expect(await Log(page)).toEqual(["Apple>There"]);
});
