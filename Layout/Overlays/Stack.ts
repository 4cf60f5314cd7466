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
    // The browser closes a dialog that is not on the stack, but only for an Escape that nothing prevents.
    if (IsBehindModal(element, event)) return;
    event.preventDefault();
    event.stopPropagation();
    // A key that is held closes one, and not all in turn.
    if (event.repeat) return;
    const popover = TopPopoverIn(element);
    return popover ? popover.hidePopover() : close();
  };
  for (const target of [element, ...targets]) if (target) scope.On(target, "keydown", Hear);
  stack.push(element);
  return () => {
    stack.splice(stack.indexOf(element), 1);
  };
}

/** A popover of the browser's own goes first. Left to itself, WebKit would cancel the dialog around it as well. */
function TopPopoverIn(element: HTMLElement): HTMLElement | undefined {
  const popovers = [...element.querySelectorAll<HTMLElement>("[popover]")];
  return popovers.findLast((inner) => /^(auto|hint)$/.test(inner.popover!) && inner.matches(":popover-open"));
}
