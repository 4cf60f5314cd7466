// Each file of examples is imported twice, as code and as text, so what the gallery shows is what it runs.
import type { Body } from "lithium-ts/Runtime";
import * as commands from "./Examples/Commands";
import commandsText from "./Examples/Commands.ts?raw";
import * as common from "./Examples/Common";
import commonText from "./Examples/Common.ts?raw";
import * as fields from "./Examples/Fields";
import fieldsText from "./Examples/Fields.ts?raw";
import * as layout from "./Examples/Layout";
import layoutText from "./Examples/Layout.ts?raw";
import * as tables from "./Examples/Tables";
import tablesText from "./Examples/Tables.ts?raw";
import * as together from "./Examples/Together";
import togetherText from "./Examples/Together.ts?raw";

export interface IExample {
  readonly name: string;
  readonly description: string;
  readonly code: string;
  readonly body: Body;
}

/** An example is an exported function with a comment, which is its description. */
function ExamplesIn(bodies: Record<string, Body>, text: string): IExample[] {
  const found = text.replaceAll("\r", "").matchAll(/^\/\*\* (.*) \*\/\nexport function (\w+)\(\) {\n([^]*?)\n}$/gm);
  return Array.from(found, ([, description, name, code]) => ({
    name: name!,
    description: description!,
    code: code!.replace(/^ {2}/gm, ""),
    body: bodies[name!]!,
  }));
}

export const Chapters = [
  { title: "Together", examples: ExamplesIn(together, togetherText) },
  { title: "Fields", examples: ExamplesIn(fields, fieldsText) },
  { title: "Layout", examples: ExamplesIn(layout, layoutText) },
  { title: "Tables", examples: ExamplesIn(tables, tablesText) },
  { title: "Commands", examples: ExamplesIn(commands, commandsText) },
  { title: "Common", examples: ExamplesIn(common, commonText) },
];
