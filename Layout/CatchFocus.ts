import { AfterUpdate } from "../Runtime";
import type { IManipulatorScope } from "../Utils";
import { FocusedBeside } from "./Focus";

/**
 * Keeps the focus from falling to the body when a render removes or disables the item that has it. Returns the
 * function to call at each update of the element that holds the items.
 */
export function CatchFocus(
  element: HTMLElement,
  scope: IManipulatorScope,
  fallback: () => HTMLElement | null | undefined,
): () => void {
  let focused: Element | undefined;
  const IsGone = (item: Element): boolean => !item.isConnected || item.matches(":disabled");
  scope.On(element, "focusin", ({ target }) => (focused = target as Element));
  // Chromium reports a removal as a loss of focus too, while the item is still there. So this waits for the update.
  scope.On(element, "focusout", ({ target }) =>
    queueMicrotask(() => {
      if (focused === target && FocusedBeside(element) !== target) focused = undefined;
    }),
  );
  const Catch = (): void => {
    const now = FocusedBeside(element);
    if (focused && IsGone(focused) && (!now || now === focused || now.localName === "body")) fallback()?.focus();
  };
  return () => {
    if (focused) AfterUpdate(Catch);
  };
}
