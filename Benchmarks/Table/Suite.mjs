import { IviTemplates } from "../Harness/IviTemplates.mjs";
import { RunTimed } from "../Harness/Timing.mjs";

const File = (path) => new URL(path, import.meta.url);
const App = (name, file, compiler) => ({ name, entry: File(`Apps/${file}`), compiler, against: "dom" });

export const table = {
  name: "table",
  title: "Keyed table",
  Run: RunTimed,
  driver: File("Driver.js"),
  styles: File("Styles.css"),
  apps: [
    { name: "dom", entry: File("Apps/Dom.js") },
    App("lithium", "Lithium.ts"),
    App("ivi", "Ivi.js", { plugins: [IviTemplates] }),
    App("solid", "Solid.jsx", { presets: ["babel-preset-solid"] }),
    App("inferno", "Inferno.jsx", { plugins: [["babel-plugin-inferno", { imports: true }]] }),
    App("lithium-plain", "LithiumPlain.ts"),
    App("preact", "Preact.jsx"),
  ],
  operations: [
    { name: "create", title: "create 1,000 rows" },
    { name: "replace", title: "replace 1,000 rows" },
    { name: "update", title: "update every tenth", clicks: 4 },
    { name: "select", title: "select a row", clicks: 25 },
    { name: "swap", title: "swap two rows", clicks: 10 },
    { name: "remove", title: "remove a row", clicks: 10 },
    { name: "create-many", title: "create 10,000 rows", warmUps: 1, rounds: 5 },
    { name: "append", title: "append 1,000 rows" },
    { name: "clear", title: "clear 1,000 rows" },
  ],
};
