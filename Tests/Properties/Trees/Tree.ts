// Random trees as plain data, and random edits to them.
import fc from "fast-check";
import type { ComponentId } from "lithium-ts/Runtime";
import { Choice, Pick, Shuffled } from "../Check";

const ElementKinds = ["Box", "div", "p"] as const;
const BodyKinds = ["Plain", "Other", "Named", "Static", "Memo", "Setup", "Class"] as const;
export const LinkCount = 3;

export type Kind =
  "hole" | "text" | "list" | "portal" | "anchor" | (typeof ElementKinds)[number] | (typeof BodyKinds)[number];

export interface ILook {
  color?: string;
  top?: number;
  name?: string;
  title?: string;
}

export interface INode {
  kind: Kind;
  id?: ComponentId;
  /** A text, the form of a hole or an iterable, or which link. */
  value: number;
  look?: ILook;
  children: INode[];
}

export const IsBody = ({ kind }: { kind: Kind }): boolean => (BodyKinds as readonly Kind[]).includes(kind);
export const IsElement = ({ kind }: { kind: Kind }): boolean => (ElementKinds as readonly Kind[]).includes(kind);
const IsComponent = ({ kind }: INode): boolean => kind !== "hole" && kind !== "text" && kind !== "list";
export const LinkOf = (node: INode): number => node.value % LinkCount;

const Maybe = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const Id = fc.option(fc.constantFrom<ComponentId>(0, "", 1, "1", "a", "b", "c", "d"), { nil: undefined, freq: 3 });
const Look: fc.Arbitrary<ILook | undefined> = Maybe(
  fc.record({
    color: Maybe(fc.constantFrom("red", "blue")),
    top: Maybe(fc.constantFrom(1, 2)),
    name: Maybe(fc.constantFrom("x", "y")),
    title: Maybe(fc.constantFrom("s", "t")),
  }),
);

const NodeOf = (kinds: readonly Kind[], children: fc.Arbitrary<INode[]>): fc.Arbitrary<INode> =>
  fc.record({ kind: fc.constantFrom(...kinds), id: Id, value: fc.nat(8), look: Look, children });

function Tree(depth: number): fc.Arbitrary<INode> {
  const leaf = NodeOf(["hole", "text", "p", "anchor"], fc.constant([]));
  if (!depth) return leaf;
  const child = Tree(depth - 1);
  const group = fc.array(child, { maxLength: 4 });
  const only = fc.tuple(fc.oneof(child, NodeOf(["list"], group)));
  return fc.oneof(
    { weight: 3, arbitrary: leaf },
    { weight: 3, arbitrary: NodeOf([...ElementKinds, "list"], group) },
    { weight: 4, arbitrary: NodeOf(BodyKinds, only) },
    // Look-alikes are what the rules are about, so one kind is frequent.
    { weight: 3, arbitrary: NodeOf(["Plain"], only) },
    { weight: 1, arbitrary: NodeOf(["portal"], only) },
  );
}

export const Top = NodeOf(["list", "Box", "Static"], fc.tuple(NodeOf(["list"], fc.array(Tree(3), { maxLength: 7 }))));

export const Edit = fc.record({
  sort: fc.constantFrom(
    ...(["insert", "insert", "remove", "replace", "hide", "move", "swap", "shuffle", "shuffle"] as const),
    ...(["clear", "id", "look", "value", "transplant", "touch"] as const),
  ),
  group: Choice,
  from: Choice,
  to: Choice,
  node: Tree(2),
});

export type IEdit = typeof Edit extends fc.Arbitrary<infer T> ? T : never;

export const Copy = (node: INode): INode => ({ ...node, children: node.children.map(Copy) });

interface IGroup {
  parent: INode;
  /** The body that renders the group, or the root. */
  owner: INode;
}

function Groups(parent: INode, owner: INode): IGroup[] {
  if (/hole|text|anchor/.test(parent.kind)) return [];
  if (IsBody(parent)) owner = parent;
  return [{ parent, owner }, ...parent.children.flatMap((child) => Groups(child, owner))];
}

/** Edits the tree in place. `Changed` hears of each body whose result is now another, or of the root. */
export function Apply(root: INode, edit: IEdit, Changed: (owner: INode) => void): void {
  const all = Groups(root, root);
  const IsOpen = ({ parent }: IGroup) => parent !== root && (IsElement(parent) || parent.kind === "list");
  const groups = all.filter((group) => {
    const { length } = group.parent.children;
    if (edit.sort === "insert") return IsOpen(group);
    if (/move|swap|shuffle/.test(edit.sort)) return length > 1;
    return length > 0 && (IsOpen(group) || !/clear|transplant/.test(edit.sort));
  });
  if (!groups.length) return;
  const { parent, owner } = Pick(groups, edit.group);
  const { children } = parent;
  const from = edit.from % children.length;
  const to = edit.to % children.length;
  const child = children[from]!;

  if (edit.sort === "insert") children.splice(edit.to % (children.length + 1), 0, Copy(edit.node));
  else if (edit.sort === "remove") children.splice(from, 1);
  else if (edit.sort === "replace") children[from] = Copy(edit.node);
  else if (edit.sort === "hide") children[from] = { kind: "hole", value: edit.to, children: [] };
  else if (edit.sort === "move") children.splice(to, 0, ...children.splice(from, 1));
  else if (edit.sort === "swap") [children[from], children[to]] = [children[to]!, child];
  else if (edit.sort === "shuffle") parent.children = Shuffled(children, edit.to);
  else if (edit.sort === "clear") children.length = 0;
  else if (edit.sort === "id") child.id = edit.node.id;
  else if (edit.sort === "look") child.look = edit.node.look;
  else if (edit.sort === "value") child.value = edit.node.value;
  else if (edit.sort === "transplant") {
    children.splice(from, 1);
    const target = Pick(Groups(root, root).filter(IsOpen), edit.to);
    target.parent.children.unshift(child);
    Changed(target.owner);
  }
  Changed(owner);
  Repair(root, Changed);
}

/** Drops repeated ids, and leaves each link one portal and one anchor, which its own content does not enclose. */
export function Repair(root: INode, Changed: (owner: INode) => void): void {
  const taken = new Set<string>();
  const Visit = (parent: INode, owner: INode, enclosing: number): void => {
    const ids = new Set<ComponentId>();
    parent.children.forEach((node, i) => {
      if (!IsComponent(node)) node.id = node.look = undefined;
      if (node.id !== undefined && ids.has(node.id)) {
        node.id = undefined;
        Changed(owner);
      }
      if (node.id !== undefined) ids.add(node.id);
      if (node.kind === "portal" || node.kind === "anchor") {
        const end = node.kind + LinkOf(node);
        if (taken.has(end) || (node.kind === "anchor" && LinkOf(node) <= enclosing)) {
          parent.children[i] = { kind: "hole", value: 0, children: [] };
          return Changed(owner);
        }
        taken.add(end);
      }
      Visit(node, IsBody(node) ? node : owner, node.kind === "portal" ? LinkOf(node) : enclosing);
    });
  };
  Visit(root, root, -1);
}
