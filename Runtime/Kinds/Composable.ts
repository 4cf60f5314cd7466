import { Component, Modifiable, ToComponent } from "../Descriptions/Component";
import type { Child } from "../Descriptions/Types";
import type { IKind, Place } from "../Places/Place";
import { BodyKind } from "./Body";

const kinds = /*#__PURE__*/ new WeakMap<object, IKind>();

/** An app class: a component whose `Layout()` is its body. Instances of one class are of one kind. */
export abstract class Composable extends Modifiable {
  #component?: Component;

  /** The body. It may call the state functions. */
  protected abstract Layout(): Child;

  /** @internal */
  [ToComponent](): Component {
    const type = this.constructor;
    let kind = kinds.get(type);
    if (!kind) {
      kind = BodyKind(type.name, {
        Call: (place: Place<Component<unknown, Composable>>) => place.shown.content.Layout(),
      });
      kinds.set(type, kind);
    }
    this.#component ??= new Component(kind, undefined, this);
    return this.#component;
  }
}
