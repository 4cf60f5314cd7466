import type { Style } from "../Runtime";
import { StyleText } from "../Runtime/Internal";

/** A style with nested rules: selectors in which `&` is the element, and at-rules such as `@media`. */
export interface SheetStyle extends Style {
  [nested: `${string}&${string}` | `@${string}`]: SheetStyle;
}

/** Throws unless a piece of CSS stays where it is put: its quotes and brackets close, and it ends no declaration. */
function Contained(text: string): string {
  let rest = text.replace(/\\.|url\([^\s"'()\\]*\)|"(\\.|[^"\\\n\r\f])*"|'(\\.|[^'\\\n\r\f])*'/gi, "_");
  // An unquoted url( that is left has a quote or bracket in it, which a browser reads another way than a string's.
  const isBroken = /[;{}"'\\]|\/\*/.test(rest) || /url\(\s*[^\s"')][^)]*["'(]/i.test(text);
  for (let last; last !== rest;) rest = (last = rest).replace(/\([^()[\]]*\)|\[[^()[\]]*\]/g, "");
  if (!isBroken && !/[()[\]]/.test(rest)) return text;
  throw new TypeError(`${JSON.stringify(text)} cannot go in a Sheet. Put text in quotes, and close each bracket.`);
}

const PropertyName = (key: string): string =>
  key.startsWith("--") ? key : key.replace(/^ms(?=[A-Z])|[A-Z]/g, "-$&").toLowerCase();

/** The declarations of a style, without its nested rules. */
export function DeclarationText(style: Style): string {
  let text = "";
  for (const [key, value] of Object.entries(style) as [string, unknown][]) {
    if (value == null || value === "" || typeof value === "object") continue;
    text += `${Contained(PropertyName(key))}:${Contained(StyleText(key, value))};`;
  }
  return text;
}

/** Flattens a style into rules, one for each selector. `finish` has the last word on a selector. */
export function RuleTexts(style: SheetStyle, selector: string, finish: (selector: string) => string): string[] {
  const declarations = DeclarationText(style);
  const rules = declarations ? [`${finish(selector)}{${declarations}}`] : [];
  for (const [key, nested] of Object.entries(style) as [string, SheetStyle | undefined][]) {
    if (!nested || typeof nested !== "object") continue;
    if (Contained(key).startsWith("@")) {
      rules.push(...RuleTexts(nested, selector, finish).map((rule) => `${key}{${rule}}`));
      continue;
    }
    // A rule for each selector of a list, so that one that a browser does not know costs only itself.
    for (const part of SplitList(key)) {
      if (!part.includes("&")) throw new TypeError(`The selector "${part}" in a Sheet needs an & for the element.`);
      rules.push(
        ...RuleTexts(
          nested,
          part.replace(/"[^"]*"|'[^']*'|&/g, (found) => (found === "&" ? selector : found)),
          finish,
        ),
      );
    }
  }
  return rules;
}

function SplitList(selectors: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of selectors) {
    depth += +"([".includes(character) - +")]".includes(character);
    if (character === "," && !depth) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}
