import { RunTimed } from "../Harness/Timing.mjs";

const File = (path) => new URL(path, import.meta.url);

export const panels = {
  name: "panels",
  title: "Panels",
  Run: RunTimed,
  driver: File("Driver.js"),
  styles: File("Styles.css"),
  apps: [
    { name: "lithium", entry: File("Apps/Lithium.ts"), against: "preact" },
    { name: "preact", entry: File("Apps/Preact.jsx") },
    { name: "lithium-plain", entry: File("Apps/LithiumPlain.ts"), against: "preact-plain" },
    { name: "preact-plain", entry: File("Apps/PreactPlain.jsx") },
  ],
  operations: [
    { name: "first-render", title: "first render" },
    { name: "change-one", title: "one value changed", clicks: 20, warmUps: 3 },
    { name: "render-root", title: "root rendered again", clicks: 4 },
  ],
};
