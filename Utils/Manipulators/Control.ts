import { Find, Flag, Hooks, type ElementPlace, type Place } from "../../Runtime/Internal";

/** For a wrapper marked `data-field`, the first element in it marked `data-control`. For any other element, itself. */
export function ControlOf(place: Place): ElementPlace {
  return ((Has(place, "data-field") && Find(place, IsControl)) || place) as ElementPlace;
}

const Has = (place: Place, name: string): boolean =>
  !!(place.flags & Flag.Element) && (place as ElementPlace).shown.props[name] != null;

function IsControl(place: Place): boolean {
  if (place.flags & Flag.Folded) Hooks.Unfold!(place);
  return Has(place, "data-control");
}
