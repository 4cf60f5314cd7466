// The panels' operations, each with a model of what it must do to the DOM.
import { Click, Drive } from "../Page/Drive.js";
import { ExpectText } from "../Page/Expect.mjs";
import { sections, styles } from "./Data.ts";

const names = sections.flat(2);
let counts = [];
let revision = 0;

const Root = () => document.getElementById("app").firstElementChild;
const Counter = (index) =>
  Root().children[1 + Math.floor(index / 100)].children[Math.floor(index / 10) % 10].children[index % 10];

function CheckText() {
  const counters = counts.map((count, index) => names[index] + count).join("");
  ExpectText("text", Root().textContent, `ToggleRevision ${revision}${counters}`);
}

function CheckStyle(element, style) {
  const computed = getComputedStyle(element);
  for (const [property, value] of Object.entries(style)) {
    const expected = typeof value === "number" ? `${value}px` : value;
    // A computed colour no longer has its name.
    ExpectText(property, /color/i.test(property) ? element.style[property] : computed[property], expected);
  }
}

/** Checks the styles of one counter and of everything around it. */
function CheckStyles(index) {
  const row = { display: "flex", flexDirection: "row" };
  const col = { display: "flex", flexDirection: "column" };
  const counter = Counter(index);
  CheckStyle(counter.firstElementChild, styles.name);
  CheckStyle(counter.lastElementChild, styles.value);
  CheckStyle(counter, { ...row, ...styles.counter });
  CheckStyle(counter.parentNode, { ...row, ...styles.line });
  CheckStyle(counter.parentNode.parentNode, { ...col, ...styles.section });
  CheckStyle(Root(), { ...col, ...styles.root });
}

const toggle = {
  Target: () => document.getElementById("toggle"),
  Check() {
    counts = counts.length > 0 ? [] : names.map(() => 0);
    CheckText();
    if (counts.length > 0) [0, names.length - 1].forEach(CheckStyles);
  },
};

async function SetShown(isShown) {
  if (isShown === counts.length > 0) return;
  await Click(toggle.Target());
  toggle.Check();
}

const IndexAt = (step) => (40 + step * 797) % names.length;

Drive({
  "first-render": { Prepare: () => SetShown(false), ...toggle },
  "change-one": {
    Prepare: () => SetShown(true),
    Target: (step) => Counter(IndexAt(step)).lastElementChild,
    Check(step) {
      counts[IndexAt(step)]++;
      CheckText();
    },
  },
  "render-root": {
    // One counter is raised first, so that an app which loses state in the new render fails the check.
    async Prepare() {
      await SetShown(true);
      await Click(Counter(0).lastElementChild);
      counts[0]++;
    },
    Target: () => document.getElementById("revise"),
    Check() {
      revision++;
      CheckText();
    },
  },
});
