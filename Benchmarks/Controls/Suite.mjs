import { RunTimed } from "../Harness/Timing.mjs";

const File = (path) => new URL(path, import.meta.url);

export const controls = {
  name: "controls",
  title: "1,000 bound controls",
  Run: RunTimed,
  driver: File("Driver.js"),
  styles: File("Styles.css"),
  apps: [
    { name: "lithium", entry: File("Apps/Lithium.ts"), against: "lil-gui" },
    { name: "tweakpane", entry: File("Apps/Tweakpane.js"), against: "lil-gui" },
    { name: "lil-gui", entry: File("Apps/LilGui.js") },
  ],
  operations: [
    { name: "build", title: "build", warmUps: 2, rounds: 5 },
    { name: "change-one", title: "change one value", clicks: 20, warmUps: 3 },
    { name: "change-all", title: "change all values", warmUps: 3 },
    { name: "dispose", title: "dispose", warmUps: 2, rounds: 5 },
  ],
};
