import type { Component, Description } from "../Components/Component";
import { Fail } from "../Composition/Errors";
import { Flag } from "../Composition/Flags";
import type { Place } from "../Composition/Place";
import { Where } from "../Composition/Tree";
import { SetClasses } from "./Decorate";
import { Listen } from "./Events";

export type Props = Readonly<Record<string, unknown>>;
export type ElementComponent = Component<Props, readonly Description[]>;

/** The state of an element is what stops each of its handlers, by prop name. */
export type ElementPlace = Place<ElementComponent, Record<string, (() => void) | undefined>>;

export const NoProps: Props = {};

export const EventTypeOf = (prop: string): string => prop.slice(2).toLowerCase();

/** Says why a value may not be given to an attribute or property: it would run as code or be parsed as markup. */
export function Refusal(name: string, value: unknown): string | undefined {
  if (/^on/i.test(name) && typeof value !== "function" && value !== true) return "a handler must be a function";
  if (/^((inn|out)erhtml|srcdoc)$/i.test(name)) return "use UnsafeHtml for markup";
  if (/(href|action|^src|^data|^to|^from|^values)$/i.test(name) && typeof value !== "function") {
    // A browser skips control characters and leading spaces in a URL. An SVG animation lists its values with ";".
    const text = String(value).replace(/[\0- ]/g, "");
    if ((name === "values" ? /(^|;)javascript:/i : /^javascript:/i).test(text)) return "use onClick, not javascript:";
  }
  return undefined;
}

/** The text of an attribute, or null for none. HTML's boolean attributes are present or not; the others spell it out. */
export function AttributeText(name: string, value: unknown): string | null {
  if (typeof value === "boolean" && !/^(aria-|data-|(contentedit|dragg|focus)able$|spellcheck$)/.test(name))
    return value ? "" : null;
  return value == null ? null : String(value);
}

function Check(place: Place, name: string, value: unknown): void {
  const refusal = value != null && value !== false && Refusal(name, value);
  if (refusal) throw new TypeError(`Refused ${name} on ${Where(place)}: ${refusal}.`);
}

/** Sets or removes an attribute. A refused one is reported, and the rest of the update goes on. */
export function SetAttribute(place: Place, dom: Element, name: string, value: unknown): void {
  try {
    Check(place, name, value);
    const text = typeof value === "function" ? null : AttributeText(name, value);
    if (text === null) dom.removeAttribute(name);
    else dom.setAttribute(name, text);
  } catch (error) {
    Fail(place, error);
  }
}

/** Listens for a handler prop. The handler is looked up at each event, so a new function costs no DOM call. */
export function ListenForProp(place: ElementPlace, name: string, since?: number): void {
  const Call = (event: Event): unknown => (place.shown.props[name] as (event: Event) => unknown)(event);
  (place.state ??= {})[name] ??= Listen(place, place.dom!, EventTypeOf(name), Call, undefined, since);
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
  if (IsSpecial(name)) return;
  if (place.state?.[name]) place.state[name] = void place.state[name]();
  SetAttribute(place, place.dom as Element, name, value);
}

export function SetProps(place: ElementPlace, old: Props): void {
  const { props } = place.shown;
  if (props === old) return;
  for (const name in old) if (!(name in props)) SetProp(place, name, undefined);
  for (const name in props) if (props[name] !== old[name]) SetProp(place, name, props[name]);
}

/** Sets `value`, `checked` and `properties`. The first two are compared with the element, which the user may have changed. */
export function SetLiveProps(place: ElementPlace, old: Props): void {
  const dom = place.dom as HTMLInputElement & Record<string, unknown>;
  const { value, checked, properties } = place.shown.props as Props & { properties?: Props };
  const oldProperties = old.properties as Props | undefined;
  if ((value ?? checked) == null) place.flags &= ~Flag.Unsettled;
  try {
    if (value != null || old.value != null) {
      // Other elements, such as `option` and `progress`, keep their value in the attribute.
      if (!/^(input|select|textarea)$|-/.test(dom.localName)) SetAttribute(place, dom, "value", value);
      else if (dom.value !== String(value ?? "")) dom.value = (value ?? "") as string;
    }
    if ((checked != null || old.checked != null) && dom.checked !== !!checked) dom.checked = !!checked;
    if (properties || oldProperties) {
      for (const name in { ...oldProperties, ...properties }) {
        const next = properties?.[name];
        if (next === oldProperties?.[name]) continue;
        Check(place, name, next);
        dom[name] = next;
      }
    }
  } catch (error) {
    Fail(place, error);
  }
}
