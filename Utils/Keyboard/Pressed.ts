import { BaseKey, HasAltGr, IsApple, IsComposing } from "../../Runtime/Seams/Input";
import { NormalShortcut } from "./Normal";

/**
 * A press written as a shortcut that it fits, with `Mod` for this system's own modifier, so that it holds on other
 * systems and layouts too. A modifier alone, or a key of an input method, gives `undefined`.
 */
export function PressedShortcut(event: KeyboardEvent): string | undefined {
  if (!event.key || IsComposing(event)) return undefined;
  const [ctrl, alt] = HasAltGr(event) ? [false, false] : [event.ctrlKey, event.altKey];
  // A sign that is typed with no modifier is known by itself, and not by the digit that French has over it.
  const isOwnSign = /^[!-~]$/.test(event.key) && !event.shiftKey && !alt;
  const key = ((!isOwnSign && BaseKey(event)) || event.key).replace(" ", "Space");
  const modifiers = IsApple()
    ? { Mod: event.metaKey, Ctrl: ctrl, Alt: alt, Shift: event.shiftKey }
    : { Mod: ctrl, Meta: event.metaKey, Alt: alt, Shift: event.shiftKey };
  const held = Object.entries(modifiers).flatMap(([name, isHeld]) => (isHeld ? name : []));
  try {
    return [...held, NormalShortcut(key)].join("+");
  } catch {
    return undefined;
  }
}
