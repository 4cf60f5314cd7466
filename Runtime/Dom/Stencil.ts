// Rows of a list, and calls of one `Memo`, mostly return the same plain elements with other values. The first is built
// node by node and kept as a stencil. The rest are clones of it, corrected where their values differ.
import type { Description } from "../Components/Component";
import { Flag } from "../Composition/Flags";
import { Hooks } from "../Composition/Hooks";
import type { Before, IKind } from "../Composition/Kind";
import type { Place } from "../Composition/Place";
import { AddPlace } from "../Composition/Reconcile";
import { LayersOf } from "./Decorate";
import { EnterElement, type IElementKind } from "./Element";
import { Correct, Fits, Refold, shape, Unfold, type IBlank, type IStencil } from "./Folded";
import { foldedPlace, ListenerFor, ListenOnPath, type FoldedNode } from "./FoldedEvents";
import { HostOf, Insert } from "./Nodes";
import { EventTypeOf, IsSpecial, type ElementComponent } from "./Props";
import { Flatten } from "./Shape";

/** How often a kind tries to learn a shape. */
const MaxLessons = 4;

/** Builds what a body first returned: from a stencil that its kind has learnt, where one fits. */
export function CreateFromStencil(body: Place, shown: Description, container: Node, before: Before): void {
  const place = AddPlace(body, shown);
  const kind: IKind & { stencils?: IStencil[]; lessons?: number } = body.kind;
  const stencils = (kind.stencils ??= []);
  const values: unknown[] = [];
  // The content of a root or portal is left out, since its container is not ours to listen on, and may change.
  const isInHtml = (HostOf(body).flags & (Flag.Element | Flag.Foreign | Flag.Server)) === Flag.Element && !Hooks.Claim;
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
    if (isHandler !== name.startsWith("on") || name === "src" || name === "is" || (name !== "class" && IsSpecial(name)))
      return false;
    if (isHandler) handlers.push({ path, tag, type: EventTypeOf(name), listener: ListenerFor(values.length) });
    else blanks[values.length] = { path, tag, name };
    values.push(isHandler || props[name]);
  }
  const Note = (text: unknown, blank: IBlank): unknown => (blanks[values.push(text) - 1] = blank);
  return (
    !/-|input|select|option|output|details|object|video|audio/.test(tag) &&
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
