import { OpenModule } from "../Harness/Module.mjs";
import { Figure, PrintTable } from "../Harness/Print.mjs";
import { Summarize } from "../Harness/Statistics.mjs";

const Median = (samples) => Summarize(samples).median;

/** Nothing is warmed up, since a user's first search is not either. */
async function Measure(app, browser, rounds) {
  const { tab, module } = await OpenModule(browser, app);
  const [opens, figures] = [[], {}];
  for (const query of await module.evaluate(({ queries }) => Object.keys(queries))) {
    const samples = [];
    for (let round = 0; round < rounds; round++) {
      const { open, keys } = await module.evaluate(({ TypeInto, palette }, query) => TypeInto(palette, query), query);
      opens.push(open);
      samples.push(keys);
    }
    const byKey = samples[0].map((_, index) => Median(samples.map((keys) => keys[index])));
    figures[`${query}: mean keystroke`] = byKey.reduce((sum, time) => sum + time) / byKey.length;
    figures[`${query}: slowest keystroke`] = Math.max(...byKey);
    figures["the very first keystroke"] ??= samples[0][0];
  }
  await tab.Close();
  return { ...figures, opening: Median(opens) };
}

async function Run({ title, apps }, browser, rounds = 3) {
  const results = {};
  for (const app of apps) results[app.name] = await Measure(app, browser, rounds);
  const all = Object.values(results);
  const Ratio = (name) => (all.length > 1 ? [(all[0][name] / all[1][name]).toFixed(2)] : []);
  PrintTable(`${title}: ms, with layout`, [
    ["", ...Object.keys(results), ...(all.length > 1 ? ["ratio"] : [])],
    ...Object.keys(all[0]).map((name) => [name, ...all.map((figures) => Figure(figures[name])), ...Ratio(name)]),
  ]);
  return results;
}

export const palette = {
  name: "palette",
  title: "A palette of 5,000 commands",
  Run,
  apps: [
    { name: "lithium", entry: new URL("Apps/Lithium.ts", import.meta.url) },
    { name: "lumino", entry: new URL("Apps/Lumino.js", import.meta.url) },
  ],
};
