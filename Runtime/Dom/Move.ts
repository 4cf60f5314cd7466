import type { Place } from "../Places/Place";
import { motion } from "./Motion";
import { EachTop, Insert } from "./Nodes";
import { Lift, Lower } from "./TopLayer";

type MovingContainer = Node & { moveBefore?(node: Node, before: Node | null): void };

/** While nodes move, the focus may leave and come back. Handlers do not hear of it. */
export let isMoving = false;

/** Moves the nodes of a place, with `moveBefore` where that can keep their state. Call it inside `KeepFocus`. */
export function Move(place: Place, container: MovingContainer, before: Node | null): void {
  EachTop(place, ({ dom }) => {
    motion.Moving?.(dom!);
    if (container.moveBefore && dom!.getRootNode() === container.getRootNode()) container.moveBefore(dom!, before);
    else {
      Lift(dom!);
      Insert(dom!, container, before);
    }
  });
}

/** The focused element in the document or shadow root of `node`, looking into open shadow roots. */
export function FocusedNear(node: Node): HTMLElement | null | undefined {
  let focused = (node.getRootNode() as Partial<Document>).activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused as HTMLElement | null | undefined;
}

/** Notes the focus, and the selection in what has it. Returns a function that gives them back after a move. */
export function NoteFocus(container: Node): () => void {
  const focused = FocusedNear(container);
  // A text input keeps its own selection. That of plain text is let go: in Chromium, asking for it forces a layout.
  const selection = focused?.isContentEditable ? focused.ownerDocument.getSelection() : null;
  const range =
    selection?.anchorNode &&
    ([selection.anchorNode, selection.anchorOffset, selection.focusNode!, selection.focusOffset] as const);
  return () => {
    if (focused && focused !== FocusedNear(focused)) focused.focus({ preventScroll: true });
    if (range) selection.setBaseAndExtent(...range);
  };
}

/** Runs a part of a move, whose events no handler hears. */
export function Unheard(action: () => void): void {
  isMoving = true;
  try {
    action();
  } finally {
    isMoving = false;
  }
}

/** Runs `move` unheard by handlers, then gives back the top layer, the focus and the selection. */
export function KeepFocus(container: Node, move: () => void, restore = NoteFocus(container)): void {
  Unheard(() => {
    move();
    Lower();
    restore();
  });
}
