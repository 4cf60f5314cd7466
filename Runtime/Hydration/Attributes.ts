import type { Style } from "../Descriptions/Types";
import { SelectAround } from "../Dom/Controls";
import { LayersOf } from "../Dom/Decorate";
import type { ElementPlace, IElementKind, Props } from "../Dom/ElementPlace";
import { AttributeText, IsCustom, IsSpecial } from "../Dom/Props";
import { Refusal } from "../Dom/Refusals";
import { SetStyles } from "../Dom/Styles";
import { Flag } from "../Places/Flags";
import type { Place } from "../Places/Place";

export interface IFindings {
  readonly mismatches: [place: Place, problem: string][];
  /** These run once the manipulators have attached. */
  readonly checks: (() => void)[];
}

/**
 * Strips a claimed element of the attributes that nothing explains. Returns the props that it shows already.
 * An element that `isUpgraded` may have set its own, and keeps them.
 */
export function AdoptAttributes(place: ElementPlace, isUpgraded: boolean, { mismatches, checks }: IFindings): Props {
  const element = place.dom as HTMLElement;
  const { props } = place.shown;
  const shown: Record<string, unknown> = {};
  const explained = new Set<Attr | null>();
  for (const name in props) {
    const value = props[name];
    if (IsSpecial(name) || typeof value === "function" || (value && Refusal(name, value, IsCustom(place)))) continue;
    const found = element.getAttribute(name);
    explained.add(element.getAttributeNode(name));
    // Setting `src` again, even to the same, would load it again.
    if (found === AttributeText(name, value) || IsState(place, name) || (isUpgraded && value == null))
      shown[name] = value;
    else {
      mismatches.push([place, found === null ? `${name} was missing` : `${name} was "${found}"`]);
      if (found !== null) shown[name] = found;
    }
  }

  place.classes = element.getAttribute("class") ?? "";
  if (element.hasAttribute("style") && !AdoptStyles(place) && !isUpgraded) element.removeAttribute("style");
  if (isUpgraded) {
    const classes = [...element.classList];
    checks.push(() => classes.forEach((name) => element.classList.toggle(name, true)));
    return shown;
  }

  for (const attribute of [...element.attributes]) {
    const { name, value } = attribute;
    if (explained.has(attribute) || name === "style" || IsState(place, name)) continue;
    if (name !== "class") element.removeAttributeNode(attribute);
    // A server writes these two also where they are given as `properties`.
    if (name === "value" || name === "checked") continue;
    // A modifier may bring it back.
    checks.push(() => {
      if (place.flags & Flag.Destroyed || element.getAttribute(name) === value) return;
      mismatches.push([place, `${name} was "${value}"`]);
    });
  }
  return shown;
}

/** Whether an attribute is state: the user's, or what the render of a control goes on to set by itself. */
function IsState(place: ElementPlace, name: string): boolean {
  const { tag } = place.kind as IElementKind;
  const { props } = place.shown;
  if (name === "open") return tag === "details" || (tag === "dialog" && props.open == null);
  if (name === "indeterminate") return tag === "input";
  if (name !== "selected") return (name === "value" || name === "checked") && props[name] != null;
  return tag === "option" && SelectAround(place)?.shown.props.value != null;
}

/** A server writes a style as other text than a browser does. Answers whether it comes to the same. */
function AdoptStyles(place: ElementPlace): boolean {
  const element = place.dom as HTMLElement;
  const layers = [place.shown.props.style, ...(LayersOf(place) ?? [])];
  const styles = layers.filter((layer) => layer && typeof layer === "object" && !Array.isArray(layer)) as Style[];
  const probe = element.ownerDocument.createElement("div");
  SetStyles(probe, undefined, styles);
  const isSame = !!probe.style.cssText && Declarations(probe) === Declarations(element);
  if (isSame) place.styles = styles;
  return isSame;
}

/** Sorted, as Chromium moves those that it parses as important to the end. */
const Declarations = ({ style }: HTMLElement): string => `${style?.cssText} `.split("; ").sort().join();
