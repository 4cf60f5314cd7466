import type { Style } from "../Runtime";
import { IsContained, PropertyName, StyleText } from "../Runtime/Seams/Styles";

/** A style with nested rules: selectors in which `&` is the element, and at-rules such as `@media`. */
export interface SheetStyle extends Style {
  [nested: `${string}&${string}` | `@${string}`]: SheetStyle;
}

/** The properties that the WebKit versions which we support know only by a prefix. */
const Prefixed = /^(userSelect|backdropFilter|boxDecorationBreak)$/;

/** A selector with its escapes and strings blanked out, as nothing in them is syntax. Each position stays. */
export const SyntaxOf = (selector: string): string =>
  selector.replace(/\\.|(["'])(\\.|[^\\])*?\1/gs, (text) => "_".repeat(text.length));

const IsNested = (value: unknown): value is SheetStyle => !!value && typeof value === "object";

/** Throws unless each key and value of a style stays where it is put. */
export function CheckStyle(style: SheetStyle): void {
  for (const [key, value] of Object.entries(style) as [string, unknown][]) {
    const loose = [key, IsNested(value) ? "" : String(value)].find((text) => !IsContained(text));
    if (loose !== undefined) {
      throw new TypeError(`${JSON.stringify(loose)} cannot go in a Sheet. Put text in quotes, and close each bracket.`);
    }
    if (!IsNested(value)) continue;
    const bare = key[0] !== "@" && SplitList(key).find((part) => !SyntaxOf(part).includes("&"));
    if (typeof bare === "string")
      throw new TypeError(`The selector "${bare.trim()}" in a Sheet needs an & for the element.`);
    CheckStyle(value);
  }
}

/** Flattens a style into rules, one for each selector. `finish` has the last word on a selector. */
export function RuleTexts(
  style: SheetStyle,
  selector: string,
  finish: (selector: string) => string = String,
): string[] {
  const rules = [];
  let declarations = "";
  for (const [key, value] of Object.entries(style) as [string, unknown][]) {
    if (!IsNested(value)) {
      if (value == null || value === "") continue;
      const declaration = `${PropertyName(key)}:${StyleText(key, value)};`;
      declarations += Prefixed.test(key) ? `-webkit-${declaration}${declaration}` : declaration;
    } else if (key[0] === "@") {
      rules.push(...RuleTexts(value, selector, finish).map((rule) => `${key}{${rule}}`));
    } else {
      // A rule for each selector of a list, so that one that a browser does not know costs only itself.
      for (const part of SplitList(key)) {
        const inner = part.replace(/&/g, (found, at: number) => (SyntaxOf(part)[at] === found ? selector : found));
        rules.push(...RuleTexts(value, inner.trim(), finish));
      }
    }
  }
  return declarations ? [`${finish(selector)}{${declarations}}`, ...rules] : rules;
}

function SplitList(selectors: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const [at, character] of SyntaxOf(selectors).split("").entries()) {
    depth += +"([".includes(character) - +")]".includes(character);
    if (character === "," && !depth) parts.push("");
    else parts[parts.length - 1] += selectors[at]!;
  }
  return parts;
}
