import type { Style } from "../Components/Types";
import { SameItems } from "../Equality";

/** The properties in which CSS takes a bare number, with or without a vendor prefix. */
const unitless =
  /^(--|z(oom|Index)$|grid(Area|Row|Column)(Start|End)?$|stroke[MWD])|(opacity|tabSize|(?<!b)order|scale|(?<!(plate|auto))columns|orphans|widows|flex|grow|shrink|weight|lineHeight|count|clamp|ratio|image(slice|outset|width)?|borderSlice|sizeAdjust|threshold|letter|depth|chars|animation|group)$/i;

/** A style value as CSS text. */
export const StyleText = (name: string, value: unknown): string =>
  typeof value === "number" && value && !unitless.test(name) ? `${value}px` : `${value as string}`;

/** Lists the declarations in order, as name, value, name, value. A property with no value is not given. */
export function Declarations(styles: readonly Style[]): unknown[] {
  const list = [];
  for (const style of styles) {
    for (const name in style) {
      const value = style[name as keyof Style];
      if (value != null && value !== "") list.push(name, value);
    }
  }
  return list;
}

function Declare(style: CSSStyleDeclaration, name: string, text: string): void {
  if (name[0] === "-") style.setProperty(name, text);
  else style[name as "color"] = text;
}

/**
 * Declarations overlap: `padding` overwrites `paddingLeft`, and clearing the second clears part of the first.
 * So they are set again in order from the first that differs, and from the very start if one has come or gone.
 */
export function SetStyles(dom: HTMLElement, oldStyles: readonly Style[], styles: readonly Style[]): void {
  if (SameItems(oldStyles, styles)) return;
  const old = Declarations(oldStyles);
  const next = Declarations(styles);
  let from = 0;
  if (old.length === next.length && old.every((name, i) => i % 2 || name === next[i])) {
    while (from < next.length && old[from + 1] === next[from + 1]) from += 2;
  } else {
    for (let i = 0; i < old.length; i += 2) Declare(dom.style, old[i] as string, "");
    if (old.length && !dom.getAttribute("style")) dom.removeAttribute("style");
  }
  for (let i = from; i < next.length; i += 2) {
    // A browser ignores a value that it cannot read, such as NaN, and would leave the old one showing.
    if (old[i] === next[i] && old[i + 1] !== next[i + 1]) Declare(dom.style, next[i] as string, "");
    Declare(dom.style, next[i] as string, StyleText(next[i] as string, next[i + 1]));
  }
}
