import type { Component, Layer } from "../Descriptions/Component";
import type { Style } from "../Descriptions/Types";
import { Flag } from "../Places/Flags";
import type { Place } from "../Places/Place";
import { EnsureUnfolded, type ElementComponent } from "./ElementPlace";
import { SetClasses } from "./Props";
import { SetStyles } from "./Styles";

let manipulate: ((place: Place) => void) | undefined;

/** Says what attaches manipulators. An app that makes none ships none of that. */
export function ManipulateWith(action: (place: Place) => void): void {
  manipulate = action;
}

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

/** Gives an element the classes, styles and manipulators that its props and modifiers add up to. */
export function Decorate(place: Place): void {
  EnsureUnfolded(place);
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
  if (isManipulated) manipulate?.(place);
}

/** For a walk over top nodes, some of which are text. */
export function DecorateIfElement(top: Place): void {
  if (top.flags & Flag.Element) Decorate(top);
}
