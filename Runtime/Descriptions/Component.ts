import { Development } from "../Basics/Development";
import type { ComponentId, Condition, Hole, IComponent, IManipulator, Style } from "./Types";

/** All that a description knows of its kind. Places know the rest. */
export interface IKindName {
  /** For messages. A body with none is called after its `name` option or its function. */
  readonly name: string;
}

/** What one modifier adds to an element: classes, a style or manipulators. */
export type Layer = string | Style | (IManipulator | Hole)[];

/** A child as the engine sees it: iterables and app classes have become components. */
export type Description = Component | string | number | Hole;

/** A symbol, so that no member of an app class can clash with it. */
export const ToComponent = Symbol();

/** The modifiers, shared by `Component` and by app classes. */
export abstract class Modifiable implements IComponent {
  /** @internal */
  abstract [ToComponent](): Component;

  Id(id: ComponentId): IComponent {
    const { kind, props, content, layers } = this[ToComponent]();
    return new Component(kind, props, content, Development ? CheckId(id) : id, layers);
  }

  WithStyle(style: Style): IComponent {
    return AddLayer(this, style);
  }

  WithConditionalStyle(condition: Condition, style: Style): IComponent {
    return AddLayer(this, condition && style);
  }

  WithClasses(...names: (string | false | null | undefined)[]): IComponent {
    return AddLayer(this, names.filter(Boolean).join(" "));
  }

  Manipulate(...manipulators: (IManipulator | false | null | undefined)[]): IComponent {
    Development?.Require(
      !manipulators.some((given) => typeof given === "function"),
      () => "Manipulate was given a function. Call it, as in Manipulate(KeepScroll()) or Manipulate(OnClick(handler)).",
    );
    return AddLayer(this, manipulators);
  }

  When(condition: Condition, transform: (component: IComponent) => IComponent): IComponent {
    return condition ? transform(this) : this;
  }
}

/** The one shape of every description. Its kind gives `props` and `content` their meaning. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Component<TProps = unknown, TContent = unknown> {
  constructor(
    readonly kind: IKindName,
    readonly props: TProps,
    readonly content: TContent,
    readonly id?: ComponentId,
    readonly layers?: readonly Layer[],
  ) {}

  [ToComponent](): Component {
    return this;
  }
}

// Inherits by hand, not by `extends`: a `super()` call would slow the most frequent allocation of a render.
// eslint-disable-next-line @typescript-eslint/no-unused-vars, @typescript-eslint/no-empty-object-type
export interface Component<TProps, TContent> extends IComponent {}
Object.setPrototypeOf(Component.prototype, Modifiable.prototype);

function AddLayer(target: Modifiable, layer: Layer | false | null | undefined): IComponent {
  const { kind, props, content, id, layers } = target[ToComponent]();
  return new Component(kind, props, content, id, layer ? (layers ? [...layers, layer] : [layer]) : layers);
}

export function CheckId(id: unknown): ComponentId {
  if (typeof id === "string" || (typeof id === "number" && id === id)) return id;
  throw new TypeError(`An id must be a string or a number, not ${String(id)}.`);
}

export const IdOf = (shown: Description): Component["id"] => (typeof shown === "object" ? shown?.id : undefined);
