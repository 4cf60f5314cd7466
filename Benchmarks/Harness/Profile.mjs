import { Figure, PrintTable } from "./Print.mjs";

const defaultRounds = 10;
const samplingMicroseconds = 100;
const shownFunctions = 25;
const collector = "(garbage collector)";

/** The module that each line of an unminified bundle came from, going by the comments that esbuild leaves. */
function ModulesByLine(code) {
  let module = "";
  return code.split("\n").map((line) => (module = /^\/\/ (\S+\.\w+)$/.exec(line)?.[1] ?? module));
}

/** Adds a profile's self times to `times`: the app's functions, the DOM calls under them, and garbage collection. */
function AddSelfTimes(times, profile, app) {
  const modules = ModulesByLine(app.code);
  const nodes = new Map(profile.nodes.map((node) => [node.id, node]));
  const labels = new Map();
  const Visit = ({ id, children = [], callFrame: { functionName, url, lineNumber } }, isUnderApp) => {
    const isApp = url === app.scriptUrl;
    if (isApp)
      labels.set(id, `${functionName || `(anonymous, bundle line ${lineNumber + 1})`}  ${modules[lineNumber]}`);
    else if (isUnderApp) labels.set(id, `${functionName}  (native)`);
    for (const child of children) Visit(nodes.get(child), isUnderApp || isApp);
  };
  Visit(profile.nodes[0], false);

  let isInApp = false;
  profile.samples.forEach((id, index) => {
    // A collection has no stack. It is the app's if it interrupted the app, and not the layout or the check.
    const isCollection = nodes.get(id).callFrame.functionName === collector;
    if (!isCollection) isInApp = labels.has(id);
    const label = isInApp && (isCollection ? collector : labels.get(id));
    if (label) times.set(label, (times.get(label) ?? 0) + (profile.timeDeltas[index + 1] ?? 0) / 1000);
  });
}

async function ProfileOperation(tab, operation, rounds) {
  await tab.Reset();
  await tab.Start();
  await tab.Call("WarmUp", operation);

  const session = await tab.page.createCDPSession();
  await session.send("Profiler.enable");
  await session.send("Profiler.setSamplingInterval", { interval: samplingMicroseconds });
  const times = new Map();
  for (let round = 0; round < rounds; round++) {
    await tab.Call("Prepare", operation);
    await session.send("Profiler.start");
    await tab.Call("Measure", operation);
    AddSelfTimes(times, (await session.send("Profiler.stop")).profile, tab.app);
  }
  await session.detach();

  const clicks = rounds * (operation.clicks ?? 1);
  return [...times].map(([label, time]) => ({ label, time: time / clicks })).sort((a, b) => b.time - a.time);
}

/** Prints where each app of a timed suite spends its script time in each operation. */
export async function Profile(suite, browser, rounds = defaultRounds) {
  const results = [];
  for (const app of suite.apps) {
    const tab = await browser.Open(await browser.Publish(suite, app, { minify: false }));
    for (const operation of suite.operations) {
      const functions = await ProfileOperation(tab, operation, rounds);
      const sum = functions.reduce((sum, { time }) => sum + time, 0);
      const Row = ({ label, time }) => [label, Figure(time), `${((time / sum) * 100).toFixed(1)}%`];
      PrintTable(`${suite.title}, ${app.name}, ${operation.title}: ${Figure(sum)} ms a click under the profiler`, [
        ["function", "self ms", "share"],
        ...functions.slice(0, shownFunctions).map(Row),
      ]);
      results.push({ app: app.name, operation: operation.name, functions });
    }
    await tab.Close();
  }
  return results;
}
