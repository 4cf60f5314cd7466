import { Hooks } from "../Composition/Hooks";
import type { Place } from "../Composition/Place";
import { EachTop, Insert } from "./Nodes";

type MovingContainer = Node & { moveBefore?(node: Node, before: Node | null): void };

/** While nodes move, the focus may leave and come back. Handlers do not hear of it. */
export let isMoving = false;

/** Moves the nodes of a place, with `moveBefore` where that can keep their state. Call it inside `KeepFocus`. */
export function Move(place: Place, container: MovingContainer, before: Node | null): void {
  EachTop(place, ({ dom }) => {
    Hooks.Moving?.(dom!);
    if (container.moveBefore && dom!.getRootNode() === container.getRootNode()) container.moveBefore(dom!, before);
    else Insert(dom!, container, before);
  });
}

/** The focused element in the document or shadow root of `node`, looking into open shadow roots. */
export function FocusedNear(node: Node): HTMLElement | null | undefined {
  let focused = (node.getRootNode() as Partial<Document>).activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused as HTMLElement | null | undefined;
}

/** Notes the focus and the selection. Returns a function that gives back whichever a move has cost since. */
export function NoteFocus(container: Node): () => void {
  const focused = FocusedNear(container);
  // A text input keeps its own selection. Any other belongs to the document.
  const selection = focused && "selectionStart" in focused ? null : container.ownerDocument!.getSelection?.();
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection ?? ({} as Selection);
  return () => {
    if (focused && focused !== FocusedNear(focused)) focused.focus({ preventScroll: true });
    const isLost = selection?.anchorNode !== anchorNode || selection?.focusNode !== focusNode;
    if (anchorNode?.isConnected && (isLost || focused?.isContentEditable)) {
      selection!.setBaseAndExtent(anchorNode, anchorOffset, focusNode!, focusOffset);
    }
  };
}

/** Runs `move` unheard by handlers, then gives back the focus and the selection. */
export function KeepFocus(container: Node, move: () => void, restore = NoteFocus(container)): void {
  isMoving = true;
  try {
    move();
    restore();
  } finally {
    isMoving = false;
  }
}
