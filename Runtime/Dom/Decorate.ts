import type { Component, Layer } from "../Components/Component";
import type { Style } from "../Components/Types";
import { Flag } from "../Composition/Flags";
import { Hooks } from "../Composition/Hooks";
import type { Place } from "../Composition/Place";
import type { ElementComponent } from "./Props";
import { SetStyles } from "./Styles";

/** The modifiers that reach an element: its own, then those of each body that it tops, from the inside out. */
export function LayersOf(place: Place): readonly Layer[] | undefined {
  let { layers } = place.shown as Component;
  for (let outer = place.parent; outer && !(outer.flags & Flag.Element); outer = outer.parent) {
    const more = (outer.shown as Component).layers;
    if (more) layers = layers ? [...layers, ...more] : more;
    if (outer.flags & Flag.Apart) break;
  }
  return layers;
}

export function SetClasses(place: Place, classes: string): void {
  if (classes === place.classes) return;
  place.classes = classes;
  if (classes) (place.dom as Element).setAttribute("class", classes);
  else (place.dom as Element).removeAttribute("class");
}

/** Gives an element the classes, styles and manipulators that its props and modifiers add up to. */
export function Decorate(place: Place): void {
  if (place.flags & Flag.Folded) Hooks.Unfold!(place);
  const { props } = place.shown as ElementComponent;
  const layers = LayersOf(place);
  let classes = (props.class || "") as string;
  let styles = props.style ? [props.style as Style] : undefined;
  // The manipulators of a field's wrapper follow its control.
  let isManipulated = !!place.slots || props["data-control"] != null;

  if (layers) {
    for (const layer of layers) {
      if (typeof layer === "string") classes = classes ? `${classes} ${layer}` : layer;
      else if (Array.isArray(layer)) isManipulated ||= layer.some(Boolean);
      else styles = styles ? [...styles, layer] : [layer];
    }
  }

  SetClasses(place, classes);
  SetStyles(place.dom as HTMLElement, place.styles, styles);
  place.styles = styles;
  if (isManipulated) Hooks.Manipulate?.(place);
}
