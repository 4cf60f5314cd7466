// Rows of a list, and calls of one `Memo`, mostly return the same plain elements with other values. The first is built
// node by node and kept as a stencil. The rest are clones of it, corrected where their values differ.
//
// A clone is *folded*: it keeps only its values, with no places for its children and no listeners until an event is
// on its way to it. It unfolds into ordinary places when its shape changes, or a modifier reaches it.
import { Component, type Description } from "../Components/Component";
import { Flag } from "../Composition/Flags";
import { Hooks } from "../Composition/Hooks";
import type { Before, IKind } from "../Composition/Kind";
import type { Place } from "../Composition/Place";
import { AddPlace } from "../Composition/Reconcile";
import { LayersOf } from "./Decorate";
import { EnterElement, type IElementKind } from "./Element";
import { Deliver } from "./Events";
import { HostOf, Insert } from "./Nodes";
import { EventTypeOf, IsSpecial, ListenForProp, SetAttribute, type ElementComponent, type ElementPlace } from "./Props";
import { Flatten, Rebuild } from "./Shape";
import { HoleKind } from "./Text";

/** How often a kind tries to learn a shape. */
const MaxLessons = 4;

/** Where a value goes: child indexes from the top element, the tag found there, and an attribute. Text has neither. */
interface IBlank {
  readonly path: readonly number[];
  readonly tag?: string;
  readonly name?: string;
}

/** Where a handler goes. One listener serves that node in all the clones. */
interface IHandlerBlank extends IBlank {
  readonly type: string;
  readonly listener: (event: Event) => void;
}

