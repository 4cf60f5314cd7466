import { controls } from "./Controls/Suite.mjs";
import { curves } from "./Curves/Suite.mjs";
import { docking } from "./Docking/Suite.mjs";
import { editing } from "./Editing/Suite.mjs";
import { gradients } from "./Gradients/Suite.mjs";
import { grids } from "./Grids/Suite.mjs";
import { heap } from "./Heap/Suite.mjs";
import { large } from "./Large/Suite.mjs";
import { palette } from "./Palette/Suite.mjs";
import { panels } from "./Panels/Suite.mjs";
import { rows } from "./Rows/Suite.mjs";
import { scale } from "./Scale/Suite.mjs";
import { server } from "./Server/Suite.mjs";
import { size } from "./Size/Suite.mjs";
import { table } from "./Table/Suite.mjs";

/**
 * Every suite, in the order they run. A suite is `{ name, title, apps, operations?, Run(suite, browser, rounds) }`.
 * `Run` gets the suite cut down to the chosen apps and operations, prints its figures and returns them.
 * An app is `{ name, entry, compiler?, against? }`, where `against` names the app that its ratios refer to.
 */
export const suites = [
  table,
  rows,
  panels,
  controls,
  server,
  heap,
  scale,
  large,
  editing,
  gradients,
  curves,
  palette,
  grids,
  docking,
  size,
];
