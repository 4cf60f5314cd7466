import { Mount, type Child, type IRoot } from "lithium-ts/Runtime";

const roots: IRoot[] = [];

afterEach(() => {
  for (const root of roots.splice(0)) root.Dispose();
  document.body.replaceChildren();
});

/** Mounts until the end of the test. */
export function Show(child: Child): IRoot {
  roots.push(Mount(child, document.body));
  return roots.at(-1)!;
}

export const All = <T extends Element = HTMLInputElement>(selector: string): T[] => [
  ...document.querySelectorAll<T>(selector),
];

export const One = <T extends Element = HTMLInputElement>(selector = "input"): T => All<T>(selector)[0]!;

export const Message = (): string | undefined => One("[role=alert]")?.textContent ?? undefined;

/** Focuses a box and replaces its text. */
export function Type(input: HTMLInputElement, text: string): void {
  input.focus();
  input.value = text;
  input.dispatchEvent(new InputEvent("input", { bubbles: true }));
}

/** Presses and releases a key. Returns whether its default was prevented. */
export function Press(target: HTMLElement, key: string, init: KeyboardEventInit = {}): boolean {
  target.focus();
  const Send = (type: string) =>
    target.dispatchEvent(new KeyboardEvent(type, { key, bubbles: true, cancelable: true, composed: true, ...init }));
  const wasPrevented = !Send("keydown");
  Send("keyup");
  return wasPrevented;
}

export function Enter(input: HTMLInputElement, text: string): void {
  Type(input, text);
  Press(input, "Enter");
}

export function Choose(select: HTMLSelectElement, label: string): void {
  select.selectedIndex = [...select.options].findIndex((option) => option.text === label);
  select.dispatchEvent(new Event("change", { bubbles: true }));
}

/** jsdom has no `DataTransfer`. */
export function Drop(target: HTMLElement, ...files: File[]): void {
  const event = new Event("drop", { bubbles: true, cancelable: true });
  target.dispatchEvent(Object.assign(event, { dataTransfer: { types: ["Files"], files } }));
}
