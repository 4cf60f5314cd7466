// The operations on a panel of controls, each with a model of what the controls must then show.
import { Click, Drive } from "../Page/Drive.js";
import { ExpectText } from "../Page/Expect.mjs";
import { ChangedAt, controls, ValueOf } from "./Data.ts";

/** How often each control has changed. It is empty while there is no panel. */
let changes = [];
let singles = 0;

function Shown(control, index) {
  if (control.localName === "select") return control.selectedOptions[0].text;
  if (control.type === "checkbox") return control.checked;
  return controls[index]?.sort === "text" ? control.value : Number(control.value);
}

function CheckValues() {
  const shown = [...document.querySelectorAll("#panel :is(input:not([type=range]), select)")].map(Shown);
  ExpectText("values", shown.join(), changes.map((count, index) => ValueOf(index, count)).join());
}

const Operation = (id, needsPanel, change) => ({
  async Prepare() {
    if (needsPanel === changes.length > 0) return;
    const other = needsPanel ? operations.build : operations.dispose;
    await Click(other.Target());
    other.Check();
  },
  Target: () => document.getElementById(id),
  Check() {
    change();
    CheckValues();
  },
});

const operations = {
  build: Operation("build", false, () => ([changes, singles] = [controls.map(() => 0), 0])),
  "change-one": Operation("change-one", true, () => changes[ChangedAt(singles++)]++),
  "change-all": Operation("change-all", true, () => (changes = changes.map((count) => count + 1))),
  dispose: Operation("dispose", true, () => (changes = [])),
};

Drive(operations);
