import { SameItems } from "../Basics/Equality";
import type { Style } from "../Descriptions/Types";
import { PropertyName } from "./CssText";

/** The properties in which CSS takes a bare number, with or without a vendor prefix. */
const unitless =
  /^(--|z(oom|Index)$|grid(Area|Row|Column)(Start|End)?$|stroke[MWD])|(opacity|tabSize|(?<!b)order|scale|(?<!(plate|auto))columns|orphans|widows|flex|grow|shrink|weight|lineHeight|count|clamp|ratio|image(slice|outset|width)?|borderSlice|maskBorder(outset|width)?|limit(after|before|lines)|sizeAdjust|threshold|letter|depth|chars|animation|group)$/i;

/** A style value as CSS text. */
export const StyleText = (name: string, value: unknown): string =>
  typeof value === "number" && value && !unitless.test(name) ? `${value}px` : `${value as string}`;

/** Lists the declarations in order, as name, text, name, text. A property with no value is not given. */
function Declarations(styles: readonly Style[] = []): string[] {
  const list = [];
  for (const style of styles) {
    for (const name in style) {
      const value = style[name as keyof Style];
      if (value != null && value !== "") list.push(name, StyleText(name, value));
    }
  }
  return list;
}

function DeclareOne({ style }: HTMLElement, name: string, text: string): void {
  const plain = text.includes("!") ? text.replace(/\s*!\s*important\s*$/i, "") : text;
  if (plain !== text) style.setProperty(PropertyName(name), plain, "important");
  else if (name[0] === "-") style.setProperty(name, text);
  else style[name as "color"] = text;
}

function Declare(dom: HTMLElement, declarations: readonly string[], clear?: boolean): void {
  for (let i = 0; i < declarations.length; i += 2) DeclareOne(dom, declarations[i]!, clear ? "" : declarations[i + 1]!);
}

/**
 * Declarations overlap, as `padding` does `paddingLeft`, and a browser ignores a value that it cannot read. So if any
 * differs, all are cleared and set again in order: only that always ends as a fresh element would. A custom property
 * overlaps no other, and is set alone.
 */
export function SetStyles(dom: HTMLElement, oldStyles?: readonly Style[], styles?: readonly Style[]): void {
  if (SameItems(oldStyles, styles)) return;
  const next = Declarations(styles);
  if (!oldStyles && next.length) return Declare(dom, next);
  const old = Declarations(oldStyles);
  const IsKept = (text: string, i: number): boolean => text === next[i] || (i % 2 > 0 && old[i - 1]![0] === "-");
  if (old.length === next.length && old.every(IsKept)) {
    for (let i = 0; i < next.length; i += 2) if (old[i + 1] !== next[i + 1]) DeclareOne(dom, next[i]!, next[i + 1]!);
    return;
  }
  Declare(dom, old, true);
  Declare(dom, next);
  if (!next.length && !dom.getAttribute("style")) dom.removeAttribute("style");
}
