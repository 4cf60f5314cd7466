// What a command acts on: the element that has the focus, or that had it before a menu or a button borrowed it.
import type { IManipulator } from "../Runtime";
import { FocusedNear } from "../Runtime/Seams/Moves";
import { Ancestry, DefineManipulator } from "../Utils";

const launchers = /*#__PURE__*/ new WeakSet<Node>();

/** By document: what had the focus when it last went into a launcher. */
const lenders = /*#__PURE__*/ new WeakMap<Document, WeakRef<HTMLElement> | null | undefined>();

const IsInLauncher = (node: Node | null | undefined): boolean => Ancestry(node).some((outer) => launchers.has(outer));

/** Marks a control that runs commands, as a menu does. The focus in it does not count: they act on what had it before. */
export const Launcher: () => IManipulator = /*#__PURE__*/ DefineManipulator((element, _, scope) => {
  const Lend = (lender: HTMLElement | null | undefined): unknown =>
    IsInLauncher(lender) || lenders.set(element.ownerDocument, lender && new WeakRef(lender));
  // No event tells where the focus came from if that is a frame, or if Safari drops it at a press on a button.
  let pressedFrom: HTMLElement | undefined;
  const Press = (): void => {
    pressedFrom = TargetOf(element);
    // A frame that loses the focus forgets what had it.
    const frame = (pressedFrom as HTMLIFrameElement | undefined)?.contentDocument;
    const inner = frame && FocusedNear(frame);
    if (inner) frame.defaultView!.addEventListener("focus", () => inner.focus({ preventScroll: true }), { once: true });
  };
  const Click = ({ detail }: MouseEvent): void => {
    // A click that no pointer made may follow a press that came to nothing.
    if (pressedFrom && detail) {
      if (!IsInLauncher(FocusedNear(element))) element.focus({ preventScroll: true });
      Lend(pressedFrom);
    }
    pressedFrom = undefined;
  };
  scope.On(element, "focusin", ({ relatedTarget }) => Lend(relatedTarget as HTMLElement | null));
  scope.On(element, "pointerdown", Press, { capture: true });
  scope.On(element, "click", Click, { capture: true });
  launchers.add(element);
  return () => {
    launchers.delete(element);
  };
});

/** What commands act on, in the window of a node: the element that has the focus, or had it before a `Launcher` did. */
export function TargetOf(node: Node): HTMLElement | undefined {
  const document = node.ownerDocument ?? (node as Document);
  const focused = FocusedNear(node) ?? FocusedNear(document);
  const target = IsInLauncher(focused) ? lenders.get(document)?.deref() : focused;
  return target?.isConnected && target !== document.body ? target : undefined;
}

/** The document in which the user last asked for a command. Under automation, every window claims to have the focus. */
export let lastAsked: WeakRef<Document> | undefined;

export function NoteAsked(near: Element): void {
  lastAsked = new WeakRef(near.ownerDocument);
}
