import type { Condition } from "../../Runtime";
import {
  ChildrenOf,
  EachTop,
  Fail,
  FocusedNear,
  listenerJobs,
  type Component,
  type Place,
} from "../../Runtime/Seams/Moves";
import { Measure, Pin, type IBox } from "./Boxes";

export interface IAnimateOptions {
  /** The look that a new child comes from, or its keyframes. By default `{ opacity: 0 }`. */
  enter?: Keyframe | Keyframe[] | false;
  /** The look that a leaving child goes to, or its keyframes. By default `enter` backwards. */
  exit?: Keyframe | Keyframe[] | false;
  /** Whether children glide to their new positions. By default they do. */
  move?: boolean;
  /** In milliseconds. By default 180. */
  duration?: number;
  /** A CSS easing. By default `"ease-out"`. */
  easing?: string;
  /** Shows changes at once. */
  disabled?: Condition;
}

/** The element of a destroyed child, kept on the page while it leaves. */
interface IGhost {
  readonly key: string;
  animation?: Animation;
}

const Faded: Keyframe = { opacity: 0 };

/** Animates the children of one element: it measures them before a change, and plays the difference after it. */
export class Animator {
  readonly #place: Place;
  readonly #parent: HTMLElement;
  readonly #options: () => IAnimateOptions;
  readonly #known: WeakSet<Element>;
  readonly #ghosts = new Map<HTMLElement, IGhost>();
  readonly #entrances = new WeakMap<Element, Animation>();
  #before?: Map<Element, IBox>;
  #isDisposed = false;

  constructor(place: Place, options: () => IAnimateOptions) {
    this.#place = place;
    this.#parent = place.dom as HTMLElement;
    this.#options = options;
    this.#known = new WeakSet(this.#parent.children);
  }

