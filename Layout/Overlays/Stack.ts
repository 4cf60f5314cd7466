import { IsBehindModal, IsComposing, type IManipulatorScope } from "../../Utils";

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
    if (IsUnderForeignLayer(element, event)) return;
    event.preventDefault();
    event.stopPropagation();
    // A key that is held closes one, and not all in turn.
    return event.repeat || close();
  };
  for (const target of [element, ...targets]) if (target) scope.On(target, "keydown", Hear);
  stack.push(element);
  return () => void stack.splice(stack.indexOf(element), 1);
}

/** The browser closes a dialog or popover that is not on the stack, but only for an Escape that nothing prevents. */
function IsUnderForeignLayer(element: HTMLElement, event: KeyboardEvent): boolean {
  const popovers = [...element.querySelectorAll<HTMLElement>("[popover]")];
  return (
    popovers.some((inner) => /^(auto|hint)$/.test(inner.popover!) && inner.matches(":popover-open")) ||
    IsBehindModal(element, event)
  );
}
