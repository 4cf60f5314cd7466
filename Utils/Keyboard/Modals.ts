// What a modal dialog shuts out. The focus does not tell: it falls to the body when a button disables itself.
import type { IManipulator } from "../../Runtime";
import { Consume } from "../../Runtime/Seams/Input";
import { Ancestry } from "../Ancestry";
import { DefineManipulator } from "../Manipulators/Define";

/** The elements that have `TrapShortcuts`, lowest first. They may lie in shadow roots that no search can enter. */
const traps: Element[] = [];

/**
 * Makes an element modal for the keyboard. While it is there, only the shortcuts in it work in its document, and the
 * page's own listeners hear no key go down in it.
 */
export const TrapShortcuts: () => IManipulator = /*#__PURE__*/ DefineManipulator((element, _, scope) => {
  const { ownerDocument } = element;
  let isResending = false;
  /** A press that finds the focus on the body is sent again, from the modal. */
  const TakeStray = (event: KeyboardEvent): void => {
    const isStray = [ownerDocument.body, ownerDocument.documentElement].includes(event.composedPath()[0] as never);
    // A body that hosts a closed shadow root seems to be the target of all that happens in there.
    const isInside = isResending || element.matches(":focus-within");
    if (!isStray || isInside || FindModal(element) !== element) return;
    const { key, code, keyCode, location, repeat, ctrlKey, shiftKey, altKey, metaKey } = event;
    const keys = { key, code, keyCode, location, repeat, ctrlKey, shiftKey, altKey, metaKey };
    const modifierAltGraph = event.getModifierState("AltGraph");
    const init = { ...keys, modifierAltGraph, bubbles: true, cancelable: true, composed: true };
    event.stopPropagation();
    isResending = true;
    if (!element.dispatchEvent(new ownerDocument.defaultView!.KeyboardEvent("keydown", init))) event.preventDefault();
    isResending = false;
  };
  const early = { capture: true };
  scope.On(ownerDocument.defaultView ?? ownerDocument, "keydown", TakeStray, early);
  // From outside, so that it comes before every handler of the element's own.
  scope.On(
    element.getRootNode(),
    "keydown",
    (event) => {
      if (event.composedPath().includes(element)) Consume(event);
    },
    early,
  );
  traps.push(element);
  return () => {
    traps.splice(traps.indexOf(element), 1);
  };
});

function IsModal(node: unknown): node is Element {
  const dialog = node as HTMLDialogElement;
  if (traps.includes(dialog)) return true;
  // jsdom has no modal dialogs.
  return dialog.localName === "dialog" && dialog.open && (!dialog.showModal || dialog.matches(":modal"));
}

/** The topmost modal, for a press that did not come from inside one. */
export function FindModal(element: Element): Element | undefined {
  const { ownerDocument } = element;
  // The backdrop of the topmost dialog covers the window, whichever root that dialog is in.
  let hit = ownerDocument.elementFromPoint?.(0, 0);
  while (hit?.shadowRoot) {
    const inner = hit.shadowRoot.elementFromPoint(0, 0);
    if (!inner || inner === hit) break;
    hit = inner;
  }
  const roots = Ancestry(element).filter((node) => !node.parentNode) as ParentNode[];
  return (
    Ancestry(hit).find(IsModal) ??
    traps.findLast((trap) => trap.ownerDocument === ownerDocument && trap.isConnected) ??
    roots.flatMap((root) => [...root.querySelectorAll("dialog[open]")]).findLast(IsModal)
  );
}

/**
 * Whether a modal dialog that an element is not in keeps a key press from it, wherever the focus is. In place of a
 * press it takes the element that has the focus.
 */
export function IsBehindModal(element: Element, from: KeyboardEvent | Element): boolean {
  // The focus can only be in the topmost one. Banners claim `aria-modal` too, so that counts only around the focus.
  const path = ("composedPath" in from ? from.composedPath() : Ancestry(from)) as Element[];
  const modal = path.find((node) => IsModal(node) || IsAriaModal(node)) ?? FindModal(element);
  return !!modal && !Ancestry(element).includes(modal);
}

const IsAriaModal = (node: Element): boolean => node.getAttribute?.("aria-modal") === "true";
