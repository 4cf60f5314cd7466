import { LiveBytes } from "../Harness/LiveBytes.mjs";
import { Kilobytes, PrintTable } from "../Harness/Print.mjs";
import { Summarize } from "../Harness/Statistics.mjs";
import { table } from "../Table/Suite.mjs";

const defaultRounds = 3;
const create = table.operations.find((operation) => operation.name === "create");

/** What an app adds to the JavaScript heap of a blank page: once started, and with 1,000 rows. */
async function Sample(browser, app) {
  const tab = await browser.Open(app);
  await tab.Reset();
  const session = await tab.page.createCDPSession();
  const blank = await LiveBytes(session);
  await tab.Start();
  const started = await LiveBytes(session);
  await tab.Call("Perform", create);
  const filled = await LiveBytes(session);
  // The check comes last, because the driver's model of the table lives in the same heap.
  await tab.Call("Check", create);
  await tab.Close();
  return { started: started - blank, filled: filled - blank };
}

async function Run({ title, apps }, browser, rounds = defaultRounds) {
  const results = {};
  for (const app of apps) {
    const published = await browser.Publish(table, app);
    const samples = [];
    while (samples.length < rounds) samples.push(await Sample(browser, published));
    const Summary = (key) => Summarize(samples.map((sample) => sample[key]));
    results[app.name] = { started: Summary("started"), filled: Summary("filled") };
  }

  const Cell = ({ median, spread }) => `${Kilobytes(median, 0)} ±${Math.round(spread * 100)}%`;
  const Ratio = ({ name, against }) =>
    results[against] ? (results[name].filled.median / results[against].filled.median).toFixed(2) : "";
  PrintTable(`${title}, in kB above a blank page, after garbage collection`, [
    ["", "no rows", "1,000 rows", "ratio to dom"],
    ...apps.map((app) => [app.name, Cell(results[app.name].started), Cell(results[app.name].filled), Ratio(app)]),
  ]);
  return results;
}

export const heap = { name: "heap", title: "JavaScript heap of the table", apps: table.apps, Run };
