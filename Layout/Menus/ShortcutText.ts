import type { Translate } from "../../Utils";

const IsApple = (): boolean => /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? "");

/** The keys of a shortcut, with `Mod` as this system's own, and each with a capital. */
const KeysOf = (shortcut: string): string[] =>
  shortcut
    .split(/\+(?!$)/)
    .map((key) => (/^mod$/i.test(key) ? (IsApple() ? "Meta" : "Ctrl") : key.charAt(0).toUpperCase() + key.slice(1)));

const arrows: Record<string, string> = { ArrowUp: "↑", ArrowDown: "↓", ArrowLeft: "←", ArrowRight: "→" };
const appleKeys: Record<string, string> = { Meta: "⌘", Ctrl: "⌃", Alt: "⌥", Shift: "⇧", Backspace: "⌫", Enter: "↩" };

/** A shortcut as this system writes it. */
export function ShortcutText(shortcut: string, translate: Translate): string {
  const signs = IsApple() ? { ...arrows, ...appleKeys } : arrows;
  return KeysOf(shortcut)
    .map((key) => signs[key] ?? translate(key))
    .join(IsApple() ? "" : "+");
}

/** A shortcut as `aria-keyshortcuts` takes it. */
export const ShortcutAria = (shortcut: string): string =>
  KeysOf(shortcut)
    .map((key) => (key === "Ctrl" ? "Control" : key === "+" ? "Plus" : key))
    .join("+");
