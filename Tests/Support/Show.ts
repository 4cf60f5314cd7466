import {
  Mount,
  RememberF,
  WithState,
  type Child,
  type IBodyOptions,
  type IComponent,
  type IMountOptions,
  type IRoot,
} from "lithium-ts/Runtime";

export interface IShown extends IRoot {
  readonly container: HTMLElement;
  Html(): string;
  Text(): string;
  /** The first element that matches. Throws if none does. */
  Find<TElement extends Element = HTMLElement>(selector: string): TElement;
}

const roots: IRoot[] = [];
const containers: Element[] = [];
let warn: jest.SpyInstance;

beforeEach(() => {
  warn = jest.spyOn(console, "warn").mockImplementation(() => {});
});

afterEach(() => {
  warn.mockRestore();
  for (const container of containers.splice(0)) container.remove();
  for (const root of roots.splice(0)) root.Dispose();
});

/** What this test has printed with `console.warn`. */
export const Warnings = (): string[] => warn.mock.calls.map(([message]) => String(message));

/** An empty element on the page, until the test ends. */
export function NewContainer(): HTMLElement {
  const container = document.body.appendChild(document.createElement("div"));
  containers.push(container);
  return container;
}

/** Mounts a child in a new container, until the test ends. */
export function Show(child: Child, options?: IMountOptions): IShown {
  const container = NewContainer();
  const root = Mount(child, container, options);
  roots.push(root);
  return {
    container,
    Update: (next) => root.Update(next),
    Dispose: () => root.Dispose(),
    Html: () => container.innerHTML,
    Text: () => container.textContent!,
    Find<TElement extends Element>(selector: string) {
      const found = container.querySelector<TElement>(selector);
      if (!found) throw new Error(`No ${selector} in ${container.innerHTML}`);
      return found;
    },
  };
}

/** Shows the label that its state was made for, then its present label: `(a>b)` is state that passed from a to b. */
export const Stateful = (label: string, options?: IBodyOptions): IComponent =>
  WithState(() => {
    const first = RememberF(() => label).Value;
    return first === label ? `(${label})` : `(${first}>${label})`;
  }, options);

/** Dispatches an event that bubbles and can be cancelled, and returns it. */
export function Fire(target: EventTarget, type: string, init: KeyboardEventInit & MouseEventInit = {}): Event {
  const Type = type.startsWith("key") ? KeyboardEvent : MouseEvent;
  const event = new Type(type, { bubbles: true, cancelable: true, composed: true, ...init });
  target.dispatchEvent(event);
  return event;
}

/** What an action throws. Fails if it does not. */
export function Thrown(action: () => unknown): any {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

/** Waits until every promise that can settle has. */
export const Settle = (): Promise<void> => new Promise((done) => setTimeout(done));
