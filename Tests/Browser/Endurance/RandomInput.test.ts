import type { KeyInput, Page } from "puppeteer-core";
import { Random, Seeds } from "../../Endurance/Random";
import { OpenSample, TakePageErrors } from "../Harness";

const Steps = 150;
const Keys = [
  " ",
  ..."ArrowUp ArrowDown ArrowDown ArrowLeft ArrowRight Home End PageUp PageDown Enter Enter Escape".split(" "),
  ..."Delete Backspace F2 Shift+ArrowDown Alt+ArrowUp Alt+ArrowDown Tab".split(" "),
  ..."Control+a Control+z Control+z Control+Shift+z Control+d Control+g".split(" "),
];
const Typed = ["0", "-1", "1e99", "1/0", "2*(3", "#f80", "é", "a b"];

/** Keeps the test in the page: no link is followed, and no picker or menu of the browser's opens. */
function StayInPage(): void {
  const Stop = (type: string, selector: string, capture: boolean) =>
    addEventListener(type, (event) => (event.target as Element).closest?.(selector) && event.preventDefault(), capture);
  Stop("click", "a[href], input[type=file]", true);
  Stop("mousedown", "select", true);
  Stop("dragstart", "*", true);
  Stop("contextmenu", "*", false);
  addEventListener("keydown", (event) => {
    const opensList = (event.target as Element).matches("select") && (event.altKey || /^( |Enter)$/.test(event.key));
    if (opensList || (event.ctrlKey && /^[dg]$/.test(event.key))) event.preventDefault();
  });
  // A click on an input that is not in the page passes no listener.
  const { click } = HTMLElement.prototype;
  HTMLElement.prototype.click = function () {
    if (this.isConnected) click.call(this);
  };
}

/** Brings a control into view, mostly one of an open overlay, and gives a point in it. */
function Aim(choice: number, across: number, down: number): [x: number, y: number] {
  const controls =
    "button, input, select, textarea, label, canvas, [tabindex], [role^=menuitem], [role=option], [role=treeitem]";
  const overlay = [...document.querySelectorAll("dialog[open], :popover-open:not([role=tooltip])")].at(-1);
  const Within = (scope: ParentNode) =>
    [...scope.querySelectorAll(controls)].filter((each) => each.checkVisibility() && !each.matches("pre, pre *"));
  let all = overlay && choice % 4 ? Within(overlay) : [];
  if (!all.length) all = [...Within(document), ...Array(8).fill(document.querySelector("canvas") ?? document.body)];
  const target = all[(choice >> 2) % all.length]!;
  target.scrollIntoView({ block: "nearest", behavior: "instant" });
  const { x, y, width, height } = target.getBoundingClientRect();
  return [x + width * across, y + height * down];
}

/** Does one thing that a user might, and says what. */
async function Act({ mouse, keyboard }: Page, random: Random, [x, y]: [number, number]): Promise<string> {
  const Move = (x: number, y: number, steps = 1) =>
    mouse.move(Math.round(Math.min(Math.max(x, 1), 990)), Math.round(Math.min(Math.max(y, 1), 690)), { steps });
  const Press = async (): Promise<string> => {
    const keys = random.Pick(Keys).split("+") as KeyInput[];
    for (const key of keys) await keyboard.down(key);
    for (const key of [...keys].reverse()) await keyboard.up(key);
    return keys.join("+");
  };

  const action = random.Pick(["click", "click", "double click", "right click", "drag", "drag", "keys", "keys", "type"]);
  if (action === "keys") return `${await Press()} ${await Press()} ${await Press()}`;
  await Move(x, y);
  const button = action === "right click" ? "right" : "left";
  await mouse.down({ button });
  let detail = "";
  if (action === "drag") {
    await Move(x + random.Below(300) - 150, y + random.Below(200) - 100, 2);
    // A key in the middle of a drag may cancel it, undo, or delete what is dragged.
    if (random.OneIn(3)) detail = await Press();
    await Move(x + random.Below(100) - 50, y + random.Below(100) - 50);
  }
  await mouse.up({ button });
  if (action === "double click") await mouse.click(Math.max(1, Math.min(x, 990)), Math.max(1, Math.min(y, 690)), Twice);
  if (action === "type") await keyboard.type((detail = random.Pick(Typed)));
  return `${action} at ${Math.round(x)},${Math.round(y)} ${detail}`;
}

const Twice = { count: 2 };

describe.each(["Gallery", "SceneEditor"])("%s", (sample) => {
  test.each(Seeds(1))(
    "random clicks, keys and drags raise no error (seed %d)",
    async (seed) => {
      const errors: string[] = [];
      const page = await OpenSample(sample, {
        beforeLoad: (page) => page.on("console", (line) => line.type() === "error" && errors.push(line.text())),
      });
      page.on("dialog", (dialog) => void dialog.dismiss());
      await page.evaluate(StayInPage);
      const changes = await page.evaluateHandle(() => {
        const seen = { count: 0 };
        new MutationObserver(() => seen.count++).observe(document.body, { subtree: true, childList: true });
        return seen;
      });

      const random = new Random(seed);
      const done: string[] = [];
      while (done.length < Steps) {
        const Share = () => (10 + random.Below(80)) / 100;
        done.push(await Act(page, random, await page.evaluate(Aim, random.Below(1e6), Share(), Share())));
        if (done.length % 10) continue;
        errors.push(...(await TakePageErrors(page)));
        if (errors.length)
          throw new Error(`${errors.join("\n")}\nby step ${done.length}:\n${done.slice(-10).join("\n")}`);
      }
      expect(await changes.evaluate(({ count }) => count)).toBeGreaterThan(10);
    },
    180_000,
  );
});
