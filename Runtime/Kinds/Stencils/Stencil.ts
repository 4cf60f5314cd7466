// Rows of a list, and calls of one `Memo`, mostly return the same plain elements with other values. The first is built
// node by node and kept as a stencil. The rest are clones of it, corrected where their values differ.
import type { Description } from "../../Descriptions/Component";
import { LayersOf } from "../../Dom/Decorate";
import type { ElementComponent, IElementKind, IFolding } from "../../Dom/ElementPlace";
import { HostOf, Insert } from "../../Dom/Nodes";
import { EventTypeOf, IsSpecial } from "../../Dom/Props";
import { Flag } from "../../Places/Flags";
import type { Before, IKind, Place } from "../../Places/Place";
import { claimNode } from "../../Reconciling/Claiming";
import { AddPlace } from "../../Reconciling/Reconcile";
import { EnterElement } from "../Element";
import { Correct, Fits, Refold, shape, Unfold, type IStencil } from "./Folded";
import { foldedPlace, ListenerFor, ListenOnPath, type FoldedNode } from "./FoldedEvents";
import { Flatten } from "./Shape";

/** How often a kind tries to learn a shape. */
const MaxLessons = 4;

/** Builds what a body first returned: from a stencil that its kind has learnt, where one fits. */
export function CreateFromStencil(body: Place, shown: Description, container: Node, before: Before): void {
  const place = AddPlace(body, shown);
  const kind: IKind & { stencils?: IStencil[]; lessons?: number } = body.kind;
  kind.stencils ??= [];
  const { stencils } = kind;
  const values: unknown[] = [];
  // The content of a root or portal is left out, since its container is not ours to listen on, and may change.
  const isInHtml = (HostOf(body).flags & (Flag.Element | Flag.Foreign | Flag.Server)) === Flag.Element && !claimNode;
  const length =
    isInHtml && (place.kind as IElementKind).tag && !LayersOf(place)
      ? Flatten(shown as ElementComponent, shape, 0, values)
      : 0;

  for (const stencil of stencils) if (Fits(stencil, length)) return Stamp(place, stencil, values, container, before);

  const lessons = kind.lessons ?? 0;
  if (!length || lessons >= MaxLessons) return place.kind.Create(place, container, before);
  kind.lessons = lessons + 1;
  const lesson = { shape: shape.slice(0, length), values: [], blanks: [], handlers: [], watching: new WeakSet<Node>() };
  place.kind.Create(place, container, before);
  if (!Learn(lesson, shown as ElementComponent, [])) return;
  stencils.push({ ...lesson, dom: Template(place.dom!), Refold, Unfold });
}

/** It gets the property that its clones get, or V8 would discard their shape, and code made for it, when the last goes. */
const Template = (dom: Node): Node => Object.assign(dom.cloneNode(true), { [foldedPlace]: undefined });

/** Notes where each value goes. Answers false if a clone would lack something, or would start to load something. */
function Learn(
  stencil: Omit<IStencil, "dom" | keyof IFolding>,
  { kind, props, content }: ElementComponent,
  path: number[],
): boolean {
  const { tag } = kind as IElementKind;
  const { values, blanks, handlers } = stencil;
  for (const name in props) {
    const isHandler = typeof props[name] === "function";
    if (isHandler !== name.startsWith("on") || name === "src" || name === "is" || (name !== "class" && IsSpecial(name)))
      return false;
    if (isHandler) handlers.push({ path, tag, type: EventTypeOf(name), listener: ListenerFor(values.length) });
    else blanks[values.length] = { path, tag, name };
    values.push(isHandler || props[name]);
  }
  if (/-|input|select|option|output|details|object|video|audio/.test(tag)) return false;
  const children = content.filter((child) => child != null && typeof child !== "boolean");
  return children.every((child, index) => {
    if (typeof child === "object") return Learn(stencil, child as ElementComponent, [...path, index]);
    blanks[values.length] = { path: [...path, index] };
    values.push(child);
    return true;
  });
}

function Stamp(place: Place, stencil: IStencil, values: unknown[], container: Node, before: Before): void {
  const dom: FoldedNode = stencil.dom.cloneNode(true);
  place.dom = dom;
  EnterElement(place);
  place.flags |= Flag.Folded;
  // An array that has grown has room to spare, and its copy has none.
  Correct(place, stencil, stencil.values, values.slice(), true);
  if (stencil.handlers.length) {
    dom[foldedPlace] = place;
    if (!stencil.watching.has(container)) {
      stencil.watching.add(container);
      for (const { type } of stencil.handlers) container.addEventListener(type, ListenOnPath, true);
    }
  }
  Insert(dom, container, before);
}
