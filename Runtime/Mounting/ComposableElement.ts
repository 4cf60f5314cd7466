import type { Child } from "../Descriptions/Types";
import { WithState } from "../Kinds/WithState";
import { MutableValue } from "../Values/MutableValue";
import { Mount, type IRoot } from "./Mount";

// Stands for `HTMLElement` until an element is made, so that a subclass can be declared before there is a DOM.
const Base = function () {
  Object.setPrototypeOf(Base.prototype, HTMLElement.prototype);
  return Reflect.construct(HTMLElement, [], new.target);
} as unknown as typeof HTMLElement;

/**
 * The base of a custom element whose `Layout()` renders in an open shadow root while it is connected.
 * It keeps its state when it is moved, and cleans up in a microtask once it has been removed.
 */
export abstract class ComposableElement extends Base {
  readonly #attributes = new Map<string, MutableValue<string | null>>();
  readonly #body = WithState(() => this.Layout(), { name: this.constructor.name });
  #root?: IRoot;

  /** The body. It may call the state functions. */
  protected abstract Layout(): Child;

  /** The value of an attribute, as a tracked read. Its name must be in the class's `static observedAttributes`. */
  protected Attribute(name: string): string | null {
    if (!(this.constructor as { observedAttributes?: readonly string[] }).observedAttributes?.includes(name)) {
      throw new Error(`${this.constructor.name} reads the attribute "${name}". Add it to static observedAttributes.`);
    }
    if (!this.#attributes.has(name)) this.#attributes.set(name, new MutableValue(this.getAttribute(name)));
    return this.#attributes.get(name)!.Value;
  }

  attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
    const attribute = this.#attributes.get(name);
    if (attribute) attribute.Value = value;
  }

  connectedCallback(): void {
    // After a move this renders nothing, but brings the style rules to what may be another document.
    if (this.#root) return this.#root.Update(this.#body);
    if (!this.isConnected) return;
    const shadow = this.shadowRoot ?? this.attachShadow({ mode: "open" });
    this.#root = Mount(this.#body, shadow, { name: this.localName });
  }

  disconnectedCallback(): void {
    // A move is a removal and then an insertion.
    queueMicrotask(() => {
      if (this.isConnected) return;
      const root = this.#root;
      this.#root = undefined;
      root?.Dispose();
    });
  }
}
