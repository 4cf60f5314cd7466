import { Hooks } from "../Composition/Hooks";
import type { Place } from "../Composition/Place";
import { EachTop, Insert } from "./Nodes";

type MovingContainer = Node & { moveBefore?(node: Node, before: Node | null): void };

/** While nodes move, the focus may leave and come back. Handlers do not hear of it. */
export let isMoving = false;

/** Moves the nodes of a place, with `moveBefore` where that can keep their state. Call it inside `KeepFocus`. */
export function Move(place: Place, container: MovingContainer, before: Node | null): void {
  EachTop(place, ({ dom }) => {
    if (container.moveBefore && dom!.getRootNode() === container.getRootNode()) {
      return container.moveBefore(dom!, before);
    }
    Hooks.Moving?.(dom!);
    Insert(dom!, container, before);
  });
}

/** The focused element in the document or shadow root of `node`, looking into open shadow roots. */
export function FocusedNear(node: Node): HTMLElement | null | undefined {
  let focused = (node.getRootNode() as Partial<Document>).activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused as HTMLElement | null | undefined;
}

/** Runs `move`, then gives back the focus and the selection that it cost. */
export function KeepFocus(container: Node, move: () => void, focused = FocusedNear(container)): void {
  // A text input keeps its own selection. That of editable content belongs to the document.
  const selection = focused?.isContentEditable ? focused.ownerDocument.getSelection() : null;
  const range =
    selection?.anchorNode &&
    ([selection.anchorNode, selection.anchorOffset, selection.focusNode!, selection.focusOffset] as const);
  isMoving = true;
  try {
    move();
    if (focused && focused !== FocusedNear(focused)) focused.focus({ preventScroll: true });
    if (range) selection.setBaseAndExtent(...range);
  } finally {
    isMoving = false;
  }
}
