import { Bundle } from "../Harness/Bundle.mjs";
import { Figure, PrintTable } from "../Harness/Print.mjs";
import { Summarize } from "../Harness/Statistics.mjs";
import { ExpectText } from "../Page/Expect.mjs";

const File = (path) => new URL(path, import.meta.url);

const warmUps = 30;
const rows = Array.from({ length: 1000 }, (_, id) => ({ id, label: `nuts & bolts ${id}` }));
const RowHtml = ({ id }) =>
  `<tr><td class="id">${id}</td><td class="label"><a>nuts &amp; bolts ${id}</a></td>` +
  '<td class="actions"><span class="icon" aria-hidden="true"></span></td></tr>';
const expected = `<tbody>${rows.map(RowHtml).join("")}</tbody>`;

/** Renders a table to a string in this Node process. The apps take turns. */
async function Run({ title, apps }, _browser, rounds = 101) {
  const runs = [];
  for (const app of apps) {
    const { Render } = await import(`data:text/javascript,${encodeURIComponent((await Bundle(app)).code)}`);
    runs.push({ name: app.name, Render, samples: [] });
  }
  for (let round = -warmUps; round < rounds; round++) {
    for (const { Render, samples } of runs) {
      const start = performance.now();
      // Encoding joins a string that is still in pieces, as sending it would.
      const bytes = Buffer.from(Render(rows));
      if (round >= 0) samples.push(performance.now() - start);
      ExpectText("HTML", bytes.toString(), expected);
    }
  }
  const results = Object.fromEntries(runs.map(({ name, samples }) => [name, Summarize(samples)]));
  PrintTable(`${title}, in ms (median ± half the interquartile range)`, [
    ["", "1,000 rows", "ratio to preact"],
    ...Object.entries(results).map(([name, { median, spread }]) => [
      name,
      `${Figure(median)} ±${Math.round(spread * 100)}%`,
      results.preact ? (median / results.preact.median).toFixed(2) : "",
    ]),
  ]);
  return results;
}

export const server = {
  name: "server",
  title: "Rendering to a string",
  Run,
  apps: [
    { name: "lithium", entry: File("Apps/Lithium.ts") },
    { name: "preact", entry: File("Apps/Preact.jsx") },
  ],
};
