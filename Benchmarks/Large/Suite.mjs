import { OpenModule } from "../Harness/Module.mjs";
import { Figure, PrintTable } from "../Harness/Print.mjs";
import { Summarize } from "../Harness/Statistics.mjs";

const [turns, warmUps] = [30, 10];

async function Run({ title, apps: [app] }, browser, rounds = 3) {
  const { tab, module } = await OpenModule(browser, app);
  const scenarios = await module.evaluate(({ scenarios }) =>
    Object.entries(scenarios).map(([name, { sizes }]) => [name, sizes]),
  );
  const results = {};
  for (const [name, sizes] of scenarios) {
    const samples = sizes.map(() => []);
    for (let round = 0; round < rounds; round++) {
      for (const [i, size] of sizes.entries()) {
        const times = await module.evaluate(({ Measure }, ...given) => Measure(...given), name, size, turns);
        samples[i].push(...times.slice(warmUps));
      }
    }
    results[name] = sizes.map((size, i) => ({ size, time: Summarize(samples[i]).median }));
  }
  await tab.Close();

  PrintTable(`${title}: the median time of the change, its layout and its drawing`, [
    ["", "small", "ms", "large", "ms", "ratio"],
    ...Object.entries(results).map(([name, both]) => [
      name,
      ...both.flatMap(({ size, time }) => [size.toLocaleString("en"), Figure(time)]),
      (both[1].time / both[0].time).toFixed(1),
    ]),
  ]);
  return results;
}

export const large = {
  name: "large",
  title: "A small change to a large thing",
  Run,
  apps: [{ name: "lithium", entry: new URL("Scenarios.ts", import.meta.url) }],
};
