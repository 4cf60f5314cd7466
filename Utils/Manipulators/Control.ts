import { EnsureUnfolded, Find, Flag, type ElementPlace, type Place } from "../../Runtime/Seams/Elements";

/** For a wrapper marked `data-field`, the first element in it marked `data-control`. For any other element, itself. */
export function ControlOf(place: Place): ElementPlace {
  return ((Has(place, "data-field") && Find(place, IsControl)) || place) as ElementPlace;
}

const Has = (place: Place, name: string): boolean =>
  !!(place.flags & Flag.Element) && (place as ElementPlace).shown.props[name] != null;

function IsControl(place: Place): boolean {
  EnsureUnfolded(place);
  return Has(place, "data-control");
}
