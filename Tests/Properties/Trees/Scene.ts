// Shows a random tree with the library, and records what its bodies do.
import { Element } from "lithium-ts/Common";
import { Box } from "lithium-ts/Layout";
import { Anchor, Link, Portal } from "lithium-ts/Portals";
import {
  Composable,
  Memo,
  MutableValue,
  OnInit,
  RememberRefF,
  WithSetup,
  WithState,
  type Child,
  type IComponent,
} from "lithium-ts/Runtime";
import { Attributes } from "lithium-ts/Utils";
import { LinkCount, LinkOf, type INode } from "./Tree";

export class Scene {
  /** The state that each body's node was last rendered with. */
  readonly serials = new Map<INode, number>();
  readonly runs: number[] = [];
  readonly inits: number[] = [];
  readonly cleanUps: number[] = [];
  count = 0;
  readonly #links = Array.from({ length: LinkCount }, () => new Link());
  readonly #signals = new Map<INode, MutableValue<null>>();

  /** Has the body of a node render again by itself. */
  Touch(node: INode): void {
    this.#signals.get(node)?.NotifyChanged();
  }

  UseSerial(): number {
    const serial = RememberRefF(() => ++this.count).Value;
    OnInit(() => {
      this.inits.push(serial);
      return () => this.cleanUps.push(serial);
    });
    return serial;
  }

  Render(node: INode, serial = this.UseSerial()): Child {
    if (!this.#signals.has(node)) this.#signals.set(node, new MutableValue(null));
    this.#signals.get(node)!.Value;
    this.serials.set(node, serial);
    this.runs.push(serial);
    return this.Describe(node.children[0]!);
  }

  Describe(node: INode): Child {
    if (node.kind === "hole") return [null, undefined, true, false][node.value % 4];
    if (node.kind === "text") return node.value % 2 ? node.value : String(node.value);
    if (node.kind === "list") return node.value % 2 ? this.#Children(node) : this.#Children(node).values();
    let component = this.#Component(node);
    if (node.id !== undefined) component = component.Id(node.id);
    if (!node.look) return component;
    const { color, top, name, title } = node.look;
    return component
      .WithStyle({ color, top })
      .WithClasses(name)
      .Manipulate(title !== undefined && Attributes({ title }));
  }

  #Children(node: INode): Child[] {
    return node.children.map((child) => this.Describe(child));
  }

  #Component(node: INode): IComponent {
    switch (node.kind) {
      case "Box":
        return Box(...this.#Children(node));
      case "div":
        return Element("div", ...this.#Children(node));
      case "p":
        return Element("p", { "data-value": node.value }, ...this.#Children(node));
      case "portal":
        return Portal(this.#Children(node)[0], this.#links[LinkOf(node)]!);
      case "anchor":
        return Anchor(this.#links[LinkOf(node)]!);
      case "Memo":
        return Memoised(this, node);
      case "Setup":
        return SetUp(this, node);
      case "Class":
        return new Panel(this, node);
      case "Other":
        return WithState(() => this.Render(node, this.UseSerial()));
      default:
        return WithState(
          () => this.Render(node),
          node.kind === "Plain" ? undefined : { name: node.kind, isStatic: node.kind === "Static" },
        );
    }
  }
}

const Memoised = Memo((scene: Scene, node: INode) => scene.Render(node));

const SetUp = WithSetup<[Scene, INode]>((first, _node) => {
  const serial = first.UseSerial();
  return (scene, node) => scene.Render(node, serial);
});

class Panel extends Composable {
  constructor(
    readonly scene: Scene,
    readonly node: INode,
  ) {
    super();
  }

  protected Layout(): Child {
    return this.scene.Render(this.node);
  }
}
