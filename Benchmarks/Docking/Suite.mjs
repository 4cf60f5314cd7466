import { RunTimed } from "../Harness/Timing.mjs";

const File = (path) => new URL(path, import.meta.url);

export const docking = {
  name: "docking",
  title: "A dock of 50 panels",
  Run: RunTimed,
  driver: File("Driver.js"),
  styles: File("Styles.css"),
  apps: [
    { name: "lithium", entry: File("Apps/Lithium.ts"), against: "dockview" },
    { name: "dockview", entry: File("Apps/Dockview.js") },
  ],
  operations: [
    { name: "build", title: "build" },
    { name: "move", title: "move a panel", clicks: 10, warmUps: 3 },
    { name: "drag", title: "drag a divider, in 20 steps", clicks: 2, warmUps: 3 },
    { name: "load", title: "load a layout", clicks: 2, warmUps: 3 },
  ],
};
