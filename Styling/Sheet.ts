import type { Style } from "../Runtime";
import { Development } from "../Runtime/Seams/Styles";
import { CheckStyle, RuleTexts, SyntaxOf, type SheetStyle } from "./Css";
import { Define } from "./Rules";

/** Makes a scoped class for `WithClasses`. Call it once, beside the component. Values that vary belong in `WithStyle`. */
export function Sheet(style: SheetStyle): string {
  CheckStyle(style);
  return Define(style, (name) => RuleTexts(style, `.${name}`));
}

/**
 * As `Sheet`, for the default look of a control. Its rules beat a page's resets by tag, and lose to any class
 * outside a cascade layer. Among base sheets the later rule wins, whatever the selectors. It is for constants: only a development build checks
 * that each value stays inside its declaration.
 */
export function BaseSheet(style: SheetStyle): string {
  if (Development) CheckStyle(style);
  return Define([style], (name) => RuleTexts(style, `.${name}`, Weaken));
}

/** `:where` has no specificity, and `:not(x x x)` has that of three tags. A pseudo-element must stay outside both. */
function Weaken(selector: string): string {
  const end = SyntaxOf(selector).search(/::|:(before|after|first-l(ine|etter))|$/i);
  // Before a pseudo-element, a combinator implies `*`.
  return `:where(${selector.slice(0, end).replace(/[\s>+~]$/, "$&*")}):not(x x x)${selector.slice(end)}`;
}

/** Makes an animation, and returns its name for `animationName`. */
export function Keyframes(frames: Partial<Record<"from" | "to" | `${number}%`, Style>>): string {
  const steps = Object.entries(frames as Record<string, SheetStyle>).filter(([at]) => /^(from|to|[\d.]+%)$/.test(at));
  const rules = steps
    .flatMap(([at, style = {}]) => {
      CheckStyle(style);
      return RuleTexts(style, at);
    })
    .join("");
  return Define(rules, (name) => [`@keyframes ${name}{${rules}}`]);
}
