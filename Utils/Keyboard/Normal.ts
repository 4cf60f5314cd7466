import { KeysOf, ShortcutPresses } from "./Notation";

/** The keys that have a name and can be a shortcut. Any other key is one character. */
// prettier-ignore
const names = [
  "Enter", "Tab", "Space", "Escape", "Backspace", "Delete", "Insert", "Home", "End", "PageUp", "PageDown", "ArrowUp",
  "ArrowDown", "ArrowLeft", "ArrowRight", "ContextMenu", "Pause", "PrintScreen", "Clear", "Help",
];

/** Function keys, and the extra keys of some keyboards. */
const families = /^(F([1-9]|1\d|2[0-4])|(Audio|Browser|Launch|Media)[A-Z]\w+|Copy|Cut|Paste|Undo|Redo|Find)$/;

function NormalPress(press: string, shortcut: string, isApple?: boolean): string {
  const modifiers = KeysOf(press, isApple);
  const written = modifiers.pop()!.replace(/^ $/, "Space");
  const key = names.find((name) => name.toLowerCase() === written.toLowerCase()) ?? written;
  if ([...key].length !== 1 && !names.includes(key) && !families.test(key)) {
    throw new TypeError(
      `"${key}" in the shortcut "${shortcut}" is no key. Use a character, or a name such as Enter, Escape, ArrowUp or F2.`,
    );
  }
  return [...["Ctrl", "Alt", "Shift", "Meta"].filter((modifier) => modifiers.includes(modifier)), key].join("+");
}

/**
 * One spelling for all the ways to write a shortcut on this system, so that two can be compared: `"shift+mod+s"` is
 * `"Ctrl+Shift+S"`. It throws an error that names the fault for what is no shortcut. `isApple` says which system
 * to spell it for, in place of this one.
 */
export function NormalShortcut(shortcut: string, options?: { isApple?: boolean }): string {
  if (typeof shortcut !== "string")
    throw new TypeError(`A shortcut is a text such as "Mod+S", and no ${typeof shortcut}.`);
  const presses = ShortcutPresses(shortcut);
  if (presses.length > 2) {
    throw new TypeError(`The shortcut "${shortcut}" has too many parts. Write it as "Mod+S", or as "Mod+K Mod+S".`);
  }
  return presses.map((press) => NormalPress(press, shortcut, options?.isApple)).join(" ");
}
