/** Where a child is drawn in its parent's scrolled area, and the size of its own box. In the parent's pixels. */
export interface IBox {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Whether any of it is within the window. */
  readonly isSeen: boolean;
}

/** Measures children. Relative to the parent, so that one which moves with it does not count as having moved. */
export function Measure(parent: HTMLElement, children: Iterable<Element>): Map<Element, IBox> {
  const origin = parent.getBoundingClientRect();
  const { innerWidth, innerHeight } = parent.ownerDocument.defaultView!;
  // Offset sizes are rounded, but unlike a rectangle they leave out transforms.
  const Unscaled = (drawn: number, offset = drawn): number => (Math.abs(drawn - offset) < 1 ? drawn : offset);
  const scale = origin.width / Unscaled(origin.width, parent.offsetWidth) || 1;
  const boxes = new Map<Element, IBox>();
  for (const child of children) {
    const { left, top, right, bottom, width, height } = child.getBoundingClientRect();
    boxes.set(child, {
      x: (left - origin.left) / scale + parent.scrollLeft,
      y: (top - origin.top) / scale + parent.scrollTop,
      width: Unscaled(width / scale, (child as HTMLElement).offsetWidth),
      height: Unscaled(height / scale, (child as HTMLElement).offsetHeight),
      isSeen: right > 0 && bottom > 0 && left < innerWidth && top < innerHeight,
    });
  }
  return boxes;
}

/** Takes children out of the layout, and leaves them drawn where they were. */
export function Pin(parent: HTMLElement, children: readonly HTMLElement[], boxes: ReadonlyMap<Element, IBox>): void {
  for (const child of children) {
    const { width, height } = boxes.get(child)!;
    const size = { width: `${width}px`, height: `${height}px`, maxWidth: "none", maxHeight: "none" };
    const still = { position: "absolute", inset: "0 auto auto 0", margin: "0", transition: "none" };
    Object.assign(child.style, size, still, { boxSizing: "border-box" });
  }
  // Measuring where 0, 0 is saves working out which ancestor they are now placed in.
  for (const [child, { x, y }] of Measure(parent, children)) {
    const box = boxes.get(child)!;
    Object.assign((child as HTMLElement).style, { left: `${box.x - x}px`, top: `${box.y - y}px` });
  }
}
