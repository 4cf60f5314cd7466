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
  /** What is under the pointer, from the inside outwards. */
  #path: HTMLElement[] = [];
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

  /** In a drag by clicks, one on something closed opens it, unless it is a row that takes the drop. Answers whether it did. */
  OpenAt(release: PointerEvent): boolean {
    this.Move(release);
    const opener = OpenerIn(this.#path);
    if (!opener || this.#haul.isEnded || (this.#haul.aim && !this.#path.includes(opener))) return false;
    opener.click();
    return true;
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
    this.#path = path;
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
    this.#Open(OpenerIn(path), now);
  }

  #Open(element: HTMLElement | undefined, now: number): void {
    if (!this.#opener || element !== this.#opener.element) this.#opener = { element, since: now };
    if (now - this.#opener.since < OpenDelay) return;
    this.#opener.since = Infinity;
    element?.click();
  }
}

/** What to click to open the innermost thing on a path that is closed. */
function OpenerIn(path: HTMLElement[]): HTMLElement | undefined {
  const closed = path.find((node) => node.hasAttribute(Opens));
  const part = closed?.getAttribute(Opens);
  return part ? (closed!.querySelector<HTMLElement>(part) ?? undefined) : closed;
}

/** An element and those around it. What a popup, dialog or window floats over is not under the pointer. */
function PathOf(hit: Element | undefined): HTMLElement[] {
  const path = Ancestry(hit).filter((node) => node.nodeType === 1) as HTMLElement[];
  const overlay = path.findIndex((node) => node.matches("dialog,[role=dialog],[data-overlay]"));
  return overlay < 0 ? path : path.slice(0, overlay + 1);
}
