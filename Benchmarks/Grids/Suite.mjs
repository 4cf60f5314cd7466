import { fileURLToPath } from "node:url";
import { LiveBytes } from "../Harness/LiveBytes.mjs";
import { OpenModule } from "../Harness/Module.mjs";
import { Figure, PrintTable } from "../Harness/Print.mjs";
import { Summarize } from "../Harness/Statistics.mjs";

const File = (path) => new URL(path, import.meta.url);

const Rows = 100_000;
const Heap = "heap, bytes a row";
const SmallSteps = ["a frame of scrolling", "one edit"];
const AllSteps = [...SmallSteps, "sort by text", "sort by number", "filter"];

/** The processor time of the page's main thread for each step, in milliseconds, in a fresh page. */
async function Sample(browser, app, count, names) {
  const { tab, module } = await OpenModule(browser, app);
  if (app.styles) await tab.page.addStyleTag({ path: fileURLToPath(app.styles) });
  const session = await tab.page.createCDPSession();
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const Call = (name, ...given) =>
    module.evaluate(({ steps }, name, ...given) => steps[name](...given), name, ...given);
  const Busy = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ThreadTime").value * 1000;
  const Time = async (name) => {
    await session.send("HeapProfiler.collectGarbage");
    const start = await Busy();
    const times = (await Call(name)) ?? 1;
    return ((await Busy()) - start) / times;
  };

  await Call("Prepare", count);
  const data = await LiveBytes(session);
  const sample = { "first show": await Time("first show") };
  for (const name of names) {
    await Call("Restore");
    sample[name] = await Time(name);
  }
  // With a sort and a filter in force, a table holds the most.
  if (names === AllSteps) await Call("Crowd");
  sample[Heap] = ((await LiveBytes(session)) - data) / count;
  await tab.Close();
  return sample;
}

/** The medians of each case, which take turns. */
async function Medians(browser, cases, names, rounds) {
  const samples = cases.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, [app, count]] of cases.entries()) samples[i].push(await Sample(browser, app, count, names));
  }
  const Median = (all, name) => Summarize(all.map((sample) => sample[name])).median;
  return samples.map((all) => Object.fromEntries(Object.keys(all[0]).map((name) => [name, Median(all, name)])));
}

async function Run({ title, apps }, browser, rounds = 3) {
  const medians = await Medians(
    browser,
    apps.map((app) => [app, Rows]),
    AllSteps,
    rounds,
  );
  const results = Object.fromEntries(apps.map(({ name }, i) => [name, medians[i]]));
  const Cell = (own, name) =>
    Figure(own[name]) +
    (own === results.lithium || !results.lithium ? "" : ` (${(own[name] / results.lithium[name]).toFixed(1)}×)`);
  PrintTable(`${title}, in ms, and as a multiple of Lithium's`, [
    ["", ...apps.map(({ name }) => name)],
    ...Object.keys(medians[0]).map((name) => [name, ...medians.map((own) => Cell(own, name))]),
  ]);
  if (!results.lithium) return results;

  const [small, large] = await Medians(
    browser,
    [1000, 1_000_000].map((count) => [apps[0], count]),
    SmallSteps,
    rounds,
  );
  PrintTable("Lithium's table at two sizes, in ms", [
    ["", "1,000 rows", "1,000,000 rows", "ratio"],
    ...SmallSteps.map((name) => [
      name,
      Figure(small[name]),
      Figure(large[name]),
      (large[name] / small[name]).toFixed(2),
    ]),
  ]);
  return { ...results, small, large };
}

export const grids = {
  name: "grids",
  title: "A table of 100,000 rows and 20 columns",
  Run,
  apps: [
    { name: "lithium", entry: File("Apps/Lithium.ts") },
    { name: "ag-grid", entry: File("Apps/AgGrid.js") },
    {
      name: "tabulator",
      entry: File("Apps/Tabulator.js"),
      styles: File("../node_modules/tabulator-tables/dist/css/tabulator.min.css"),
    },
  ],
};
