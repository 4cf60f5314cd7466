// A clone of a stencil is *folded*: it keeps only its values, with no places for its children. It unfolds into ordinary
// places when its shape changes, or a modifier reaches it.
import { Component } from "../../Descriptions/Component";
import type { ElementComponent, ElementPlace, IElementKind, IFolding } from "../../Dom/ElementPlace";
import { ListenForProp, SetAttribute } from "../../Dom/Props";
import { Flag } from "../../Places/Flags";
import type { Place } from "../../Places/Place";
import { HoleKind } from "../../Reconciling/Leaves";
import { AddPlace } from "../../Reconciling/Reconcile";
import { EnterElement } from "../Element";
import { Flatten, Rebuild } from "./Shape";

/** Where a value goes: child indexes from the top element, the tag found there, and an attribute. Text has neither. */
export interface IBlank {
  readonly path: readonly number[];
  readonly tag?: string;
  readonly name?: string;
}

/** Where a handler goes. One listener serves that node in all the clones. */
interface IHandlerBlank extends IBlank {
  readonly type: string;
  readonly listener: (event: Event) => void;
}

export interface IStencil extends IFolding {
  readonly dom: Node;
  readonly shape: readonly unknown[];
  /** The values that `dom` shows, and where each goes. A handler has no value here. */
  readonly values: unknown[];
  readonly blanks: IBlank[];
  readonly handlers: IHandlerBlank[];
  /** The containers that already watch for these events. */
  readonly watching: WeakSet<Node>;
}

/** What a folded place shows, in place of its description. */
export type Folded = Component<unknown[], IStencil>;

/** The shape of the description in hand. It is used again and again, since most shapes are only compared. */
export const shape: unknown[] = [];

export function Fits(stencil: IStencil, length: number): boolean {
  if (stencil.shape.length !== length) return false;
  while (length--) if (shape[length] !== stencil.shape[length]) return false;
  return true;
}

const IsNodeOf = (tag: string | undefined, node: Node): boolean =>
  tag ? (node as Element).localName === tag : node.nodeType === 3;

/** The node of a blank, unless outside code has put something else there. A fresh clone `isOurs`, and needs no check. */
export function NodeAt(place: Place, { path, tag }: IBlank, isOurs?: boolean): Node | undefined {
  let node: Node | null | undefined = place.dom;
  for (let depth = 0; depth < path.length; depth++) {
    node = node?.firstChild;
    for (let index = path[depth]!; index--;) node = node?.nextSibling;
  }
  return node && (isOurs || IsNodeOf(tag, node)) ? node : undefined;
}

/** Writes the values that differ, and folds the place. Answers false if outside code has changed the nodes. */
export function Correct(
  place: Place,
  stencil: IStencil,
  old: readonly unknown[],
  values: unknown[],
  isOurs?: boolean,
): boolean {
  for (let i = 0; i < values.length; i++) {
    const blank = stencil.blanks[i];
    const value = values[i];
    if (!blank || value === old[i]) continue;
    const node = NodeAt(place, blank, isOurs);
    if (!node) return false;
    if (blank.name) SetAttribute(place, node as Element, blank.name, blank.name === "class" ? value || null : value);
    else node.nodeValue = value as string;
  }
  place.shown = new Component(place.kind, values, stencil, (place.shown as Component).id);
  return true;
}

/** Updates a folded place to its new description without unfolding it, if that has the same shape. */
export function Refold(place: Place, { props: old, content: stencil }: Folded): boolean {
  const values: unknown[] = [];
  const length = Flatten(place.shown as ElementComponent, shape, 0, values);
  return Fits(stencil, length) && Correct(place, stencil, old, values);
}

export function Unfold(place: Place, folded: Folded): ElementComponent {
  const { kind, props, content } = Rebuild(folded.content.shape, folded.props);
  const shown = new Component(kind, props, content, folded.id);
  if (place.shown === folded) place.shown = shown;
  place.flags &= ~Flag.Folded;
  Adopt(place as ElementPlace, shown);
  return shown;
}

/** Gives places and listeners to an element that exists already. */
function Adopt(place: ElementPlace, { props, content }: ElementComponent): void {
  EnterElement(place);
  place.classes = (props.class || "") as string;
  for (const name in props) if (typeof props[name] === "function") ListenForProp(place, name, 0);
  let next: Node | null = place.dom!.firstChild;
  for (const shown of content) {
    const child = AddPlace(place, shown) as ElementPlace;
    const { tag } = child.kind as IElementKind;
    if (child.kind === HoleKind) continue;
    // Outside code may have added, removed or replaced nodes. A child whose node is gone gets one off the page.
    let node = next;
    while (node && !IsNodeOf(tag, node)) node = node.nextSibling;
    if (node) {
      child.dom = node;
      next = node.nextSibling;
      if (tag) Adopt(child, child.shown);
    } else {
      child.kind.Create(child, place.dom!.cloneNode(), null);
    }
  }
}
