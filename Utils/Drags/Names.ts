import type { ITarget } from "./DropTarget";

/** What a screen reader calls a target. */
export function NameOf<T>({ element, Options }: ITarget<T>): string {
  const { label } = Options();
  if (label !== undefined) return typeof label === "function" ? label() : label;
  // The focus does not move, so nothing else tells which group it is in. In a list, its own name may be only a number.
  const id = element.closest("[role=group][aria-labelledby]")?.getAttribute("aria-labelledby");
  const heading = id && (element.getRootNode() as Document).getElementById(id);
  return heading ? `${TextOf(heading)}, ${TextOf(element)}` : TextOf(element);
}

/** The name of an element, or of the control in a field, or else the start of its text. */
export const TextOf = (element: Element): string =>
  ControlIn(element).getAttribute("aria-label") ?? WordsIn(element).replace(/\s+/g, " ").trim().slice(0, 80);

/** The texts of elements that stand side by side do not run together. */
const WordsIn = (node: Node): string =>
  node.nodeType === 3 ? node.textContent! : ` ${[...node.childNodes].map(WordsIn).join("")} `;

export const ControlIn = (element: Element): HTMLElement =>
  ((element.matches("[data-field]") && element.querySelector("[data-control]")) || element) as HTMLElement;
