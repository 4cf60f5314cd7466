import { parseArgs } from "node:util";

const Names = (items = []) => items.map((item) => item.name);

/** The text of `--help`. */
export function Usage(suites) {
  const lines = suites.map(
    (suite) =>
      `  ${suite.name}\n    apps: ${Names(suite.apps).join(", ")}` +
      (suite.operations ? `\n    operations: ${Names(suite.operations).join(", ")}` : ""),
  );
  return `Usage: npm run bench -- [options]

  --suites a,b      run only these suites
  --apps a,b        run only these apps
  --operations a,b  run only these operations
  --rounds n        samples of each operation in each app
  --profile         print the functions with the most self time, from unminified bundles, instead of timings
  --json file       also write every sample to a file

Set CHROMIUM_PATH to the browser's path if it is not on PATH.

Suites:
${lines.join("\n")}`;
}

/** Turns a list such as "a,b" into a filter over named items. With no list, the filter keeps everything. */
function Choose(option, list, known) {
  if (list === undefined) return (items) => items;
  const chosen = list.split(",");
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new Error(`Unknown name "${unknown}" in --${option}. Choose from ${[...new Set(known)].join(", ")}.`);
  }
  return (items) => items?.filter((item) => chosen.includes(item.name));
}

/** Reads the command line. The suites that it returns hold only the chosen apps and operations. */
export function ReadOptions(args, allSuites) {
  const text = { type: "string" };
  const flag = { type: "boolean" };
  const { values } = parseArgs({
    args,
    options: { suites: text, apps: text, operations: text, rounds: text, json: text, profile: flag, help: flag },
  });

  const rounds = values.rounds === undefined ? undefined : Number(values.rounds);
  if (rounds !== undefined && !(Number.isInteger(rounds) && rounds > 0)) {
    throw new Error(`--rounds takes a whole number above 0, not "${values.rounds}".`);
  }

  const named = Choose("suites", values.suites, Names(allSuites))(allSuites);
  const NamesIn = (key) => named.flatMap((suite) => Names(suite[key]));
  const chooseApps = Choose("apps", values.apps, NamesIn("apps"));
  const chooseOperations = Choose("operations", values.operations, NamesIn("operations"));
  const needsOperations = values.profile || values.operations !== undefined;
  const suites = named
    .map((suite) => ({ ...suite, apps: chooseApps(suite.apps), operations: chooseOperations(suite.operations) }))
    .filter((suite) => suite.apps.length > 0 && (!needsOperations || suite.operations?.length > 0));
  if (suites.length === 0) throw new Error("No suite fits these options. See --help for the apps and operations.");

  return { ...values, rounds, suites };
}