interface IStencil {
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
type Folded = Component<unknown[], IStencil>;

const foldedPlace = Symbol();
type FoldedNode = Node & { [foldedPlace]?: Place };

/** The shape of the description in hand. It is used again and again, since most shapes are only compared. */
const shape: unknown[] = [];

function Fits(stencil: IStencil, length: number): boolean {
  if (stencil.shape.length !== length) return false;
  while (length--) if (shape[length] !== stencil.shape[length]) return false;
  return true;
}

/** Builds what a body first returned: from a stencil that its kind has learnt, where one fits. */
export function CreateFromStencil(body: Place, shown: Description, container: Node, before: Before): void {
  const place = AddPlace(body, shown);
  const kind: IKind & { stencils?: IStencil[]; lessons?: number } = body.kind;
  const stencils = (kind.stencils ??= []);
  const values: unknown[] = [];
  // The content of a root or portal is left out, since its container is not ours to listen on, and may change.
  const isInHtml = (HostOf(body).flags & (Flag.Element | Flag.Svg | Flag.Server)) === Flag.Element && !Hooks.Claim;
  const length =
    isInHtml && (place.kind as IElementKind).tag && !LayersOf(place)
      ? Flatten(shown as ElementComponent, shape, 0, values)
      : 0;

  for (const stencil of stencils) if (Fits(stencil, length)) return Stamp(place, stencil, values, container, before);

  const learntShape = length && (kind.lessons = (kind.lessons ?? 0) + 1) <= MaxLessons && shape.slice(0, length);
  place.kind.Create(place, container, before);
  if (!learntShape) return;
  const lesson = { shape: learntShape, values: [], blanks: [], handlers: [], watching: new WeakSet<Node>() };
  if (Learn(lesson, shown as ElementComponent, [])) stencils.push({ ...lesson, dom: Template(place.dom!) });
  Hooks.Unfold = Unfold;
  Hooks.Refold = Refold;
}

/** It gets the property that its clones get, or V8 would discard their shape, and code made for it, when the last goes. */
const Template = (dom: Node): Node => Object.assign(dom.cloneNode(true), { [foldedPlace]: undefined });

/** Notes where each value goes. Answers false if a clone would lack something, or would start to load something. */
function Learn(stencil: Omit<IStencil, "dom">, { kind, props, content }: ElementComponent, path: number[]): boolean {
  const { tag } = kind as IElementKind;
  const { values, blanks, handlers } = stencil;
  for (const name in props) {
    const isHandler = typeof props[name] === "function";
    if (isHandler !== name.startsWith("on") || name === "src" || (name !== "class" && IsSpecial(name))) return false;
    if (isHandler) handlers.push({ path, tag, type: EventTypeOf(name), listener: ListenerFor(values.length) });
    else blanks[values.length] = { path, tag, name };
    values.push(isHandler || props[name]);
  }
  const Note = (text: unknown, blank: IBlank): unknown => (blanks[values.push(text) - 1] = blank);
  return (
    !/-|input|select|option|details|object|video|audio/.test(tag) &&
    content
      .filter((child) => child != null && typeof child !== "boolean")
      .every((child, i) =>
        typeof child === "object"
          ? Learn(stencil, child as ElementComponent, [...path, i])
          : Note(child, { path: [...path, i] }),
      )
  );
}

function Stamp(place: Place, stencil: IStencil, values: unknown[], container: Node, before: Before): void {
  const dom: FoldedNode = (place.dom = stencil.dom.cloneNode(true));
  EnterElement(place);
  place.flags |= Flag.Folded;
  Correct(place, stencil, stencil.values, values, true);
  if (stencil.handlers.length) {
    dom[foldedPlace] = place;
    if (!stencil.watching.has(container)) {
      stencil.watching.add(container);
      for (const { type } of stencil.handlers) container.addEventListener(type, ListenOnPath, true);
    }
  }
  Insert(dom, container, before);
}

const IsNodeOf = (tag: string | undefined, node: Node): boolean =>
  tag ? (node as Element).localName === tag : node.nodeType === 3;

/** The node of a blank, unless outside code has put something else there. A fresh clone `isOurs`, and needs no check. */
function NodeAt(place: Place, { path, tag }: IBlank, isOurs?: boolean): Node | undefined {
  let node: Node | null | undefined = place.dom;
  for (let depth = 0; depth < path.length; depth++) {
    node = node?.firstChild;
    for (let index = path[depth]!; index--;) node = node?.nextSibling;
  }
  return node && (isOurs || IsNodeOf(tag, node)) ? node : undefined;
}

/** Writes the values that differ, and folds the place. Answers false if outside code has changed the nodes. */
function Correct(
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
function Refold(place: Place, { props: old, content: stencil }: Folded): boolean {
  const values: unknown[] = [];
  const length = Flatten(place.shown as ElementComponent, shape, 0, values);
  return Fits(stencil, length) && Correct(place, stencil, old, values);
}

/** Runs as an event passes the container on its way down, so the real listeners are in place before it arrives. */
function ListenOnPath(event: Event): void {
  const path = event.composedPath() as FoldedNode[];
  for (let i = 0; path[i] !== event.currentTarget; i++) {
    const place = path[i]![foldedPlace];
    if (!place || place.dom !== path[i] || !(place.flags & Flag.Folded)) continue;
    for (const blank of (place.shown as Folded).content.handlers) {
      if (blank.type !== event.type) continue;
      const node: FoldedNode | undefined = NodeAt(place, blank);
      if (!node) {
        Unfold(place);
        break;
      }
      if (!path.includes(node)) continue;
      node[foldedPlace] = place;
      // Adding the same listener again does nothing.
      node.addEventListener(blank.type, blank.listener);
    }
  }
}

/** Calls the handler at this index of a folded place's values. Once that has unfolded, it has listeners of its own. */
const ListenerFor =
  (index: number) =>
  (event: Event): void => {
    const place = (event.currentTarget as FoldedNode)[foldedPlace]!;
    if (place.flags & Flag.Folded) Deliver(place, event, (place.shown as Folded).props[index] as () => unknown);
  };

function Unfold(place: Place, folded = place.shown as Folded): ElementComponent {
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
