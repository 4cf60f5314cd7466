import { BaseKey, HasAltGr, IsApple, IsComposing } from "../../Runtime/Seams/Input";
import { NormalShortcut } from "./Normal";

/**
 * A press written as a shortcut that it fits, with `Mod` for this system's own modifier, so that it holds on other
 * systems and layouts too. A modifier alone, or a key of an input method, gives `undefined`.
 */
export function PressedShortcut(event: KeyboardEvent): string | undefined {
  if (!event.key || IsComposing(event)) return undefined;
  const [ctrl, alt] = HasAltGr(event) ? [false, false] : [event.ctrlKey, event.altKey];
  // A sign is known by itself: "?" is not Shift+/, and the "-" of French is not the 6 that is over it.
  const isSign = /^(?![a-z\d])[!-~]$/i.test(event.key) && !alt;
  const isOwnSign = isSign && !(event.shiftKey && /^Digit/.test(event.code));
  const key = ((!isOwnSign && BaseKey(event)) || event.key).replace(" ", "Space");
  const shift = event.shiftKey && !isOwnSign;
  const modifiers = IsApple()
    ? { Mod: event.metaKey, Ctrl: ctrl, Alt: alt, Shift: shift }
    : { Mod: ctrl, Meta: event.metaKey, Alt: alt, Shift: shift };
  const held = Object.entries(modifiers).flatMap(([name, isHeld]) => (isHeld ? name : []));
  try {
    return [...held, NormalShortcut(key)].join("+");
  } catch {
    return undefined;
  }
}
