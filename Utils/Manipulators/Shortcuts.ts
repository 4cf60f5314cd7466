const ModifierNames = /^(ctrl|shift|alt|meta|mod)$/;

const UsesCommandKey = (): boolean => /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? "");

/**
 * Whether an event is a shortcut such as `"Enter"`, `"Mod+S"` or `"Ctrl+Shift+Z"`. The last part is a
 * `KeyboardEvent.key` or `Space`. `Mod` is Command on Apple's systems, and Ctrl elsewhere.
 */
export function IsShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const parts = shortcut.toLowerCase().split(/\+(?!$)/);
  const key = parts.pop()!.replace(/^space$/, " ");
  const unknown = parts.find((part) => !ModifierNames.test(part));
  if (unknown !== undefined) {
    throw new TypeError(
      `"${unknown}" in the shortcut "${shortcut}" is no modifier. Use Ctrl, Shift, Alt, Meta or Mod.`,
    );
  }
  if (parts.includes("mod")) parts.push(UsesCommandKey() ? "meta" : "ctrl");
  // A non-Latin layout, or Alt on a Mac, changes the letter. The key's position then decides.
  const pressed = event.key ?? "";
  const byPosition = /^[^ -~]$/.test(pressed) && parts.length > 0 && event.code === `Key${key.toUpperCase()}`;
  // Whether "?" or "+" takes Shift depends on the layout.
  const isSymbol = /^[^a-z ]$/.test(key) && !parts.includes("shift");
  return (
    (pressed.toLowerCase() === key || byPosition) &&
    event.ctrlKey === parts.includes("ctrl") &&
    event.metaKey === parts.includes("meta") &&
    event.altKey === parts.includes("alt") &&
    (isSymbol || event.shiftKey === parts.includes("shift"))
  );
}

/** Whether a key press is busy editing text in the field that has the focus. */
export function IsTyping(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0] as HTMLInputElement;
  const isMultiline = target.localName === "textarea" || target.isContentEditable;
  const isText = target.localName === "input" && !/checkbox|radio|range|button|submit|color|file/.test(target.type);
  if (!isMultiline && !isText && target.localName !== "select") return false;
  if (/^(Backspace|Delete|Arrow\w+|Home|End)$/.test(event.key) || event.isComposing) return true;
  // AltGr arrives as Ctrl and Alt together.
  if (event.metaKey || (event.ctrlKey && !event.altKey)) return /^[acvxyz]$/i.test(event.key);
  return event.key?.length === 1 || (isMultiline && event.key === "Enter");
}
