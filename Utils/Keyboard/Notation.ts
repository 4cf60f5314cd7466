// How a shortcut is written: in code, for people, and for assistive technology.
import { IsApple } from "../../Runtime/Seams/Input";
import type { Translate } from "../Translation";

const Capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** The presses of a shortcut: two for a chord such as `"Mod+K Mod+S"`, and one for any other. */
export const ShortcutPresses = (shortcut: string): string[] => shortcut.split(/(?<=\S) +(?=\S)/);

/** The modifiers of one press and then its key, each with a capital, and with `Mod` as this system's own. */
export function KeysOf(shortcut: string, isApple = IsApple()): string[] {
  const parts = shortcut.split(/\+(?!$)/);
  const key = parts.pop()!;
  const modifiers = parts.map((part) => {
    if (/^mod$/i.test(part)) return isApple ? "Meta" : "Ctrl";
    if (/^(ctrl|shift|alt|meta)$/i.test(part)) return Capital(part.toLowerCase());
    throw new TypeError(
      `"${part.toLowerCase()}" in the shortcut "${shortcut}" is no modifier. Use Ctrl, Shift, Alt, Meta or Mod.`,
    );
  });
  // The capitals of ß and ς are those of other letters.
  return [...modifiers, Capital(key).toLowerCase() === key.toLowerCase() ? Capital(key) : key];
}

const arrows: Record<string, string> = { ArrowUp: "↑", ArrowDown: "↓", ArrowLeft: "←", ArrowRight: "→" };
const appleKeys: Record<string, string> = { Meta: "⌘", Ctrl: "⌃", Alt: "⌥", Shift: "⇧", Backspace: "⌫", Enter: "↩" };

/** A shortcut as this system writes it: `"Mod+S"` is `Ctrl+S`, or `⌘S`. `translate` is given the names of keys. */
export function ShortcutText(shortcut: string, translate: Translate = (name) => name): string {
  const signs = IsApple() ? { ...arrows, ...appleKeys } : arrows;
  const TextOf = (press: string): string =>
    KeysOf(press)
      .map((key) => signs[key] ?? translate(key))
      .join(IsApple() ? "" : "+");
  return ShortcutPresses(shortcut).map(TextOf).join(" ");
}

/** A shortcut as `aria-keyshortcuts` takes it. That has no way to write a chord, which gives `""`. */
export function ShortcutAria(shortcut: string): string {
  if (ShortcutPresses(shortcut).length > 1) return "";
  return KeysOf(shortcut)
    .map((key) => (key === "Ctrl" ? "Control" : key === "+" ? "Plus" : key))
    .join("+");
}
