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

const Operation = (id, lefts) => ({
  async Prepare() {
    if (id === "build" && IsBuilt()) await Click(document.getElementById("dispose"));
    if (id !== "build" && !IsBuilt()) await Click(document.getElementById("build"));
  },
  Target: () => document.getElementById(id),
  Check() {
    const tabs = document.querySelectorAll("#dock [role=tab]").length;
    const isOdd = ++turns % 2 === 1;
    ExpectText("tabs and places", `${tabs} ${["p0", "p10", "p49"].map(LeftOf)}`, `50 ${lefts(isOdd)}`);
  },
});

Drive({
  build: Operation("build", () => [0, 200, "hidden"]),
  move: Operation("move", (isOdd) => [isOdd ? 800 : 0, 200, "hidden"]),
  drag: Operation("drag", (isOdd) => [0, isOdd ? 240 : 200, "hidden"]),
  load: Operation("load", (isOdd) => (isOdd ? ["hidden", "hidden", 0] : [0, 200, "hidden"])),
});
