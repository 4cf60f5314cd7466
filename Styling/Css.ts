import type { Style } from "../Runtime";
import { IsContained, PropertyName, StyleText } from "../Runtime/Internal";

/** A style with nested rules: selectors in which `&` is the element, and at-rules such as `@media`. */
export interface SheetStyle extends Style {
  [nested: `${string}&${string}` | `@${string}`]: SheetStyle;
}

/** Looks over a piece of CSS, and returns it. */
export type Check = (text: string) => string;

export function Contained(text: string): string {
  if (IsContained(text)) return text;
  throw new TypeError(`${JSON.stringify(text)} cannot go in a Sheet. Put text in quotes, and close each bracket.`);
}

/** The declarations of a style, without its nested rules. */
export function DeclarationText(style: Style, check: Check): string {
  let text = "";
  for (const [key, value] of Object.entries(style) as [string, unknown][]) {
    if (value == null || value === "" || typeof value === "object") continue;
    text += `${check(PropertyName(key))}:${check(StyleText(key, value))};`;
  }
  return text;
}

/** Flattens a style into rules, one for each selector. `finish` has the last word on a selector. */
export function RuleTexts(
  style: SheetStyle,
  selector: string,
  check: Check,
  finish: (selector: string) => string,
): string[] {
  const declarations = DeclarationText(style, check);
  const rules = declarations ? [`${finish(selector)}{${declarations}}`] : [];
  for (const [key, nested] of Object.entries(style) as [string, SheetStyle | undefined][]) {
    if (!nested || typeof nested !== "object") continue;
    if (check(key).startsWith("@")) {
      rules.push(...RuleTexts(nested, selector, check, finish).map((rule) => `${key}{${rule}}`));
      continue;
    }
    // A rule for each selector of a list, so that one that a browser does not know costs only itself.
    for (const part of SplitList(key)) {
      if (!part.includes("&")) throw new TypeError(`The selector "${part}" in a Sheet needs an & for the element.`);
      rules.push(
        ...RuleTexts(
          nested,
          part.replace(/"[^"]*"|'[^']*'|&/g, (found) => (found === "&" ? selector : found)),
          check,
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
