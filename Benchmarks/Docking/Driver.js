// The operations on a dock, each with where some panels must then be.
import { Click, Drive } from "../Page/Drive.js";
import { ExpectText } from "../Page/Expect.mjs";

let turns = 0;
const IsBuilt = () => !!document.querySelector("#dock [role=tab]");

/** The left edge of a panel that shows, to the nearest 20 px. */
function LeftOf(id) {
  const { x, width } = document.getElementById(id)?.getBoundingClientRect() ?? {};
  return width ? Math.round((x - document.getElementById("dock").offsetLeft) / 20) * 20 : "hidden";
}

const Operation = (id, leftsOf) => ({
  async Prepare() {
    if (id === "build" && IsBuilt()) await Click(document.getElementById("dispose"));
    if (id !== "build" && !IsBuilt()) await Click(document.getElementById("build"));
  },
  Target: () => document.getElementById(id),
  Check() {
    const tabs = document.querySelectorAll("#dock [role=tab]").length;
    const lefts = leftsOf(++turns % 2 === 1);
    ExpectText("tabs and places", `${tabs} ${Object.keys(lefts).map(LeftOf)}`, `50 ${Object.values(lefts)}`);
  },
});

Drive({
  build: Operation("build", () => ({ p0: 0, p10: 200, p49: "hidden" })),
  move: Operation("move", (isOdd) => ({ p0: isOdd ? 800 : 0, p10: 200 })),
  drag: Operation("drag", (isOdd) => ({ p0: 0, p10: isOdd ? 240 : 200 })),
  load: Operation("load", (isOdd) => (isOdd ? { p0: "hidden", p49: 0 } : { p0: 0, p49: "hidden" })),
});
