// The one conversion between the window and an element's own pixels. Not every browser gives an element's corners, so
// the map is put together from two halves. How it turns and stretches is the product of the ancestors' computed
// transforms. Where it lies follows from the bounding box, whose centre is the element's centre under any affine map.
import { BoundsOf, HasLayout, ParentOf, SizeOf, StyleOf, ZoomOf } from "./Bounds";

export interface IPoint {
  readonly X: number;
  readonly Y: number;
}

/** An element's own pixels, which are those of its CSS lengths. They count from the top left corner of its border box. */
export interface ISpace {
  /** The size of the border box. */
  readonly Width: number;
  readonly Height: number;
  /** The CSS `zoom` of the element, times that of its ancestors. Transforms are no part of it. */
  readonly Zoom: number;
  /** Where a point of the window, or a mouse event, is in the element. */
  ToLocal(point: IPoint | { readonly clientX: number; readonly clientY: number }): IPoint;
  /** Where a point of the element is in the window. */
  ToWindow(point: IPoint): IPoint;
}

/** As in CSS's `matrix()`: a step right goes to `a, b`, and a step down to `c, d`. */
type Linear = readonly [a: number, b: number, c: number, d: number];

/** Measures how an element lies in its window at this moment, under any CSS zoom and 2D transforms. */
export function SpaceOf(element: Element): ISpace {
  const bounds = BoundsOf(element);
  const Zoom = ZoomOf(element);
  const [Width, Height] = HasLayout(element) ? SizeOf(element) : [bounds.Width, bounds.Height];
  let [a, b, c, d] = LinearOf(element, Zoom);

  // What styles do not tell, such as a scale around a slot of a closed shadow root, shows in the bounding box.
  const Correction = (drawn: number, across: number, down: number): number => {
    const expected = Math.abs(across) * Width + Math.abs(down) * Height;
    return expected && Math.abs(drawn - expected) > Math.abs(across) + Math.abs(down) ? drawn / expected : 1;
  };
  const [wider, taller] = [Correction(bounds.Width, a, c), Correction(bounds.Height, b, d)];
  [a, b, c, d] = [a * wider, b * taller, c * wider, d * taller];

  const left = bounds.X + (bounds.Width - a * Width - c * Height) / 2;
  const top = bounds.Y + (bounds.Height - b * Width - d * Height) / 2;
  // An element that is squashed flat has every point at its corner.
  const determinant = a * d - b * c || Infinity;
  return {
    Width,
    Height,
    Zoom,
    ToLocal(point) {
      const [x, y] = "clientX" in point ? [point.clientX - left, point.clientY - top] : [point.X - left, point.Y - top];
      return { X: (d * x - c * y) / determinant, Y: (a * y - b * x) / determinant };
    },
    ToWindow: ({ X, Y }) => ({ X: left + a * X + c * Y, Y: top + b * X + d * Y }),
  };
}

function LinearOf(element: Element, zoom: number): Linear {
  let linear: Linear = [zoom, 0, 0, zoom];
  if (!HasLayout(element)) return linear;
  for (let node: Element | undefined = element; node; node = ParentOf(node)) {
    // Inside a drawing, the browser knows the rest of the way, with view boxes and zoom.
    const rest = (node as SVGElement).ownerSVGElement && (node as SVGGraphicsElement).getScreenCTM?.();
    if (rest) return Then(linear, rest, 1 / ZoomOf(node));
    const own = TransformOf(node);
    if (own) linear = Then(linear, own);
    if (node.matches(":modal,:popover-open")) break;
  }
  return linear;
}

const Then = ([a, b, c, d]: Linear, outer: DOMMatrix, scale = 1): Linear => [
  (outer.a * a + outer.c * b) * scale,
  (outer.b * a + outer.d * b) * scale,
  (outer.a * c + outer.c * d) * scale,
  (outer.b * c + outer.d * d) * scale,
];

/** An element's own `rotate`, `scale` and `transform`, in the order in which CSS applies them. */
function TransformOf(element: Element): DOMMatrix | undefined {
  const { rotate, scale, transform, display } = StyleOf(element);
  const IsSet = (value: string): boolean => !!value && value !== "none";
  if (![rotate, scale, transform].some(IsSet)) return undefined;
  // Text in a line cannot be transformed, and has no client size. An image or a canvas in a line can, and has.
  if (display === "contents" || (display === "inline" && !element.clientWidth)) return undefined;

  const matrix = new element.ownerDocument.defaultView!.DOMMatrix();
  if (IsSet(rotate)) {
    const axis = rotate.split(" ");
    const degrees = parseFloat(axis.pop()!);
    const [x, y, z] = axis.length > 1 ? axis.map(Number) : ["x", "y", "z"].map((name) => +(name === (axis[0] ?? "z")));
    matrix.rotateAxisAngleSelf(x, y, z, degrees);
  }
  if (IsSet(scale)) {
    const [x, y = x] = scale.split(" ").map(Number);
    matrix.scaleSelf(x, y);
  }
  return IsSet(transform) ? matrix.multiplySelf(new DOMMatrix(transform)) : matrix;
}
