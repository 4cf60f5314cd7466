import { IsMutableValue } from "../../Runtime";
import { IsKeyed, IsSequence } from "../Objects/Collections";
import { IsObject } from "../Objects/Keys";
import { AsRoot, IsBox, KindOf } from "../Objects/Kinds";
import { NoSchema, type IAnySchema } from "../Objects/Schema";
import { EachInner } from "../Objects/Walk";
import { ListPatch } from "./ListPatch";
import type { IPatch } from "./Patch";

/** Whether it is a mutable value, list or dictionary that can be written. */
export const IsFollowable = (target: unknown): boolean =>
  IsBox(target) ? !target.IsReadOnly : IsMutableValue(target) && (IsSequence(target) || IsKeyed(target));

/** A mutable value inside the root, or the root itself. */
interface INode {
  readonly stop: () => void;
  /** By each object that it holds: how often it does, and the mutable values that were found in that object. */
  readonly held: Map<object, { count: number; readonly inside: INode[] }>;
  /** The nodes that lead to it, each with the number of ways. */
  readonly parents: Map<INode, number>;
  readonly target: object;
}

/** Keeps track of the mutable values inside an object, as things come and go. Only what came or went is looked into. */
export class Nested {
  readonly #nodes = new Map<object, INode>();
  readonly #root: INode;
  /** Nodes that have lost a parent, and may have left. */
  readonly #doubtful = new Set<INode>();
  /** Nodes whose contents are not known yet. */
  readonly #unread: INode[] = [];

  /** `follow` is called for each mutable value that comes in, and what it returns when that leaves. */
  constructor(
    root: object,
    private readonly follow: (target: object) => () => void,
  ) {
    this.#root = { target: root, stop() {}, held: new Map(), parents: new Map() };
    this.#Hold(this.#root, root, AsRoot);
    this.Settle();
  }

  /** Hears what has changed in a target. */
  Changed(target: object, patches: readonly IPatch[] | undefined): void {
    const node = this.#nodes.get(target);
    if (!node) return;
    const [patch] = patches ?? [];
    if (!(patch instanceof ListPatch)) return this.#Reread(node);
    for (const change of patch.changes) {
      const [left, came] =
        "seat" in change ? [[change.before], [change.after]] : [change.before.values, change.after.values];
      for (const value of came) this.#Hold(node, value);
      for (const value of left) this.#Release(node, value);
    }
  }

  /** Follows what has come in, and lets go of what nothing leads to any more. */
  Settle(): void {
    while (this.#unread.length) this.#Reread(this.#unread.pop()!);
    for (const node of this.#doubtful) {
      this.#doubtful.delete(node);
      if (this.#nodes.get(node.target) !== node || this.#IsInside(node)) continue;
      this.#nodes.delete(node.target);
      node.stop();
      for (const { inside } of node.held.values()) this.#Unlink(node, inside);
    }
  }

  Stop(): void {
    const nodes = [...this.#nodes.values()];
    this.#nodes.clear();
    for (const { stop } of nodes) stop();
  }

  #Reread(node: INode): void {
    const old = [...node.held.values()];
    node.held.clear();
    EachInner(node.target, KindOf(node.target), NoSchema, (inner) => this.#Hold(node, inner));
    for (const { inside } of old) this.#Unlink(node, inside);
  }

  #Hold(node: INode, value: unknown, schema = NoSchema): void {
    if (!IsObject(value)) return;
    const known = node.held.get(value);
    if (known) {
      known.count++;
      return;
    }
    const inside = MutablesIn(value, schema).map((target) => this.#NodeFor(target));
    for (const { parents } of inside) parents.set(node, (parents.get(node) ?? 0) + 1);
    if (inside.length) node.held.set(value, { count: 1, inside });
  }

  #Release(node: INode, value: unknown): void {
    const known = node.held.get(value as object);
    if (!known || --known.count) return;
    node.held.delete(value as object);
    this.#Unlink(node, known.inside);
  }

  #Unlink(parent: INode, children: readonly INode[]): void {
    for (const child of children) {
      const ways = child.parents.get(parent)! - 1;
      if (ways) child.parents.set(parent, ways);
      else if (child.parents.delete(parent)) this.#doubtful.add(child);
    }
  }

  #NodeFor(target: object): INode {
    let node = this.#nodes.get(target);
    if (!node) {
      node = { target, stop: this.follow(target), held: new Map(), parents: new Map() };
      this.#nodes.set(target, node);
      this.#unread.push(node);
    }
    return node;
  }

  /** Counting parents would not do: a branch whose children point back at it keeps its own count up. */
  #IsInside(node: INode): boolean {
    const above = new Set([node]);
    for (const { parents } of above) {
      if (parents.has(this.#root)) return true;
      for (const parent of parents.keys()) above.add(parent);
    }
    return false;
  }
}

/** The nearest mutable values in a value, looking through plain objects, instances and collections. */
function MutablesIn(value: object, schema: IAnySchema): object[] {
  const found: object[] = [];
  const reached = new Map([[value, schema]]);
  for (const [object, schema] of reached) {
    if (IsFollowable(object)) found.push(object);
    else {
      EachInner(object, KindOf(object, schema), schema, (inner, _, innerSchema) => {
        if (IsObject(inner) && !reached.has(inner)) reached.set(inner, innerSchema);
      });
    }
  }
  return found;
}