  /** Children are about to come, go or move. */
  Prepare(): void {
    if (this.#before) return;
    this.#before = this.#IsOn() ? Measure(this.#parent, this.#parent.children) : new Map();
    listenerJobs.push(() => this.Play());
  }

  /** Answers whether it keeps the element of a destroyed child for now. */
  Keep(top: Place): boolean {
    this.Prepare();
    const element = top.dom as HTMLElement;
    // The options of this render are not in yet, so `Play` decides whether there is an exit.
    if (!this.#before!.get(element)?.isSeen) return false;
    this.#ghosts.set(element, { key: KeyOf(top) });
    element.setAttribute("inert", "");
    element.style.pointerEvents = "none";
    return true;
  }

  Play(): void {
    const before = this.#before ?? new Map<Element, IBox>();
    this.#before = undefined;
    try {
      if (!this.#isDisposed) this.#PlayFrom(before);
    } catch (error) {
      // Options that the browser refuses must leave no element behind.
      this.#RemoveGhosts();
      Fail(this.#place, error);
    }
  }

  Dispose(): void {
    this.#isDisposed = true;
    this.#RemoveGhosts();
  }

  #PlayFrom(before: Map<Element, IBox>): void {
    const parent = this.#parent;
    const staying = [...parent.children].filter((child) => !this.#ghosts.has(child as HTMLElement));
    const fresh = new Set(staying.filter((child) => !this.#known.has(child)));
    for (const child of fresh) this.#known.add(child);
    if (!this.#IsOn()) return this.#RemoveGhosts();
    if (!fresh.size && !before.size) return;

    const returns = this.#TakeReturns(fresh, before);
    const leaving = [...this.#ghosts].flatMap(([element, ghost]) => (ghost.animation ? [] : element));
    Pin(parent, leaving, before);
    const after = Measure(parent, staying);
    for (const element of leaving) this.#Leave(element);

    const { enter = Faded, move = true } = this.#options();
    for (const [child, to] of after) {
      const from = before.get(child);
      if (move && from && (from.isSeen || to.isSeen) && from.width + from.height) this.#Move(child, from, to);
      if (returns.has(child)) this.#Return(child, returns.get(child)!);
      else if (enter && fresh.has(child) && to.isSeen) {
        this.#entrances.set(child, this.#Animate(child, Array.isArray(enter) ? enter : [{ ...enter, offset: 0 }]));
      }
    }
  }

  #IsOn(): boolean {
    const parent = this.#parent;
    const view = parent.ownerDocument.defaultView;
    const canPlay = !!view && parent.isConnected && "animate" in parent && !this.#options().disabled;
    return canPlay && !view.matchMedia("(prefers-reduced-motion: reduce)").matches;
  }

  #Exit(): { keyframes: Keyframe[]; direction: PlaybackDirection } | false {
    const { enter = Faded, exit } = this.#options();
    const look = exit ?? enter;
    if (!Array.isArray(look)) return look && { keyframes: [look], direction: "normal" };
    return { keyframes: look, direction: exit ? "normal" : "reverse" };
  }

  #Animate(element: Element, keyframes: Keyframe[], more?: KeyframeAnimationOptions): Animation {
    const { duration = 180, easing = "ease-out" } = this.#options();
    return element.animate(keyframes, { duration, easing, ...more });
  }

  /** Added to any glide under way, and to the child's own transform, so neither jumps. */
  #Move(child: Element, from: IBox, to: IBox): void {
    const [x, y] = [from.x - to.x, from.y - to.y];
    if (Math.hypot(x, y) < 0.5) return;
    this.#Animate(child, [{ translate: `${x}px ${y}px` }, { translate: "0px 0px" }], { composite: "add" });
  }

  #Leave(element: HTMLElement): void {
    const Remove = (): void => this.#RemoveGhost(element);
    const exit = this.#Exit();
    if (!exit) return Remove();
    if (element.matches(":focus-within")) FocusedNear(element)?.blur();
    // One that is still entering leaves from the look that it has reached.
    const entrance = this.#entrances.get(element);
    if (entrance?.playState === "running") entrance.pause();
    const animation = this.#Animate(element, exit.keyframes, { direction: exit.direction, fill: "forwards" });
    this.#ghosts.get(element)!.animation = animation;
    animation.finished.then(Remove, Remove);
  }

  /** Finds the new children that stand where a leaving one stood. Each takes over from it, at the time it had reached. */
  #TakeReturns(fresh: ReadonlySet<Element>, before: Map<Element, IBox>): Map<Element, CSSNumberish | null> {
    const returns = new Map<Element, CSSNumberish | null>();
    const leaving = new Map(
      [...this.#ghosts].flatMap(([element, { key, animation }]) => (animation ? [[key, element]] : [])),
    );
    if (!leaving.size) return returns;
    const Visit = (top: Place): void => {
      const child = top.dom as Element;
      const ghost = fresh.has(child) && leaving.get(KeyOf(top));
      if (!ghost) return;
      returns.set(child, this.#ghosts.get(ghost)?.animation!.currentTime ?? null);
      if (before.has(ghost)) before.set(child, before.get(ghost)!);
      this.#RemoveGhost(ghost);
    };
    for (const child of ChildrenOf(this.#place)) EachTop(child, Visit);
    return returns;
  }

  #Return(child: Element, currentTime: CSSNumberish | null): void {
    const exit = this.#Exit();
    if (!exit || !currentTime) return;
    const animation = this.#Animate(child, exit.keyframes, { direction: exit.direction });
    this.#entrances.set(child, Object.assign(animation, { currentTime, playbackRate: -1 }));
  }

  #RemoveGhost(element: HTMLElement): void {
    this.#ghosts.get(element)?.animation?.cancel();
    this.#ghosts.delete(element);
    element.remove();
  }

  #RemoveGhosts(): void {
    for (const element of this.#ghosts.keys()) this.#RemoveGhost(element);
  }
}

/** Tells a child from the others of its parent element: by its ids, and its positions where it has none. */
function KeyOf(top: Place): string {
  const steps = [];
  let place = top;
  do {
    const { id } = place.shown as Component;
    let index = 0;
    if (id === undefined) for (let sibling = place.previous; sibling; sibling = sibling.previous) index++;
    steps.push([place.kind.name, id, index]);
    place = place.parent!;
  } while (!place.dom);
  return JSON.stringify(steps);
}
