/** The focused element in the document or shadow root of `node`. */
export const FocusedBeside = (node: Node): HTMLElement | null =>
  (node.getRootNode() as Document).activeElement as HTMLElement | null;

export const HasFocus = (element: Element): boolean => element.contains(FocusedBeside(element));

/** What Tab may stop at in an element, also in open shadow roots. Of a group of radio buttons, that is the chosen one. */
export function Focusables(element: ParentNode): HTMLElement[] {
  const all = [...element.querySelectorAll<HTMLInputElement>("*")];
  const chosen = new Set(all.filter(({ type, checked }) => type === "radio" && checked).map(({ name }) => name));
  return all.flatMap((inner) => {
    const isPassed = inner.type === "radio" && !inner.checked && !!inner.name && chosen.has(inner.name);
    const isStop = (inner.tabIndex >= 0 || inner.contentEditable === "true") && !isPassed;
    return [...(isStop ? [inner] : []), ...(inner.shadowRoot ? Focusables(inner.shadowRoot) : [])];
  });
}

/** Focuses the first thing in an element that takes the focus, an `autofocus` one before others, or else the element. */
export function FocusInto(element: HTMLElement): void {
  for (const candidate of [...element.querySelectorAll<HTMLElement>("[autofocus]"), ...Focusables(element), element]) {
    if (HasFocus(element) && FocusedBeside(element) !== element) return;
    candidate.focus({ preventScroll: candidate === element });
  }
}

export const IsRightToLeft = (element: Element): boolean =>
  element.ownerDocument.defaultView!.getComputedStyle(element).direction === "rtl";

/** The index that an arrow key, Home or End leads to in a line of items that wraps round. -1 for any other key. */
export function IndexAfterKey(event: KeyboardEvent, index: number, count: number, isVertical?: boolean): number {
  const sideways = ["ArrowLeft", "ArrowRight"];
  if (IsRightToLeft(event.currentTarget as Element)) sideways.reverse();
  const key = [...(isVertical ? ["ArrowUp", "ArrowDown"] : sideways), "Home", "End"].indexOf(event.key);
  if (key < 0 || event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return -1;
  event.preventDefault();
  return [(index > 0 ? index : count) - 1, (index + 1) % count, 0, count - 1][key]!;
}

/** Whether a node is in a popup or dialog that lies inside `owner`, and so is no concern of the owner's. */
export function IsInOverlay(node: EventTarget | null, owner: Element): boolean {
  const overlay = (node as Element).closest("[data-overlay]");
  return !!overlay && !overlay.contains(owner);
}
