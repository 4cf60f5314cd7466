import { Ancestry } from "../Ancestry";
import type { IManipulatorScope } from "../Manipulators/Define";
import { EdgeScroll, Overflows } from "./EdgeScroll";
import type { Haul } from "./Haul";
import { Locate, SpotOf, type ISpot, type IStart } from "./Spots";

/** Marks what a drag that rests on it clicks, such as a tab. A value is a selector for the part of it to click. */
export const Opens = "data-opens-under-drag";
const OpenDelay = 700;

/** Takes a drag to what is under the pointer, in each frame, since that may change while the pointer rests. */
export class PointerHaul<T> {
  readonly #haul: Haul<T>;
  readonly #start: IStart;
  readonly #scroll = new EdgeScroll();
  #event: PointerEvent;
  #spot: ISpot;
  #opener?: { readonly element?: HTMLElement; since: number };

  constructor(haul: Haul<T>, press: PointerEvent, scope: IManipulatorScope) {
    const { source } = haul.cargo;
    const view = source.ownerDocument.defaultView!;
    this.#haul = haul;
    this.#event = press;
    this.#spot = { document: source.ownerDocument, X: press.clientX, Y: press.clientY };
    this.#start = { event: press, spot: this.#spot };

    const Frame = (now: number): void => {
      frame = view.requestAnimationFrame(Frame);
      scope.Run(() => this.#Look(now));
    };
    let frame = view.requestAnimationFrame(Frame);
    // The element that has captured the pointer gives it its cursor.
    const { cursor } = source.style;
    haul.cleanUps.push(() => {
      view.cancelAnimationFrame(frame);
      source.style.cursor = cursor;
    });
  }

  Move(event: PointerEvent): void {
    if (event !== this.#event) [this.#event, this.#spot] = [event, SpotOf(event)];
    this.#Look();
  }

  /** With the time of a frame, it also scrolls and opens. */
  #Look(now?: number): void {
    const haul = this.#haul;
    if (haul.isEnded) return;
    const { source } = haul.cargo;
    const targets = [...haul.targets];
    const elements = targets.map(({ element }) => element);
    const [spot, hit] = Locate(this.#event, this.#spot, this.#start, [source, ...elements]);
    const path = PathOf(hit);
    const under = path.flatMap((node) => targets.filter(({ element }) => element === node));
    const fallbacks = under.length
      ? []
      : targets.filter(({ element, Options }) => Options().fallback && element.ownerDocument === spot.document);

    const aims = [...under, ...fallbacks].map((target) => haul.AimAt(target, this.#event, { X: spot.X, Y: spot.Y }));
    const state = haul.Hover(aims, this.#event);
    const isFinger = this.#event.pointerType === "touch";
    haul.ShowPreview(spot.document, spot, isFinger);
    if (haul.isEnded) return;
    source.style.cursor = state === "refused" ? "no-drop" : "grabbing";

    // Between two taps there is no finger, and the user scrolls as usual.
    if (now === undefined || (isFinger && source.hasAttribute("data-carrying"))) return;
    const IsHolder = (node: Element): boolean =>
      Overflows(node) && elements.some((each) => Ancestry(each).includes(node));
    const areas = [...fallbacks.map(({ element }) => element), ...path.filter(IsHolder)];
    this.#scroll.Step(areas, spot, now);
    this.#Open(
      path.find((node) => node.hasAttribute(Opens)),
      now,
    );
  }

  #Open(element: HTMLElement | undefined, now: number): void {
    if (!this.#opener || element !== this.#opener.element) this.#opener = { element, since: now };
    if (now - this.#opener.since < OpenDelay) return;
    this.#opener.since = Infinity;
    const part = element?.getAttribute(Opens);
    (part ? element!.querySelector<HTMLElement>(part) : element)?.click();
  }
}

/** An element and those around it. What a popup, dialog or window floats over is not under the pointer. */
function PathOf(hit: Element | undefined): HTMLElement[] {
  const path = Ancestry(hit).filter((node) => node.nodeType === 1) as HTMLElement[];
  const overlay = path.findIndex((node) => node.matches("dialog,[role=dialog],[data-overlay]"));
  return overlay < 0 ? path : path.slice(0, overlay + 1);
}
