// A control's state is also kept in its markup, as a server writes it, and so resetting a form comes back to it.
import type { ElementPlace } from "./ElementPlace";
import { SetAttribute } from "./Props";

/** An `input`, `textarea`, `select` or `option`, with the members of whichever it is. */
export type Control = HTMLInputElement &
  Pick<HTMLOptionElement, "selected"> &
  Partial<Pick<HTMLSelectElement, "options" | "selectedIndex">>;

/** The text that stands for the `value` of a `textarea`. It is no place's, and so must go when children come. */
const texts = /*#__PURE__*/ new WeakMap<Control, ChildNode | null>();

export function KeepAttribute(place: ElementPlace, name: string, text: string | null): void {
  if ((place.dom as Element).getAttribute(name) !== text) SetAttribute(place, place.dom as Element, name, text);
}

/** Writes the `value` prop into the markup. Answers whether the markup can hold it. */
export function KeepValueInMarkup(place: ElementPlace): boolean {
  const dom = place.dom as Control;
  const { value } = place.shown.props;
  const text = value == null ? null : `${value as string}`;
  if (dom.localName === "select") return MarkOption(dom, text);
  if (dom.localName === "textarea") {
    if (place.first) texts.get(dom)?.remove();
    else {
      if (dom.defaultValue !== (text ?? "")) dom.defaultValue = text ?? "";
      texts.set(dom, dom.firstChild);
    }
    return !place.first;
  }
  // Styles, and scripts that record a page, can read an attribute. So only a server puts a password there.
  const isSecret = dom.type === "password";
  KeepAttribute(place, "value", isSecret && dom.defaultValue !== text ? null : text);
  return !isSecret;
}

/** A server's `select` has no `options`. It marks one as it writes them out. */
function MarkOption({ options, selectedIndex }: Control, text: string | null): boolean {
  if (!options) return false;
  // Of several with one value, the user may have picked any.
  const picked = options[selectedIndex!];
  let chosen = picked?.value === text ? picked : undefined;
  for (let i = 0, { length } = options; i < length; i++) {
    const option = options[i]!;
    if (!chosen && option.value === text) chosen = option;
    if (option.defaultSelected !== (option === chosen)) option.defaultSelected = option === chosen;
  }
  return !!chosen;
}
