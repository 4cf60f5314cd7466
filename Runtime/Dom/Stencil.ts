// Rows of a list, and calls of one `Memo`, mostly return the same plain elements with other text. The first is built
// node by node and kept as a stencil. The rest are clones of it, corrected where they differ. A clone stays folded,
// with no places for its children and no listeners, until it is rendered again or an event is on its way to it.
import type { Description } from "../Components/Component";
import { Flag } from "../Composition/Flags";
import { Hooks } from "../Composition/Hooks";
import type { IKind } from "../Composition/Kind";
import { KindOf } from "../Composition/Match";
import type { Place } from "../Composition/Place";
import { AddPlace } from "../Composition/Reconcile";
import { IdOf } from "../Composition/Tree";
import { LayersOf } from "./Decorate";
import { EnterElement, type IElementKind } from "./Element";
import { HostOf, Insert } from "./Nodes";
import { EventTypeOf, IsSpecial, ListenForProp, SetAttribute, type ElementComponent, type ElementPlace } from "./Props";
import { HoleKind, TextKind } from "./Text";

/** How often a kind tries to learn a shape. */
const MaxLessons = 4;

/** Where a value that may differ belongs: child indexes from the top element, and an attribute unless it is text. */
interface IBlank {
  path: number[];
  name?: string;
}

interface IStencil {
  dom: Node;
  /** The description, flattened. Two descriptions have one shape if their tokens differ only at blanks. */
  tokens: unknown[];
  blanks: (IBlank | undefined)[];
  eventTypes: string[];
  /** The containers that already watch for these events. */
  watching: WeakSet<Node>;
}

const foldedPlace = Symbol();
type FoldedNode = Node & { [foldedPlace]?: ElementPlace };

/** The tokens of the description in hand. */
let tokens: unknown[] = [];
let count = 0;

/** Writes the tokens of an element, and into `stencil` what they mean. Answers false if it is not plain. */
function Flatten(shown: ElementComponent, stencil?: IStencil, path?: number[]): boolean {
  const { kind, props, content } = shown;
  const { tag } = kind as IElementKind;
  if (!tag || shown.layers || (stencil && /-|select|option|object/.test(tag))) return false;
  tokens[count++] = kind;
  for (const name in props) {
    const value = props[name];
    const isHandler = typeof value === "function";
    if (stencil) {
      // A clone would load what `src` names, and would not carry the special props.
      if (isHandler ? !name.startsWith("on") : name !== "class" && (IsSpecial(name) || /^(on|src)/.test(name))) {
        return false;
      }
      if (isHandler) stencil.eventTypes.push(EventTypeOf(name));
      else stencil.blanks[count + 1] = { path: path!, name };
    }
    tokens[count++] = name;
    tokens[count++] = isHandler ? foldedPlace : value;
  }
  tokens[count++] = content.length;
  for (let i = 0, index = 0; i < content.length; i++) {
    const child = content[i];
    const childKind = KindOf(child);
    const childPath = path && [...path, index];
    if (childKind !== HoleKind) index++;
    if (childKind !== HoleKind && childKind !== TextKind) {
      if (IdOf(child) !== undefined || !Flatten(child as ElementComponent, stencil, childPath)) return false;
      continue;
    }
    tokens[count++] = childKind;
    if (stencil && childKind === TextKind) stencil.blanks[count] = { path: childPath! };
    tokens[count++] = childKind === TextKind && child;
  }
  return true;
}

function Fits(stencil: IStencil): boolean {
  if (stencil.tokens.length !== count) return false;
  for (let i = 0; i < count; i++) {
    if (tokens[i] !== stencil.tokens[i] && (!stencil.blanks[i] || tokens[i] === foldedPlace)) return false;
  }
  return true;
}

function Stamp(stencil: IStencil, place: ElementPlace, container: Node, before: Node | null): void {
  const dom: FoldedNode = (place.dom = stencil.dom.cloneNode(true));
  EnterElement(place);
  place.flags |= Flag.Folded;
  place.classes = (place.shown.props.class || "") as string;
  for (let i = 0; i < count; i++) {
    const value = tokens[i];
    if (value === stencil.tokens[i]) continue;
    const { path, name } = stencil.blanks[i]!;
    let node: Node = dom;
    for (let index of path) for (node = node.firstChild!; index--;) node = node.nextSibling!;
    if (name) SetAttribute(place, node as Element, name, name === "class" ? value || null : value);
    else node.nodeValue = value as string;
  }
  if (stencil.eventTypes.length) {
    dom[foldedPlace] = place;
    if (!stencil.watching.has(container)) {
      stencil.watching.add(container);
      for (const type of stencil.eventTypes) container.addEventListener(type, UnfoldPath, true);
    }
  }
  Insert(dom, container, before);
}

/** Runs as an event passes the container on its way down, so the real listeners are in place before it arrives. */
function UnfoldPath(event: Event): void {
  for (const node of event.composedPath()) {
    const place = (node as FoldedNode)[foldedPlace];
    if (place && place.flags & Flag.Folded) Unfold(place, place.shown);
  }
}

function Unfold(place: ElementPlace, { props, content }: ElementComponent): void {
  place.flags &= ~Flag.Folded;
  for (const name in props) if (typeof props[name] === "function") ListenForProp(place, name, 0);
  let next: Node | null = place.dom!.firstChild;
  for (const shown of content) {
    const child = AddPlace(place, shown) as ElementPlace;
    const { tag } = child.kind as IElementKind;
    if (child.kind === HoleKind) continue;
    // Outside code may have added, removed or replaced nodes. A child whose node is gone gets one off the page.
    let node = next;
    while (node && (tag ? (node as Element).localName !== tag : node.nodeType !== 3)) node = node.nextSibling;
    if (!node) {
      child.kind.Create(child, place.dom!.cloneNode(), null);
      continue;
    }
    child.dom = node;
    next = node.nextSibling;
    if (!tag) continue;
    EnterElement(child);
    child.classes = (child.shown.props.class || "") as string;
    Unfold(child, child.shown);
  }
}

/** Builds what a body first returned: from a stencil that its kind has learnt, where one fits. */
export function CreateFromStencil(body: Place, shown: Description, container: Node, before: Node | null): void {
  const place = AddPlace(body, shown) as ElementPlace;
  const kind: IKind & { stencils?: IStencil[]; lessons?: number } = body.kind;
  const stencils = (kind.stencils ??= []);
  count = 0;
  // The content of a root or portal is left out, since its container is not ours to listen on, and may change.
  const isPlain =
    (place.kind as IElementKind).tag &&
    (HostOf(body).flags & (Flag.Element | Flag.Svg)) === Flag.Element &&
    !LayersOf(place) &&
    Flatten(place.shown);
  const stencil = isPlain && stencils.find(Fits);
  if (stencil) return Stamp(stencil, place, container, before);

  place.kind.Create(place, container, before);
  if (!isPlain || (kind.lessons = (kind.lessons ?? 0) + 1) > MaxLessons) return;
  const learnt: IStencil = {
    dom: place.dom!,
    tokens: (tokens = []),
    blanks: [],
    eventTypes: [],
    watching: new WeakSet(),
  };
  count = 0;
  if (Flatten(place.shown, learnt, [])) {
    learnt.dom = learnt.dom.cloneNode(true);
    stencils.push(learnt);
    Hooks.Unfold = Unfold;
  }
  tokens = [];
}
