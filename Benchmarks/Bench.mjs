// `npm run bench`: runs the chosen suites and prints their figures.
import { writeFile } from "node:fs/promises";
import os from "node:os";
import { Browser } from "./Harness/Browser.mjs";
import { ReadOptions, Usage } from "./Harness/Options.mjs";
import { Profile } from "./Harness/Profile.mjs";
import { suites } from "./Suites.mjs";

function DescribeMachine() {
  const cpus = os.cpus();
  const memory = Math.round(os.totalmem() / 2 ** 30);
  const load = os.loadavg()[0].toFixed(1);
  return `${cpus[0]?.model}, ${os.availableParallelism()} cores, ${memory} GiB, ${os.type()} ${os.arch()}, load ${load}`;
}

async function Main() {
  const options = ReadOptions(process.argv.slice(2), suites);
  if (options.help) return console.log(Usage(suites));

  const started = Date.now();
  const browser = await Browser.Launch();
  try {
    const results = { machine: DescribeMachine(), browser: await browser.Version(), node: process.version, suites: {} };
    console.log(`${results.machine}\n${results.browser}, Node ${results.node}`);
    for (const suite of options.suites) {
      const run = options.profile ? Profile : suite.Run;
      results.suites[suite.name] = await run(suite, browser, options.rounds);
    }
    if (options.json) await writeFile(options.json, JSON.stringify(results, null, 2) + "\n");
  } finally {
    await browser.Close();
  }
  console.log(`\nFinished in ${Math.round((Date.now() - started) / 1000)} s.`);
}

Main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
