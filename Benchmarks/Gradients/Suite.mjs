import { Bundle } from "../Harness/Bundle.mjs";
import { Figure, Kilobytes, PrintTable } from "../Harness/Print.mjs";
import { Summarize } from "../Harness/Statistics.mjs";

const File = (path) => new URL(path, import.meta.url);

const warmUps = 5;
const blends = ["srgb", "linear", "oklab"];
const colors = ["#fffbd6", "#ffc933", "#ff6a00", "#b3170a", "#240b08"].map((color, index) => ({
  at: index / 4,
  color,
}));
// Multiples of the golden ratio jump about, and are the same in every run.
const places = Float64Array.from({ length: 50_000 }, (_, index) => (index * 0.6180339887) % 1);

/** Evaluates a gradient of five stops in this Node process. The apps take turns, and must agree. */
async function Run({ title, apps }, _browser, rounds = 15) {
  const runs = [];
  for (const app of apps) {
    const { code, gzipped } = await Bundle(app);
    const { Prepare } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    runs.push({ name: app.name, Prepare, gzipped, times: {} });
  }
  for (const blend of blends) {
    const turns = runs.map(({ Prepare }) => ({ At: Prepare(colors, blend), samples: [] }));
    let agreed;
    for (let round = -warmUps; round < rounds; round++) {
      for (const { At, samples } of turns) {
        const start = performance.now();
        let sum = 0;
        for (const at of places) sum += At(at);
        if (round >= 0) samples.push(((performance.now() - start) * 1e6) / places.length);
        agreed ??= sum;
        if (Math.abs(sum - agreed) > places.length / 100) throw new Error(`The apps disagree on a blend in ${blend}.`);
      }
    }
    runs.forEach(({ times }, index) => (times[blend] = Summarize(turns[index].samples)));
  }
  PrintTable(`${title}, in ns (median)`, [
    ["", ...blends, "kB gzipped"],
    ...runs.map(({ name, times, gzipped }) => [
      name,
      ...blends.map((blend) => Figure(times[blend].median)),
      Kilobytes(gzipped),
    ]),
  ]);
  return Object.fromEntries(runs.map(({ name, times }) => [name, times]));
}

export const gradients = {
  name: "gradients",
  title: "One colour of a gradient",
  Run,
  apps: [
    { name: "lithium", entry: File("Apps/Lithium.ts") },
    { name: "culori", entry: File("Apps/Culori.js") },
  ],
};
