import { OpenModule } from "../Harness/Module.mjs";
import { Figure, PrintTable } from "../Harness/Print.mjs";
import { Medians } from "../Harness/Statistics.mjs";

const Rows = (results) =>
  Object.entries(results).map(([name, [base, time]]) => [name, Figure(base), Figure(time), (time / base).toFixed(1)]);

async function Run({ apps: [app] }, browser, rounds = 7) {
  const { tab, module } = await OpenModule(browser, app);
  const Call = (name, ...given) =>
    module.evaluate((module, name, given) => (globalThis.gc(), module[name](...given)), name, given);
  const NamesOf = (table) => module.evaluate((module, table) => Object.keys(module[table]), table);

  const [imports, edits, idle] = [{}, {}, {}];
  for (const target of await NamesOf("importTargets")) {
    imports[target] = await Medians(rounds, async () => Object.values(await Call("Import", target)));
  }
  for (const edit of await NamesOf("listEdits")) {
    const Microseconds = async (size) => 1000 * (await Call("EditList", edit, size));
    edits[edit] = await Medians(rounds, async () => [await Microseconds(10_000), await Microseconds(100_000)]);
  }
  for (const state of ["shown", "hidden"]) idle[state] = await Call("Idle", state === "hidden");
  await tab.Close();

  PrintTable("Importing a preset of 100,000 small objects, with a history", [
    ["", "JSON.parse: ms", "import: ms", "ratio"],
    ...Rows(imports),
  ]);
  PrintTable("One edit of a followed list, with its undo", [
    ["", "10,000: µs", "100,000: µs", "ratio"],
    ...Rows(edits),
  ]);
  PrintTable("200 live rows, in a second in which nothing changes", [
    ["", "reads of the objects", "writes to the DOM"],
    ...Object.entries(idle).map(([state, { reads, writes }]) => [state, String(reads), String(writes)]),
  ]);
  return { imports, edits, idle };
}

export const editing = {
  name: "editing",
  title: "Editing much data",
  Run,
  apps: [{ name: "lithium", entry: new URL("Scenarios.ts", import.meta.url) }],
};
