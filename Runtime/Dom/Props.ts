import { Fail } from "../Places/Errors";
import { Flag } from "../Places/Flags";
import type { Place } from "../Places/Place";
import { Where } from "../Places/Tree";
import type { ElementComponent, ElementPlace, IElementKind, IPropListener, Props } from "./ElementPlace";
import { Deliver, Now } from "./Events";
import { NamespaceOfAttribute } from "./Namespaces";
import { IsGuarded, Refusal } from "./Refusals";

/** A browser takes a string that it has seen before much faster than an equal new one. */
const eventTypes = /*#__PURE__*/ new Map<string, string>();

export function EventTypeOf(prop: string): string {
  if (!eventTypes.has(prop)) eventTypes.set(prop, prop.slice(2).toLowerCase());
  return eventTypes.get(prop)!;
}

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
  const refusal = value != null && value !== false && IsGuarded(name) && Refusal(name, value, IsCustom(place));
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

/** Serves one handler prop. The handler is looked up at each event, so a new function costs no DOM call. */
class PropListener implements IPropListener {
  constructor(
    readonly place: ElementPlace,
    readonly name: string,
    readonly since: number,
    public next: IPropListener | undefined,
  ) {}

  handleEvent(event: Event): void {
    const { place, name } = this;
    Deliver(place, event, () => (place.shown.props[name] as (event: Event) => unknown)(event), this.since);
  }
}

/** Listens for a handler prop, to the events numbered above `since`, unless the element does so already. */
export function ListenForProp(place: ElementPlace, name: string, since?: number): void {
  if (place.flags & Flag.Server) return;
  for (let listener = place.state; listener; listener = listener.next) if (listener.name === name) return;
  place.state = new PropListener(place, name, since ?? Now(), place.state);
  place.dom!.addEventListener(EventTypeOf(name), place.state);
}

function StopListeningForProp(place: ElementPlace, name: string): void {
  let previous: IPropListener | undefined;
  for (let listener = place.state; listener; listener = listener.next) {
    if (listener.name === name) {
      if (previous) previous.next = listener.next;
      else place.state = listener.next;
      return place.dom!.removeEventListener(EventTypeOf(name), listener);
    }
    previous = listener;
  }
}

/** Props that are no attributes. `class` and `style` join the modifiers, and the rest wait for the children. */
export const IsSpecial = (name: string): boolean =>
  name === "class" || name === "style" || name === "value" || name === "checked" || name === "properties";

function SetProp(place: ElementPlace, name: string, value: unknown, isNew: boolean): void {
  if (typeof value === "function" && name.startsWith("on")) return ListenForProp(place, name);
  place.flags |= Flag.Unsettled;
  // Set here as well as with the modifiers, so that attributes stand in the order in which they were written.
  if (name === "class" && !place.classes) SetClasses(place, (value || "") as string);
  // The attribute counts only when HTML is parsed.
  if (name === "muted") (place.dom as HTMLVideoElement).muted = !!value;
  if (IsSpecial(name) || (name === "indeterminate" && !IsCustom(place))) return;
  if (!isNew) StopListeningForProp(place, name);
  const wasNeverThere = isNew && value === false && AttributeText(name, value) === null;
  if (!wasNeverThere) SetAttribute(place, place.dom as Element, name, value);
}

/** An element that `isNew` has no attributes yet. */
export function SetProps(place: ElementPlace, old: Props, isNew = false): void {
  const { props } = place.shown;
  if (props === old) return;
  for (const name in old) if (!(name in props)) SetProp(place, name, undefined, false);
  for (const name in props) {
    const value = props[name];
    if (value !== old[name]) SetProp(place, name, value, isNew);
  }
}
