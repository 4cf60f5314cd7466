import { IsComposing, type IManipulatorScope } from "../../Utils";

/** The open popups and dialogs of all documents, lowest first. */
const stack: HTMLElement[] = [];

/**
 * Puts an element on top of the stack. While it is the topmost of its document, it takes any Escape that reaches
 * one of `targets` unclaimed. Returns a function that takes it off.
 */
export function JoinStack(
  element: HTMLElement,
  targets: readonly (EventTarget | null | undefined)[],
  scope: IManipulatorScope,
  close: () => unknown,
): () => void {
  const Hear = (event: KeyboardEvent): unknown => {
    const top = stack.findLast((other) => other.ownerDocument === element.ownerDocument);
    if (event.key !== "Escape" || event.defaultPrevented || IsComposing(event) || top !== element) return;
    event.preventDefault();
    event.stopPropagation();
    return close();
  };
  for (const target of [element, ...targets]) if (target) scope.On(target, "keydown", Hear);
  stack.push(element);
  return () => void stack.splice(stack.indexOf(element), 1);
}
