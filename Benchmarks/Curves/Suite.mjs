import { OpenModule } from "../Harness/Module.mjs";
import { Figure, PrintTable } from "../Harness/Print.mjs";
import { Medians } from "../Harness/Statistics.mjs";

const Rows = (results) =>
  Object.entries(results).map(([name, [base, time]]) => [name, Figure(base), Figure(time), (time / base).toFixed(2)]);

/** The bytes that an action allocates, collected or not, by Chromium's sampling profiler. */
async function AllocatedBy(page, action) {
  const session = await page.createCDPSession();
  const collected = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
  await session.send("HeapProfiler.startSampling", { samplingInterval: 1024, ...collected });
  const count = await action();
  const { profile } = await session.send("HeapProfiler.stopSampling");
  const Sum = ({ selfSize, children }) => children.reduce((sum, child) => sum + Sum(child), selfSize);
  return Sum(profile.head) / count;
}

async function Run({ apps: [app] }, browser, rounds = 7) {
  const { tab, module } = await OpenModule(browser, app);
  const Call = (name, ...given) => module.evaluate((module, name, given) => module[name](...given), name, given);

  const [evaluations, drags] = [{}, {}];
  for (const count of [4, 10, 100, 1000]) {
    evaluations[`${count} keys with slopes`] = await Medians(rounds, () => Call("Evaluate", count, true));
    evaluations[`${count} keys without`] = await Medians(rounds, () => Call("Evaluate", count, false));
  }
  await Call("EvaluateOnly");
  const bytes = await AllocatedBy(tab.page, () => Call("EvaluateOnly"));
  for (const name of ["CurveEditor", "CurveField"]) {
    const Drag = (count) => Call("Drag", count, name === "CurveField");
    drags[name] = await Medians(rounds, async () => [await Drag(10), await Drag(1000)]);
  }
  await tab.Close();

  PrintTable("Evaluating a curve at random times", [
    ["", "CubicInterpolant: ns", "EvaluateCurve: ns", "ratio"],
    ...Rows(evaluations),
  ]);
  console.log(`\nEvaluateCurve allocates ${bytes.toFixed(2)} bytes a call.`);
  PrintTable("One step of dragging a key", [["", "10 keys: ms", "1,000 keys: ms", "ratio"], ...Rows(drags)]);
  return { evaluations, bytes, drags };
}

export const curves = {
  name: "curves",
  title: "Curves",
  Run,
  apps: [{ name: "lithium", entry: new URL("Scenarios.ts", import.meta.url) }],
};
