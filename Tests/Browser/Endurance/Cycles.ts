// Runs in the page: mounts and disposes controls, and counts what they leave behind.
import { Mount, RememberRefF, WithState, type IRoot } from "lithium-ts/Runtime";
import { Controls, Open, WithOverlay } from "../../Endurance/Controls";

const controls = Controls("Text");
const container = document.body.appendChild(document.createElement("div"));
let states: WeakRef<object>[] = [];

const Frame = window.requestAnimationFrame.bind(window);
const Later = window.setTimeout.bind(window);
const Painted = () => new Promise((done) => Frame(() => Later(done)));

const timers = new Set<string>();
for (const [start, stop, family] of [
  ["setTimeout", "clearTimeout", "timer"],
  ["setInterval", "clearInterval", "timer"],
  ["requestAnimationFrame", "cancelAnimationFrame", "frame"],
] as const) {
  const [Begin, Stop] = [start, stop].map((name) => (window[name] as (...args: unknown[]) => number).bind(window));
  Object.assign(window, {
    [start](callback: (...args: unknown[]) => void, delay?: number) {
      const id: number = Begin!((...args: unknown[]) => {
        if (start !== "setInterval") timers.delete(family + id);
        callback(...args);
      }, delay);
      timers.add(family + id);
      return id;
    },
    [stop]: (id: number) => (timers.delete(family + id), Stop!(id)),
  });
}

const observed = new Map<object, Set<unknown>>();
for (const { prototype } of [ResizeObserver, IntersectionObserver, MutationObserver]) {
  const Tap = (name: string, note: (observer: object, target: unknown) => unknown): void => {
    const inner = Reflect.get(prototype, name);
    if (!inner) return;
    Reflect.set(prototype, name, function (this: object, ...args: unknown[]) {
      note(this, args[0]);
      return inner.apply(this, args);
    });
  };
  Tap("observe", (observer, target) => observed.set(observer, (observed.get(observer) ?? new Set()).add(target)));
  Tap("unobserve", (observer, target) => observed.get(observer)?.delete(target));
  Tap("disconnect", (observer) => observed.delete(observer));
}

export function Start(name: string): IRoot {
  // Whatever holds on to a place holds on to its parents, and so to this state.
  const Body = () => (RememberRefF(NewState), controls[name]!());
  return Mount(WithState(Body), container);
}

/** Mounts and disposes a control. Now and then it stays for a frame, with its popup open. */
export async function Cycle(name: string, count: number): Promise<void> {
  for (let i = 0; i < count; i++) {
    const root = Start(name);
    if (WithOverlay.test(name) && i % 25 === 0) Open(name, container);
    if (i % 250 === 0) {
      await Painted();
      await Painted();
      if (WithOverlay.test(name) && !container.querySelector(":popover-open")) throw new Error(`${name} did not open.`);
    }
    root.Dispose();
  }
  await Painted();
}

function NewState(): object {
  const state = {};
  states.push(new WeakRef(state));
  return state;
}

/** Call it after a garbage collection. */
export function Count(): Record<string, number> {
  states = states.filter((state) => state.deref());
  const Sum = (numbers: number[]) => numbers.reduce((sum, number) => sum + number, 0);
  return {
    states: states.length,
    timers: timers.size,
    observers: Sum([...observed.values()].map(({ size }) => size)),
    rules: Sum([...document.styleSheets, ...document.adoptedStyleSheets].map(({ cssRules }) => cssRules.length)),
  };
}

export const Names = Object.keys(controls);
