import { LiveBytes } from "../Harness/LiveBytes.mjs";
import { OpenModule } from "../Harness/Module.mjs";
import { Figure, Kilobytes, PrintProgress, PrintTable } from "../Harness/Print.mjs";
import { Summarize } from "../Harness/Statistics.mjs";

const sizes = [1000, 10_000];

/** Runs in the page. A small size runs more often, so that both make as much garbage. */
function Time({ Start }, name, size, repeats) {
  const start = performance.now();
  for (let i = 0; i < repeats; i++) Start(name, size)();
  return (performance.now() - start) / repeats;
}

async function Measure(module, session, name, rounds) {
  const samples = sizes.map(() => []);
  // The first round warms up.
  for (let round = -1; round < rounds; round++) {
    for (const [i, size] of sizes.entries()) {
      const time = await module.evaluate(Time, name, size, sizes.at(-1) / size);
      if (round >= 0) samples[i].push(time);
    }
  }
  const bytes = [];
  for (const size of sizes) {
    const before = await LiveBytes(session);
    const Dispose = await module.evaluateHandle(({ Start }, name, size) => Start(name, size), name, size);
    bytes.push((await LiveBytes(session)) - before);
    await Dispose.evaluate((Dispose) => Dispose());
    await Dispose.dispose();
  }
  return { times: samples.map(Summarize), bytes };
}

async function Run({ title, apps: [app] }, browser, rounds = 5) {
  const { tab, module } = await OpenModule(browser, app);
  const session = await tab.page.createCDPSession();
  const results = {};
  for (const name of await module.evaluate(({ scenarios }) => Object.keys(scenarios))) {
    PrintProgress(name);
    results[name] = await Measure(module, session, name, rounds);
  }
  PrintProgress("");
  await tab.Close();

  const Cells = ([small, large], Format) => [Format(small), Format(large), (large / small).toFixed(1)];
  PrintTable(`${title}: the median time to mount, change and dispose, and the JavaScript heap after the change`, [
    ["", "1,000: ms", "10,000: ms", "ratio", "1,000: kB", "10,000: kB", "ratio"],
    ...Object.entries(results).map(([name, { times, bytes }]) => [
      name,
      ...Cells(
        times.map(({ median }) => median),
        Figure,
      ),
      ...Cells(bytes, (count) => Kilobytes(count, 0)),
    ]),
  ]);
  return results;
}

export const scale = {
  name: "scale",
  title: "Ten times the size",
  Run,
  apps: [{ name: "lithium", entry: new URL("Scenarios.ts", import.meta.url) }],
};
