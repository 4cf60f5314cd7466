import { BoundsOf, OwnZoomOf, SizeOf } from "../Geometry/Bounds";
import { SpaceOf } from "../Geometry/Space";

/** Where a child is drawn in its parent's scrolled area, and the size of its own box. In the pixels of the child's lengths. */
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
  const space = SpaceOf(parent);
  const { innerWidth, innerHeight } = parent.ownerDocument.defaultView!;
  const boxes = new Map<Element, IBox>();
  for (const child of children) {
    const { X, Y, Width, Height } = BoundsOf(child);
    const centre = space.ToLocal({ X: X + Width / 2, Y: Y + Height / 2 });
    const [width, height] = SizeOf(child);
    const zoom = OwnZoomOf(child);
    boxes.set(child, {
      x: (centre.X + parent.scrollLeft) / zoom - width / 2,
      y: (centre.Y + parent.scrollTop) / zoom - height / 2,
      width,
      height,
      isSeen: X + Width > 0 && Y + Height > 0 && X < innerWidth && Y < innerHeight,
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
