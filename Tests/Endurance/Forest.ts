// A random model that changes at random, and a view of it that calls out wherever user code can run.
import { Element } from "lithium-ts/Common";
import { Anchor, Link, Portal } from "lithium-ts/Portals";
import * as Runtime from "lithium-ts/Runtime";
import { Memo, MutableList, MutableValue, WithState, type Child, type IComponent } from "lithium-ts/Runtime";
import * as Utils from "lithium-ts/Utils";
import type { Random } from "./Random";

const Kinds = ["text", "row", "element", "body", "memo", "if", "try", "portal", "list", "table"] as const;

export interface INode {
  readonly id: number;
  readonly kind: (typeof Kinds)[number];
  readonly value: MutableValue<number>;
  /** Every body of the node reads this, and shows nothing of it. */
  readonly nudge: MutableValue<number>;
  readonly children: MutableList<INode>;
}

export class Forest {
  readonly nodes: INode[] = [];
  readonly top: INode;

  constructor(readonly random: Random) {
    this.top = this.#Grow(4, "table");
  }

  #Grow(depth: number, kind = this.random.Pick(depth ? Kinds : Kinds.slice(0, 2))): INode {
    const children = new MutableList<INode>();
    const node = { id: this.nodes.length, kind, value: new MutableValue(1), nudge: new MutableValue(0), children };
    this.nodes.push(node);
    if (kind === "text" || kind === "row") return node;
    for (let count = this.random.Below(3) + (depth > 3 ? 3 : 1); count--;) children.Add(this.#Grow(depth - 1));
    if (kind === "table") for (let count = 3; count--;) children.Add(this.#Grow(0, "row"));
    return node;
  }

  Change(): void {
    const { random } = this;
    const { value, children } = random.OneIn(8) ? this.top : random.Pick(this.nodes);
    const At = () => random.Below(children.Count);
    const Count = () => value.Value++;
    const Insert = () => children.Insert(random.Below(children.Count + 1), this.#Grow(random.Below(3)));
    const edits = [
      () => children.RemoveAt(At()),
      () => children.Move(At(), At()),
      () => children.Swap(At(), At()),
      () => children.Set(At(), this.#Grow(1)),
      () => children.Replace(children.ToArray().reverse()),
      () => random.OneIn(4) && children.Clear(),
    ];
    random.Pick<() => unknown>([Count, Count, Count, Insert, ...(children.Count ? edits : [])])();
  }
}

export type Site = "body" | "fallback" | "lifecycle" | "clean-up" | "manipulator" | "subscriber" | "handler";

/** Shows a forest. `Visit` hears each piece of user code, and may throw. */
export class View {
  /** How often each clean-up that was handed to the library has run. */
  readonly cleanUps: { runs: number }[] = [];
  readonly caught: unknown[] = [];
  readonly retries: (() => void)[] = [];
  readonly #links = new Map<INode, Link>();

  constructor(
    readonly forest: Forest,
    readonly Visit: (site: Site, node: INode) => void = () => {},
  ) {}

  /** The tree. With an odd value, the top has its anchors ahead of their portals. */
  readonly Tree = (): IComponent =>
    WithState(() => {
      const { top } = this.forest;
      const both = [this.#Show(top), this.Anchors().Id("anchors")];
      return top.value.Value % 2 ? both.reverse() : both;
    });

  /** An anchor for each portal that the model has, whether or not it shows. */
  readonly Anchors = (): IComponent => WithState(this.#Anchors);

  readonly #Anchors = (): Child => {
    const Portals = (node: INode): INode[] => [
      ...(node.kind === "portal" ? [node] : []),
      ...node.children.ToArray().flatMap(Portals),
    ];
    return Portals(this.forest.top).map((node) => Anchor(this.#LinkOf(node)).Id(node.id));
  };

  #LinkOf(node: INode): Link {
    if (!this.#links.has(node)) this.#links.set(node, new Link());
    return this.#links.get(node)!;
  }

  #CleanUp(node: INode, action?: () => void): () => void {
    const record = { runs: 0 };
    this.cleanUps.push(record);
    return () => {
      record.runs++;
      action?.();
      this.Visit("clean-up", node);
    };
  }

  #Enter(node: INode, site: Site = "body"): number {
    const value = (node.nudge.Value, node.value.Value);
    this.Visit(site, node);
    return value;
  }

  readonly #Watch = Utils.DefineManipulator<[node: INode, value: number]>((_, latest) => {
    const [node] = latest();
    this.Visit("manipulator", node);
    return { Update: () => this.Visit("manipulator", node), Dispose: this.#CleanUp(node) };
  });

  #Children(node: INode): IComponent[] {
    return node.children.ToArray().map((child) => this.#Show(child));
  }

  /** Plain elements of one shape, which the engine clones. */
  #Row(node: INode): IComponent {
    const value = this.#Enter(node);
    const onClick = () => (node.value.Value++, this.Visit("handler", node));
    const cell = Element("b", { title: `${value}`, onClick }, node.id, ":", value);
    return Element("section", "#", cell, value % 4 === 0 && Element("i", "!"), Element("u", value % 3 ? value : ""));
  }

  readonly #MemoRow = Memo((node: INode) => this.#Row(node));
  readonly #Memo = Memo((node: INode) => this.#Body(node));
  readonly #Item = (node: INode): Child => (node.kind === "row" ? this.#Row(node) : this.#Show(node));

  #Show(node: INode): IComponent {
    if (node.kind === "row") return this.#MemoRow(node).Id(node.id);
    return (node.kind === "memo" ? this.#Memo(node) : WithState(() => this.#Body(node))).Id(node.id);
  }

  #Body(node: INode): Child {
    const value = (node.nudge.Value, node.value.Value);
    const Start = () => (this.Visit("lifecycle", node), this.#CleanUp(node));
    Runtime.Use(() => ({ Subscribe: () => () => {}, Dispose: this.#CleanUp(node) }));
    Runtime.OnInit(Start);
    // Between the state calls, so that a failed first render has made some of them.
    this.Visit("body", node);
    Runtime.OnChange(Start, value);
    Runtime.OnInit(() =>
      this.#CleanUp(
        node,
        node.value.Subscribe(() => this.Visit("subscriber", node)),
      ),
    );
    Runtime.OnDestroy(() => this.Visit("clean-up", node));

    const Content = () => (this.#Enter(node), this.#Children(node));
    const List = () => Utils.ForEach(node.children, IdOf, this.#Item);
    switch (node.kind) {
      case "text":
        return value % 3 ? [`t${node.id}.`, value] : null;
      case "element":
        return Element(value % 5 ? "div" : "nav", { title: `${value}` }, "<", this.#Children(node), ">").Manipulate(
          value % 3 > 0 && this.#Watch(node, value),
          Utils.OnClick(() => (node.value.Value++, this.Visit("handler", node))),
        );
      case "if":
        return Utils.If(value % 2 === 1, Content);
      case "try":
        return Utils.Try(Content, (error, retry) => {
          this.caught.push(error);
          this.retries.push(retry);
          return ["failed", this.#Enter(node, "fallback")];
        });
      case "portal":
        return Portal(this.#Children(node), this.#LinkOf(node));
      case "list":
        return List();
      case "table":
        return Element("main", List());
      default:
        return WithState(() => this.#Children(node)).Manipulate(this.#Watch(node, value));
    }
  }
}

const IdOf = (node: INode): number => node.id;
