import { Bundle } from "../Harness/Bundle.mjs";
import { Kilobytes, PrintTable } from "../Harness/Print.mjs";
import { table } from "../Table/Suite.mjs";

async function Run({ title, apps }) {
  const results = {};
  for (const app of apps) {
    const { bytes, gzipped } = await Bundle(app);
    results[app.name] = { bytes, gzipped };
  }
  PrintTable(`${title}, in kB`, [
    ["", "minified", "gzipped"],
    ...Object.entries(results).map(([name, { bytes, gzipped }]) => [name, Kilobytes(bytes), Kilobytes(gzipped)]),
  ]);
  return results;
}

export const size = { name: "size", title: "Bundle size of the table", apps: table.apps, Run };
