// The style sheets that pages most often start from, as npm has them.
import fs from "node:fs";
import path from "node:path";
import { Root } from "../../../Scripts/Library";

const Read = (file: string): string => fs.readFileSync(path.join(Root, "node_modules", file), "utf8");

/** Tailwind's compiler puts a value of the app's theme in place of each `theme(…)`. Here its fallback stands in. */
const Preflight = (file: string): string => Read(file).replace(/(?:--)?theme\(\s*[^,]+,([^)]*)\)/g, "$1");

export const Resets = {
  Bootstrap: Read("bootstrap/dist/css/bootstrap.css"),
  "Tailwind 3.3": Preflight("tailwindcss-3/src/css/preflight.css"),
  "Tailwind 4": `@layer base { ${Preflight("tailwindcss/preflight.css")} }`,
};

/** More than a reset: it gives bare tags a whole look. */
export const Pico = Read("@picocss/pico/css/pico.css");
