import { Fail } from "../Places/Errors";
import { Flag } from "../Places/Flags";
import type { Place } from "../Places/Place";
import { Where } from "../Places/Tree";
import type { ElementComponent, ElementPlace, IElementKind, Props } from "./ElementPlace";
import { Listen } from "./Events";
import { NamespaceOfAttribute } from "./Namespaces";
import { Refusal } from "./Refusals";

export const EventTypeOf = (prop: string): string => prop.slice(2).toLowerCase();

export const IsCustom = ({ kind, shown }: Place): boolean =>
  !!((kind as IElementKind).tag.includes("-") || (shown as ElementComponent).props.is);

/** The text of an attribute, or null for none. HTML's boolean attributes are present or not; the others spell it out. */
export function AttributeText(name: string, value: unknown): string | null {
  if (typeof value === "boolean" && !/^(aria-|data-|(contentedit|dragg|focus)able$|spellcheck$)/.test(name))
    return value ? "" : null;
  return value == null ? null : String(value);
}

/** Throws if a value is refused. */
export function Check(place: Place, name: string, value: unknown): void {
  const refusal = value != null && value !== false && Refusal(name, value, IsCustom(place));
  if (refusal) throw new TypeError(`Refused ${name} on ${Where(place)}: ${refusal}.`);
}

/** Sets or removes an attribute. A refused one is reported, and the rest of the update goes on. */
export function SetAttribute(place: Place, dom: Element, name: string, value: unknown): void {
  try {
    Check(place, name, value);
    const text = typeof value === "function" ? null : AttributeText(name, value);
    const namespace = name[0] === "x" && NamespaceOfAttribute(dom, name);
    if (text === null) dom.removeAttribute(name);
    else if (namespace) dom.setAttributeNS(namespace, name, text);
    else dom.setAttribute(name, text);
  } catch (error) {
    Fail(place, error);
  }
}

export function SetClasses(place: Place, classes: string): void {
  if (classes === place.classes) return;
  place.classes = classes;
  if (classes) (place.dom as Element).setAttribute("class", classes);
  else (place.dom as Element).removeAttribute("class");
}

/** Listens for a handler prop. The handler is looked up at each event, so a new function costs no DOM call. */
export function ListenForProp(place: ElementPlace, name: string, since?: number): void {
  const Call = (event: Event): unknown => (place.shown.props[name] as (event: Event) => unknown)(event);
  place.state ??= {};
  place.state[name] ??= Listen(place, place.dom!, EventTypeOf(name), Call, undefined, since);
}

/** Props that are no attributes. `class` and `style` join the modifiers, and the rest wait for the children. */
export const IsSpecial = (name: string): boolean =>
  name === "class" || name === "style" || name === "value" || name === "checked" || name === "properties";

function SetProp(place: ElementPlace, name: string, value: unknown): void {
  if (typeof value === "function" && name.startsWith("on")) return ListenForProp(place, name);
  place.flags |= Flag.Unsettled;
  // Set here as well as with the modifiers, so that attributes stand in the order in which they were written.
  if (name === "class" && !place.classes) SetClasses(place, (value || "") as string);
  // The attribute counts only when HTML is parsed.
  if (name === "muted") (place.dom as HTMLVideoElement).muted = !!value;
  if (IsSpecial(name) || (name === "indeterminate" && !IsCustom(place))) return;
  if (place.state?.[name]) {
    place.state[name]();
    place.state[name] = undefined;
  }
  SetAttribute(place, place.dom as Element, name, value);
}

export function SetProps(place: ElementPlace, old: Props): void {
  const { props } = place.shown;
  if (props === old) return;
  for (const name in old) if (!(name in props)) SetProp(place, name, undefined);
  for (const name in props) if (props[name] !== old[name]) SetProp(place, name, props[name]);
}
