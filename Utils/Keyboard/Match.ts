import { BaseKey, HasAltGr, IsApple, Types } from "../../Runtime/Seams/Input";
import { KeysOf } from "./Notation";

/** How well a press fits a shortcut. French Ctrl+- is also Ctrl+6, and the better fit takes the press. */
export const Fit = { None: 0, ByPlace: 1, ByCharacter: 2, Exact: 3 } as const;

/** How well a press fits a shortcut, from 0 for not at all to 3. Of two that it fits, the better one should take it. */
export function FitOf(event: KeyboardEvent, shortcut: string): number {
  const modifiers = KeysOf(shortcut);
  const key = modifiers.pop()!.replace(/^space$/i, " ");
  const Has = (ctrl: boolean, alt: boolean, shift: boolean): boolean =>
    ctrl === modifiers.includes("Ctrl") &&
    alt === modifiers.includes("Alt") &&
    shift === modifiers.includes("Shift") &&
    event.metaKey === modifiers.includes("Meta");
  const Is = (pressed: string | undefined): boolean => pressed?.toLowerCase() === key.toLowerCase();

  const { shiftKey } = event;
  const [ctrl, alt] = HasAltGr(event) ? [false, false] : [event.ctrlKey, event.altKey];
  if (Is(event.key)) {
    if (Has(ctrl, alt, shiftKey)) return Fit.Exact;
    // Whether a sign such as "?" or "[" takes Shift or Option depends on the layout.
    const isSign = /^[^a-z ]$/i.test(key);
    const isByOption = IsApple() && Types(event);
    if (isSign && (Has(ctrl, alt, false) || (isByOption && Has(false, false, false)))) return Fit.ByCharacter;
  }
  return Is(BaseKey(event)) && Has(ctrl, alt, shiftKey) ? Fit.ByPlace : Fit.None;
}

/**
 * Whether an event is a shortcut such as `"Enter"`, `"Mod+S"` or `"Ctrl+Shift+Z"`, on any layout. The last part is a
 * `KeyboardEvent.key` or `Space`. `Mod` is Command on Apple's systems, and Ctrl elsewhere.
 */
export const IsShortcut = (event: KeyboardEvent, shortcut: string): boolean => FitOf(event, shortcut) > Fit.None;
