// `npm run size`: fails if an app bundled from the built package breaks its budget. `--modules` shows where bytes go.
import { parseArgs } from "node:util";
import { Bundle } from "./Harness/Bundle.mjs";
import { Kilobytes, PrintTable } from "./Harness/Print.mjs";
import { budgets, developmentMarks } from "./Size/Budgets.mjs";

/** Whether a module is the named file, or is in the named folder. */
const Matches = (path, name) => path.includes(`/${name}/`) || path.includes(`/${name}.`);

function FindProblems(budget, { code, gzipped, modules }) {
  const IsUsed = (path) =>
    budget.uses.some((name) => Matches(path, name)) && !budget.never?.some((name) => Matches(path, name));
  const unused = modules.filter(({ path }) => !path.startsWith("Benchmarks/") && !IsUsed(path));
  const marks = developmentMarks.filter((mark) => code.includes(mark) && !budget.allows?.includes(mark));
  return [
    ...(gzipped > budget.gzipped ? [`is ${gzipped - budget.gzipped} bytes over its budget`] : []),
    ...unused.map(({ path, bytes }) => `holds ${bytes} bytes of ${path}, which it does not use`),
    ...marks.map((mark) => `holds a development check: "${mark}"`),
  ].map((problem) => `The ${budget.name} bundle ${problem}.`);
}

function PrintModules(name, modules) {
  const rows = modules.toSorted((a, b) => b.bytes - a.bytes).map(({ path, bytes }) => [path, String(bytes)]);
  PrintTable(`Modules of the ${name} bundle`, [["module", "minified bytes"], ...rows]);
}

async function Main() {
  const { values } = parseArgs({ options: { modules: { type: "boolean" } } });
  const rows = [["", "minified", "gzipped", "budget"]];
  const problems = [];
  for (const budget of budgets) {
    const bundle = await Bundle(budget);
    if (values.modules) PrintModules(budget.name, bundle.modules);
    rows.push([budget.name, ...[bundle.bytes, bundle.gzipped, budget.gzipped].map((bytes) => Kilobytes(bytes))]);
    problems.push(...FindProblems(budget, bundle));
  }
  PrintTable("Bundle sizes in kB", rows);
  if (problems.length > 0) throw new Error(`\n${problems.join("\n")}`);
}

Main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
