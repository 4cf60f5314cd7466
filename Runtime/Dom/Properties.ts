// What is set on the DOM object once its children are there: the state of a control, and `properties`.
import { Fail } from "../Places/Errors";
import { Flag } from "../Places/Flags";
import { Batch } from "../Values/Updates";
import { KeepAttribute } from "./ControlMarkup";
import { ShowControl } from "./Controls";
import type { ElementPlace, Props } from "./ElementPlace";
import { AttributeText, Check, IsCustom, SetAttribute } from "./Props";

type Target = HTMLElement & Record<string, unknown>;

/** The state of a control is compared with the element, which the user may have changed. `properties` are not. */
export function SetLiveProps(place: ElementPlace, old: Props): void {
  const { props } = place.shown;
  const isLive = HasState(props);
  if (!isLive) place.flags &= ~Flag.Unsettled;
  try {
    if (isLive || HasState(old)) SetState(place, old);
    if (props.properties || old.properties) SetProperties(place, old.properties as Props | undefined);
    if ((isLive || props.properties) && IsCustom(place)) SetAgainOnceDefined(place);
  } catch (error) {
    Fail(place, error);
  }
}

const HasState = (props: Props): boolean =>
  (props.value ?? props.checked ?? props.selected ?? props.indeterminate) != null;

function SetState(place: ElementPlace, old: Props): void {
  const dom = place.dom as Target;
  const { props } = place.shown;
  const { localName } = dom;
  if (localName === "input" || localName === "select" || localName === "textarea") return ShowControl(place, old);
  if (localName === "option") ShowControl(place, old);
  // Other elements, such as `option` and `progress`, keep their value in the attribute. A custom one may look in either.
  for (const name of ["value", "checked"]) {
    const value = props[name];
    if ((value ?? old[name]) == null) continue;
    const isText = typeof value !== "object" && props.type !== "password";
    if (value !== old[name]) KeepAttribute(place, name, isText ? AttributeText(name, value) : null);
    const next = name === "value" ? (value ?? "") : !!value;
    const isShown = dom[name] === next || (isText && dom[name] === String(next));
    if (localName.includes("-") && !isShown) dom[name] = next;
  }
}

function SetProperties(place: ElementPlace, old?: Props): void {
  const dom = place.dom as Target;
  const properties = place.shown.props.properties as Props | undefined;
  for (const name in { ...old, ...properties }) {
    const value = properties?.[name];
    if (value === old?.[name]) continue;
    const isData = typeof value === "object" && !(value instanceof URL);
    const blank = (value == null || isData) && Blank(dom);
    const isBuiltIn = blank && name in blank;
    // Only a built-in property turns an object into text.
    Check(place, name, value && isData && !isBuiltIn ? true : value);
    if (value == null && isBuiltIn) {
      // A built-in property would take `undefined` for a word. It goes back to what a new element has.
      SetAttribute(place, dom, name, place.shown.props[name.toLowerCase()]);
      if (dom.getAttribute(name) === null && dom[name] !== blank[name]) dom[name] = blank[name];
    } else dom[name] = value;
  }
}

/** A new element with the built-in properties of `dom`, and no others. */
const Blank = ({ ownerDocument, localName }: Target): Target =>
  ownerDocument.createElement(localName.includes("-") ? "span" : localName) as Target;

const awaited = /*#__PURE__*/ new WeakSet<ElementPlace>();

/** What is set before an element's class has run would hide the setters of that class. */
function SetAgainOnceDefined(place: ElementPlace): void {
  const dom = place.dom as Target;
  const registry = dom.ownerDocument.defaultView?.customElements;
  if (!registry || awaited.has(place) || dom.matches(":defined")) return;
  awaited.add(place);
  // The class may never come, so the place is held weakly. A name that no class can have is rejected.
  const name = (place.shown.props.is as string) ?? dom.localName;
  registry.whenDefined(name).then(SetAgain.bind(null, new WeakRef(place)), () => {});
}

function SetAgain(held: WeakRef<ElementPlace>): void {
  const place = held.deref();
  if (!place || place.flags & Flag.Destroyed) return;
  const dom = place.dom as Target;
  dom.ownerDocument.defaultView?.customElements.upgrade(dom);
  for (const name of Object.keys(dom)) if (name in Object.getPrototypeOf(dom)) delete dom[name];
  Batch(() => SetLiveProps(place, {}));
}
