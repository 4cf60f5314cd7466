import { AfterUpdate, MutableValue } from "../../Runtime";

/** A window's share of a desk. */
export interface ISeat {
  /** Its name, numbered if an open window has the same, so that the two do not share a stored place. */
  readonly name: string;
  /** How many windows were open before it. */
  readonly index: number;
  /** Higher is further in front. */
  readonly level: MutableValue<number>;
  Raise(): void;
}

const desks = /*#__PURE__*/ new WeakMap<Node, Desk>();

/**
 * The one element that holds all the windows of a container. It is in the browser's top layer, so nothing on the page
 * covers or clips them, and they change order by `z-index`, which costs them neither focus nor scroll position.
 */
export class Desk {
  readonly element: HTMLElement;
  readonly #seats = new Map<object, ISeat>();
  readonly #observer?: ResizeObserver;
  #top = 0;

  static Of(container: Element | ShadowRoot): Desk {
    if (!desks.has(container)) desks.set(container, new Desk(container));
    return desks.get(container)!;
  }

  private constructor(private readonly container: Element | ShadowRoot) {
    this.element = container.ownerDocument.createElement("div");
    // Inline, to beat what the page says of its own popovers.
    this.element.style.cssText =
      "display:block;position:fixed;inset:0 auto auto 0;z-index:2147483646;width:0;height:100%;margin:0;padding:0;" +
      "border:0;overflow:visible;transform:none;translate:none;rotate:none;scale:none;opacity:1;animation:none";
    if ("showPopover" in this.element) this.element.popover = "manual";
    // CSS zoom stretches `dvh` too, so the windows are told the screen's height in their own pixels. That moves them,
    // and resizes nothing.
    const Observer = container.ownerDocument.defaultView?.ResizeObserver;
    this.#observer = Observer && new Observer(() => this.#Measure());
  }

  Add(window: object, wanted: string): ISeat {
    const taken = [...this.#seats.values()].map((seat) => seat.name);
    let name = wanted;
    for (let n = 2; taken.includes(name); n++) name = `${wanted} ${n}`;
    const seat = { name, index: taken.length, level: new MutableValue(0), Raise: () => this.Raise(window) };
    this.#seats.set(window, seat);
    this.Raise(window);
    this.#observer?.observe(this.element);
    return seat;
  }

  Raise(window: object): void {
    const { element } = this;
    const level = this.#seats.get(window)?.level;
    if (level && (!level.Value || level.Value < this.#top)) level.Value = ++this.#top;
    // A page that empties its body takes the desk along.
    if (element.parentNode !== this.container) this.container.append(element);
    if (element.isConnected) element.togglePopover?.(true);
    this.#Measure();
  }

  Remove(window: object): void {
    this.#seats.delete(window);
    if (!this.#seats.size) this.#observer?.disconnect();
    AfterUpdate(() => this.#seats.size || this.element.remove());
  }

  #Measure(): void {
    const { offsetHeight, style } = this.element;
    if (offsetHeight) style.setProperty("--li-desk-height", `${offsetHeight}px`);
  }
}
