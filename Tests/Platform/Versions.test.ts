// The least browser versions in the manual are those that MDN's data gives for what the library uses.
import fs from "node:fs";
import path from "node:path";
import type { BrowserName } from "@mdn/browser-compat-data";
import { Common } from "lithium-ts";
import { Root } from "../../Scripts/Library";
import { Show } from "../Support";
import { Entry, ScriptFeatures, StyleFeatures } from "./Features";

/** What the library works without, and what happens then. */
const Optional: Record<string, string> = {
  "api.Element.currentCSSZoom": "the zoom is worked out from the ancestors' styles",
  "api.HTMLSelectElement.showPicker": "the choices of a table's cell open at one more click",
  "api.ResizeObserverEntry.devicePixelContentBoxSize": "a canvas rounds its size in CSS pixels",
  "css.properties.forced-color-adjust": "there are no forced colours either",
  "css.properties.overflow-anchor": "there is no scroll anchoring to turn off",
  "css.properties.scrollbar-color": "scroll bars are the system's",
  "css.properties.scrollbar-width": "scroll bars are the system's",
};

let features: string[];

beforeAll(() => {
  // In jsdom, every rule that has been defined goes into one style element.
  Show(Common.Text(""));
  features = [...ScriptFeatures(), ...StyleFeatures(document.querySelector("style")!.textContent)];
}, 300_000);

/** The first version from which a browser has had a feature, in full or in part. */
function Since(feature: string, browser: BrowserName): number {
  const [name, usedPrefix] = feature.split(" ");
  const statements = [Entry(name!)!.__compat!.support[browser] ?? []].flat();
  const versions = statements
    .filter(({ flags, alternative_name, prefix }) => !flags && !alternative_name && (!prefix || prefix === usedPrefix))
    .map(({ version_added }) => parseFloat(String(version_added).replace("≤", "")) || Infinity);
  return statements.every(({ version_removed }) => version_removed) ? Infinity : Math.min(...versions);
}

test("the search finds features of every sort", () => {
  const known = [
    "api.HTMLElement.showPopover",
    "api.Document.adoptedStyleSheets",
    "api.ResizeObserver",
    "javascript.builtins.Object.entries",
    "css.properties.user-select -webkit-",
    "css.properties.display.flow-root",
    "css.selectors.has",
    "css.types.color.light-dark",
    "css.at-rules.media.forced-colors",
  ];
  expect(known.filter((feature) => !features.includes(feature))).toEqual([]);
});

test.each<[string, BrowserName]>([
  ["Chrome", "chrome"],
  ["Firefox", "firefox"],
  ["Safari", "safari"],
])("the manual's least version of %s has all that is needed, and no earlier one has", (title, browser) => {
  const manual = fs.readFileSync(path.join(Root, "docs/setup.md"), "utf8");
  const stated = Number(new RegExp(`^\\| ${title}[^|]*\\| ([\\d.]+)`, "m").exec(manual)![1]);
  const needed = features.filter(
    (feature) => !Object.keys(Optional).some((name) => `${feature}.`.startsWith(`${name}.`)),
  );
  const tooNew = needed.filter((feature) => Since(feature, browser) > stated);
  expect(tooNew.map((feature) => `${feature} needs ${Since(feature, browser)}`)).toEqual([]);
  expect(Math.max(...needed.map((feature) => Since(feature, browser)))).toBe(stated);
});
