import { PrintProgress } from "./Print.mjs";
import { Summarize } from "./Statistics.mjs";
import { ReportTimings } from "./TimingReport.mjs";

const defaultRounds = 9;

/** Samples one operation in every tab. The apps take turns, so a slow spell of the machine falls on them all. */
async function TimeOperation(tabs, operation, rounds) {
  for (const tab of tabs) {
    await tab.Reset();
    await tab.Start();
    await tab.Call("WarmUp", operation);
  }

  const samples = tabs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    PrintProgress(`${operation.title}: round ${round + 1} of ${rounds}`);
    for (let turn = 0; turn < tabs.length; turn++) {
      const index = (round + turn) % tabs.length;
      await tabs[index].Call("Prepare", operation);
      samples[index].push(await tabs[index].Call("Measure", operation));
    }
  }
  PrintProgress("");

  const Summary = (index, metric) => Summarize(samples[index].map((sample) => sample[metric]));
  return Object.fromEntries(
    tabs.map((tab, index) => [tab.app.name, { script: Summary(index, "script"), total: Summary(index, "total") }]),
  );
}

/**
 * The `Run` of a suite that times clicks. The suite also has a `driver` and `styles` (file URLs). An operation is
 * `{ name, title, clicks?, warmUps?, rounds? }`, where `clicks` is how many clicks are averaged into one sample.
 */
export async function RunTimed(suite, browser, rounds) {
  const tabs = [];
  for (const app of suite.apps) tabs.push(await browser.Open(await browser.Publish(suite, app)));

  const results = {};
  for (const operation of suite.operations) {
    results[operation.name] = await TimeOperation(tabs, operation, rounds ?? operation.rounds ?? defaultRounds);
  }
  for (const tab of tabs) await tab.Close();

  ReportTimings(suite, results);
  return results;
}
