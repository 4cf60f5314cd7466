import { table } from "../Table/Suite.mjs";

const File = (path) => new URL(path, import.meta.url);

export const rows = {
  ...table,
  name: "rows",
  title: "Rows with styles and a field",
  driver: File("Driver.js"),
  styles: File("Styles.css"),
  apps: [
    { name: "lithium", entry: File("Apps/Lithium.ts"), against: "solid" },
    { name: "solid", entry: File("Apps/Solid.jsx"), compiler: { presets: ["babel-preset-solid"] } },
  ],
};
