// The rules of who keeps state, and of what a tree shows, written from the manual with no regard for speed.
import type { ComponentId } from "lithium-ts/Runtime";
import { IsBody, IsElement, LinkOf, type ILook, type INode, type Kind } from "./Tree";

/** A place in the tree. One that lives through an update is the same object after it. */
export interface IInstance {
  kind: Kind;
  id?: ComponentId;
  node: INode;
  children: IInstance[];
  /** What was last seen of it: a body's state, or the DOM node of an element. */
  serial?: number;
  dom?: Node;
}

function Predecessor(old: IInstance[], next: INode[], index: number, isStatic: boolean): IInstance | undefined {
  const node = next[index]!;
  if (node.id !== undefined) return old.find(({ id }) => id === node.id);
  const Conflicts = (a: IInstance, b: INode) =>
    a.kind !== "hole" && b.kind !== "hole" && (a.id === undefined) !== (b.id === undefined);
  if (isStatic || (old.length === next.length && !old.some((instance, i) => Conflicts(instance, next[i]!)))) {
    return old[index]?.id === undefined ? old[index] : undefined;
  }
  const IsPeer = ({ kind, id }: IInstance | INode) => kind === node.kind && id === undefined;
  const [before, after] = [old.filter(IsPeer), next.filter(IsPeer)];
  return before.length === after.length ? before[after.indexOf(node)] : undefined;
}

/** Brings an instance up to date with its node. Answers whether every place that was kept shows the node it did. */
export function Advance(instance: IInstance, isStatic = false): boolean {
  const { node, children: old } = instance;
  if (IsBody(node)) isStatic = node.kind === "Static";
  let isCalm = true;
  instance.children = node.children.map((child, i) => {
    const found = Predecessor(old, node.children, i, isStatic);
    const kept = found?.kind === child.kind ? found : { kind: child.kind, id: child.id, node: child, children: [] };
    if (kept.node !== child && child.kind !== "hole") isCalm = false;
    kept.node = child;
    if (!Advance(kept, isStatic)) isCalm = false;
    return kept;
  });
  return isCalm;
}

export const All = (instance: IInstance): IInstance[] => [instance, ...instance.children.flatMap(All)];

/** A DOM node that should be on the page. */
export interface IExpected {
  instance: IInstance;
  /** The modifiers that reach it, from the inside out. */
  looks: ILook[];
  children: IExpected[];
}

export function Expected(root: IInstance): IExpected[] {
  const sent = new Map<number, IExpected[]>();
  const anchors: IExpected[] = [];
  const Visit = (instance: IInstance, outer: ILook[]): IExpected[] => {
    const { node, children } = instance;
    const looks = node.look ? [node.look, ...outer] : outer;
    if (node.kind === "text") return [{ instance, looks: [], children: [] }];
    if (IsElement(node) || node.kind === "anchor") {
      const element = { instance, looks, children: children.flatMap((child) => Visit(child, [])) };
      if (node.kind === "anchor") anchors.push(element);
      return [element];
    }
    const content = children.flatMap((child) => Visit(child, looks));
    if (node.kind !== "portal") return content;
    sent.set(LinkOf(node), content);
    return [];
  };
  const tops = Visit(root, []);
  for (const anchor of anchors) anchor.children = sent.get(LinkOf(anchor.instance.node)) ?? [];
  return tops;
}

/** In the form that `Markup` gives. */
export function ExpectedMarkup({ instance: { node }, looks, children }: IExpected): string {
  if (node.kind === "text") return `"${node.value}"`;
  const Last = (key: keyof ILook) => looks.findLast((look) => look[key])?.[key];
  const classes = looks.flatMap(({ name }) => name ?? []).join(" ");
  const style = [Last("color") && `color: ${Last("color")}`, Last("top") && `top: ${Last("top")}px`].filter(Boolean);
  const attributes = [
    classes && ` class=${classes}`,
    node.kind === "p" && ` data-value=${node.value}`,
    style.length && ` style=${style.join(";")}`,
    Last("title") && ` title=${Last("title")}`,
  ].filter(Boolean);
  return `<${node.kind === "p" ? "p" : "div"}${attributes.join("")}>${children.map(ExpectedMarkup).join("")}</>`;
}
