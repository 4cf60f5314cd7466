// How the engine's places look in the debugger. Nothing here changes a place, or counts as a read.
import { Closest, Flag, hosts, IdOf, NameOf, type IElementKind, type Place } from "../../Runtime/Seams/Debugger";

/** The places that stand for a debugger, which none shows. */
export const hidden = /*#__PURE__*/ new WeakSet<Place>();

export const IsBody = (place: Place): boolean => !!(place.flags & Flag.Body);

export const IsElement = (place: Place): boolean => !!(place.kind as IElementKind).tag;

export const IsGone = (place: Place): boolean => !!(place.flags & Flag.Destroyed);

/** The helpers that show one of several bodies. The body stands for the helper too. */
export const IsBranching = (place: Place | undefined): boolean =>
  !!place && !IsBody(place) && /^(If|Switch|Let|Try)$/.test(place.kind.name);

export const Roots = (): Place[] =>
  [...hosts].filter((host) => !host.parent && !hidden.has(host) && !(host.first && hidden.has(host.first)));

/** Visits the places under `top`, in order, but not those under one for which `visit` answers false. */
export function Walk(top: Place, visit: (place: Place) => boolean): void {
  let place = top.first;
  while (place) {
    if (!hidden.has(place) && visit(place) && place.first) {
      place = place.first;
      continue;
    }
    while (!place.next && place.parent !== top) place = place.parent!;
    place = place.next;
  }
}

/** The id that the app gave a place. That of a branch is the helper's own business. */
export const ShownIdOf = (place: Place): string | number | undefined =>
  IdOf(IsBranching(place.parent) ? place.parent!.shown : place.shown);

/** Whether a place has a row. */
export function HasRow(place: Place, withElements: boolean): boolean {
  if (!place.parent || IsBody(place)) return true;
  if (IsElement(place)) return withElements || IdOf(place.shown) !== undefined;
  return place.kind.name === "ForEach" || place.kind.name === "Portal";
}

export const RowOf = (place: Place | undefined, withElements: boolean): Place | undefined =>
  Closest(place, (outer) => HasRow(outer, withElements));

export function RowsUnder(parent: Place, withElements: boolean): Place[] {
  const rows: Place[] = [];
  Walk(parent, (place) => !(HasRow(place, withElements) && rows.push(place)));
  return rows;
}

const BranchNames: Record<string, string[] | undefined> = {
  If: ["otherwise", "then"],
  Let: ["none", "some"],
  Try: ["content", "fallback"],
};

export function TitleOf(place: Place): string {
  const { parent } = place;
  if (!parent) return place.kind.name === "the root" ? `Root in ${TagOf(place.dom!)}` : place.kind.name;
  if (IsBranching(parent)) {
    const branch = IdOf(place.shown)!;
    return `${parent.kind.name}: ${BranchNames[parent.kind.name]?.[branch as number] ?? branch}`;
  }
  if (!IsBody(place)) return place.kind.name;
  const name = NameOf(place);
  return name && typeof name === "string" ? name : parent.kind.name === "ForEach" ? "Item" : "Body";
}

export function TagOf(node: Node): string {
  const { localName, id } = node as Element;
  return localName ? `<${localName}${id ? `#${id}` : ""}>` : node.nodeName;
}

const keys = /*#__PURE__*/ new WeakMap<Place, number>();
let keyCount = 0;

/** A number that stands for a place, and does not keep it alive. */
export function KeyOf(place: Place): number {
  if (!keys.has(place)) keys.set(place, ++keyCount);
  return keys.get(place)!;
}
