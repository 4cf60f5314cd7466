import { SameItems } from "../Basics/Equality";
import { Component } from "../Descriptions/Component";
import type { Child, IComponent } from "../Descriptions/Types";
import { FollowOutput, SelectAround } from "../Dom/Controls";
import { Decorate } from "../Dom/Decorate";
import {
  NoProps,
  type ElementComponent,
  type ElementPlace,
  type IElementKind,
  type IFolding,
  type Props,
} from "../Dom/ElementPlace";
import { NamespaceIn } from "../Dom/Namespaces";
import { Insert } from "../Dom/Nodes";
import { SetLiveProps } from "../Dom/Properties";
import { SetProps } from "../Dom/Props";
import { Flag } from "../Places/Flags";
import type { Before, Place } from "../Places/Place";
import { claimNode } from "../Reconciling/Claiming";
import { CreateChildren, Reconcile } from "../Reconciling/Reconcile";
import { listenerJobs } from "../Values/Updates";
import { DescribeAll } from "./Group";

/** A new kind that shows one element. Each helper has its own, so a `Row` never matches a `Col`. */
export function ElementKind(tag: string, name = tag): IElementKind {
  return { name, tag, Create, Update };
}

/** Describes an element. `children` must be the caller's own array. */
export function MakeElement(kind: IElementKind, props: Props, children: Child[]): IComponent {
  return new Component(kind, props, DescribeAll(children));
}

/** Marks a place as an element's. */
export function EnterElement(place: Place): void {
  const { tag } = place.kind as IElementKind;
  place.flags |= tag === "svg" || tag === "math" ? Flag.Element | Flag.Foreign : Flag.Element;
}

/** Makes the element that a parser would make for a place in `container`. */
export function NewElement(place: ElementPlace, container: Node): Element {
  const { tag } = place.kind as IElementKind;
  const document = container.ownerDocument!;
  const namespace = place.flags & Flag.Foreign && NamespaceIn(container, tag);
  if (namespace) return document.createElementNS(namespace, tag);
  place.flags &= ~Flag.Foreign;
  const is = place.shown.props.is as string | undefined;
  return is ? document.createElement(tag, { is }) : document.createElement(tag);
}

function Create(place: ElementPlace, container: Node, before: Before): void {
  EnterElement(place);
  const claimed = claimNode?.(place, container, before);
  place.dom ??= NewElement(place, container);
  const dom = place.dom as Element;
  SetProps(place, claimed ?? NoProps, !claimed);
  // A range took its middle before it had its limits. A parser sets all attributes at once.
  if ((place.kind as IElementKind).tag === "input" && (dom as HTMLInputElement).type === "range" && !claimed) {
    dom.setAttribute("value", "");
    dom.removeAttribute("value");
  }
  CreateChildren(place, place.shown.content, dom, null);
  Finish(place, NoProps);
  if (!claimed) Insert(dom, container, before);
}

function Update(place: ElementPlace, old: ElementComponent): void {
  if (place.flags & Flag.Folded) {
    const folding = (old as Component).content as IFolding;
    if (folding.Refold(place, old)) return;
    old = folding.Unfold(place, old);
  }
  SetProps(place, old.props);
  Reconcile(place, place.shown.content);
  if (place.flags & Flag.Unsettled || place.slots || !SameItems(place.shown.layers, old.layers))
    Finish(place, old.props);
}

function Finish(place: ElementPlace, old: Props): void {
  SetLiveProps(place, old);
  Decorate(place);
  const { tag } = place.kind as IElementKind;
  if (tag === "option") ChooseAgain(place);
  else if (tag === "output") FollowOutput(place);
}

let selectToCheck: ElementPlace | undefined;

/** An option can render without its `select`, whose value may be this very option. */
function ChooseAgain(option: ElementPlace): void {
  // Its text may be its value.
  option.flags |= Flag.Unsettled;
  const select = SelectAround(option);
  if (!select || select === selectToCheck) return;
  selectToCheck = select;
  listenerJobs.push(() => {
    selectToCheck = undefined;
    SetLiveProps(select, select.shown.props);
  });
}
