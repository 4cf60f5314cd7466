import type { Child, ComponentId, IComponent } from "../Runtime";
import { Component, Describe, GroupKind } from "../Runtime/Seams/Kinds";

const SeqKind = /*#__PURE__*/ GroupKind("Seq");
const IdKind = /*#__PURE__*/ GroupKind("Id");

/** Gives a child an id, as its `Id` modifier does. It also takes text and iterables. */
export function Id(id: ComponentId, child: Child): IComponent {
  const shown = Describe(child);
  return (shown instanceof Component ? shown : new Component(IdKind, undefined, [shown])).Id(id);
}

/** Gives each child its index as its id: for a list that grows and shrinks only at its end. */
export function Seq(children: Iterable<Child>): IComponent {
  return new Component(
    SeqKind,
    undefined,
    Array.from(children, (child, index) => Id(index, child)),
  );
}
