// What a key press means on the user's layout: the character that it types, and the key that it stands for.

export const IsApple = (): boolean => /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? "");

/** Whether a key belongs to an input method. Safari sends the last one after the composition, with code 229. */
export const IsComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

/** A key with a name, such as `Enter` or `F2`, has no character. Autofill sends events with no key at all. */
const IsCharacter = (key: string | undefined): boolean => !!key && !/^[A-Za-z]\w+$/.test(key);

/** Whether a key gives a character, at once or, as a dead key does, with the next one. */
const IsPrinting = ({ key }: KeyboardEvent): boolean => IsCharacter(key) || key === "Dead";

const IsOtherScript = (key: string): boolean => /^(?!\p{sc=Latin})[\p{L}\p{M}]/u.test(key);

/** Whether AltGr has picked the character. Windows reports Ctrl and Alt with it, and Firefox calls Option AltGr. */
export const HasAltGr = (event: KeyboardEvent): boolean =>
  !!event.getModifierState?.("AltGraph") &&
  event.ctrlKey === event.altKey &&
  !IsApple() &&
  IsPrinting(event) &&
  !/^[a-z\d ]$/i.test(event.key);

/** Whether a press would put a character in a text box, or begin one. */
export function Types(event: KeyboardEvent): boolean {
  const { key, ctrlKey, altKey } = event;
  if (!IsPrinting(event) || event.metaKey) return false;
  if (HasAltGr(event) || (!ctrlKey && !altKey)) return true;
  if (!altKey || IsApple()) return !ctrlKey;
  // On Windows, Alt with the number pad types a character by its code, and Ctrl with Alt can stand in for AltGr.
  if (!ctrlKey && /^Numpad\d/.test(event.code)) return true;
  return !IsOtherScript(key) && !(ctrlKey ? /^[a-z\d ]$/i : /^[ -~]$/).test(key);
}

/** The character that a key press types, also through AltGr or Option. A command or a dead key types none. */
export const TypedCharacter = (event: KeyboardEvent): string | undefined =>
  Types(event) && IsCharacter(event.key) && !IsComposing(event) ? event.key : undefined;

/** The keys of a US keyboard that are neither letters nor digits: each alone, and with Shift. */
const punctuation: Record<string, string> = {
  Backquote: "`~",
  Minus: "-_",
  Equal: "=+",
  BracketLeft: "[{",
  BracketRight: "]}",
  Backslash: "\\|",
  Semicolon: ";:",
  Quote: "'\"",
  Comma: ",<",
  Period: ".>",
  Slash: "/?",
};

/** The letter of a key. `keyCode` follows a Latin layout that moves its letters, which `code` does not. */
const LetterOf = ({ keyCode, code }: KeyboardEvent): string | undefined =>
  (keyCode >= 65 && keyCode <= 90 ? String.fromCharCode(keyCode) : /^Key(\w)$/.exec(code)?.[1])?.toLowerCase();

/**
 * The key that a press stands for, where the layout or a modifier has changed its character: `w` for Russian `ц`, `2`
 * for French `é`, `/` for `?`, and `3` for the `£` of Option. A Latin letter stands only for itself, wherever it lies.
 */
export function BaseKey(event: KeyboardEvent): string | undefined {
  const { key, code, ctrlKey, altKey, metaKey } = event;
  if (!IsPrinting(event) || /^[a-z\d]$/i.test(key) || HasAltGr(event)) return undefined;
  if (code === "Space") return " ";
  if (/^Digit\d$/.test(code)) return code.at(-1);
  const isCommand = ctrlKey || altKey || metaKey;
  const sign = punctuation[code]?.[0];
  if (!/^[ -~]$/.test(key)) {
    if (IsOtherScript(key) || altKey || (isCommand && key === "Dead")) return LetterOf(event) ?? sign;
    return isCommand ? LetterOf(event) : undefined;
  }
  // Option can give a plain sign, and Greek and Hebrew have signs in the places of Q and W.
  if ((altKey && IsApple()) || /^(KeyQ[;:/]|KeyW')$/.test(code + key)) {
    const letter = event.keyCode > 90 ? undefined : LetterOf(event);
    if (letter) return letter;
  }
  if (!event.shiftKey) return undefined;
  // Most of Europe has these two over the comma and the full stop.
  if (/^(Comma;|Period:)$/.test(code + key)) return sign;
  return Object.values(punctuation).find((pair) => pair[1] === key)?.[0];
}
