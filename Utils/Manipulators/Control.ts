import { ChildrenOf, Flag, Hooks, type ElementPlace, type Place } from "../../Runtime/Internal";

/** For a wrapper marked `data-field`, the first element in it marked `data-control`. For any other element, itself. */
export function ControlOf(place: Place): ElementPlace {
  return ((Has(place, "data-field") && FindControl(place)) || place) as ElementPlace;
}

const Has = (place: Place, name: string): boolean =>
  !!(place.flags & Flag.Element) && (place as ElementPlace).shown.props[name] != null;

function FindControl(place: Place): Place | undefined {
  if (place.flags & Flag.Folded) Hooks.Unfold!(place);
  if (Has(place, "data-control")) return place;
  for (const child of ChildrenOf(place)) {
    const control = FindControl(child);
    if (control) return control;
  }
  return undefined;
}
