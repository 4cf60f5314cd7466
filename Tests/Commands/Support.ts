import { DefineCommand, type ICommand, type ICommandDefinition } from "lithium-ts/Commands";
import { Element } from "lithium-ts/Common";
import type { Child, IComponent } from "lithium-ts/Runtime";
import { Fire } from "../Support";

/** The ids of the commands that have run in this test, and whatever else it notes. */
export const ran: string[] = [];
beforeEach(() => void ran.splice(0));

/** A command that notes its runs. Its label is its id. */
export const Noting = (id: string, shortcut?: string | string[], more?: Partial<ICommandDefinition>): ICommand =>
  DefineCommand({ id, label: id, shortcut, run: () => ran.push(id), ...more });

/** An element that can have the focus. */
export const Area = (id: string, ...children: Child[]): IComponent => Element("div", { id, tabindex: 0 }, ...children);

export const Focus = (id: string): void => document.getElementById(id)!.focus();

/** Presses keys such as `"Ctrl+k Ctrl+s"` where the focus is, and returns the last event. */
export function Press(presses: string, init: KeyboardEventInit = {}, inside = document): KeyboardEvent {
  const events = presses.split(" ").map((press) => {
    const parts = press.split("+");
    const key = parts.pop()!.replace("Space", " ");
    const [ctrlKey, shiftKey, altKey, metaKey] = ["Ctrl", "Shift", "Alt", "Meta"].map((name) => parts.includes(name));
    return Fire(inside.activeElement!, "keydown", { key, ctrlKey, shiftKey, altKey, metaKey, ...init });
  });
  return events.at(-1) as KeyboardEvent;
}

/** Types a whole text into the box that has the focus. */
export function Type(text: string, inside = document): void {
  const box = inside.activeElement as HTMLInputElement;
  box.value = text;
  box.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertText" }));
}

/** Clicks as a mouse does, which moves the focus. */
export function Click(element: HTMLElement): void {
  Fire(element, "pointerdown");
  if (!Fire(element, "mousedown").defaultPrevented) element.closest<HTMLElement>("button,[tabindex]")?.focus();
  Fire(element, "pointerup");
  Fire(element, "click", { detail: 1 });
}

export const All = (selector: string, inside: ParentNode = document): HTMLElement[] => [
  ...inside.querySelectorAll<HTMLElement>(selector),
];

export const Texts = (selector: string, inside?: ParentNode): string[] =>
  All(selector, inside).map(({ textContent }) => textContent);

/** The first element that matches, and whose text or accessible name starts with a text. */
export function Named(selector: string, text: string, inside?: ParentNode): HTMLElement {
  const found = All(selector, inside).find((each) =>
    (each.getAttribute("aria-label") ?? each.textContent).startsWith(text),
  );
  if (!found) throw new Error(`No ${selector} is called "${text}" among ${Texts(selector, inside).join(", ")}.`);
  return found;
}

export const Notice = (inside = document): string | undefined => Texts("[data-chord]", inside)[0];
