// What the browser says of one element's box and zoom, made the same in every browser.

/** An upright box in the window, in the pixels of `clientX` and `clientY`. */
export interface IBounds {
  readonly X: number;
  readonly Y: number;
  readonly Width: number;
  readonly Height: number;
}

export const StyleOf = (element: Element): CSSStyleDeclaration =>
  element.ownerDocument.defaultView?.getComputedStyle(element) ?? (element as HTMLElement).style;

/** The element that this one is drawn in, across slots and shadow roots. */
export const ParentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** The CSS `zoom` of an element, times that of its ancestors. */
export function ZoomOf(element: Element): number {
  if (element.currentCSSZoom) return element.currentCSSZoom;
  let zoom = 1;
  if (!HasLayout(element)) return zoom;
  for (let node: Element | undefined = element; node; node = ParentOf(node)) zoom *= OwnZoomOf(node);
  return zoom;
}

export const OwnZoomOf = (element: Element): number => parseFloat(StyleOf(element).zoom) || 1;

/** False in jsdom, and in a document that has no window. */
export const HasLayout = (element: Element): boolean => !!element.ownerDocument.defaultView?.DOMMatrix;

/** The smallest upright box in the window that holds an element, or a range of text, as it is drawn. */
export function BoundsOf(target: Element | Range): IBounds {
  const { left, top, width, height } = target.getBoundingClientRect();
  const node = "commonAncestorContainer" in target ? target.commonAncestorContainer : target;
  const element = node.nodeType === 1 ? (node as Element) : (node.parentElement ?? (node as ShadowRoot).host);
  const zoom = element && areRectsUnzoomed !== false ? ZoomOf(element) : 1;
  const scale = zoom !== 1 && AreRectsUnzoomed(element.ownerDocument) ? zoom : 1;
  return { X: left * scale, Y: top * scale, Width: width * scale, Height: height * scale };
}

let areRectsUnzoomed: boolean | undefined;

/** WebKit, and Chromium before 128, divide an element's rectangle by its zoom. Only a trial tells. */
function AreRectsUnzoomed(document: Document): boolean {
  if (areRectsUnzoomed !== undefined) return areRectsUnzoomed;
  const [plain, zoomed] = [1, 2].map((zoom) => {
    const probe = document.documentElement.appendChild(document.createElement("div"));
    probe.style.cssText = `all:initial;position:fixed;width:100px;height:100px;zoom:${zoom}`;
    const { width } = probe.getBoundingClientRect();
    probe.remove();
    return width;
  }) as [number, number];
  if (!plain) return false;
  areRectsUnzoomed = zoomed < plain * 1.5;
  return areRectsUnzoomed;
}

/** The size of an element's border box in its own pixels, whatever its transform. */
export function SizeOf(element: Element): [width: number, height: number] {
  if ((element as SVGElement).ownerSVGElement && HasLayout(element)) {
    const { width = 0, height = 0 } = (element as SVGGraphicsElement).getBBox?.() ?? {};
    return [width, height];
  }
  const { offsetWidth = element.clientWidth, offsetHeight = element.clientHeight } = element as HTMLElement;
  if (!offsetWidth && !offsetHeight) return [0, 0];
  const style = StyleOf(element);
  // An offset size is rounded. A computed one is not, but may leave out a scroll bar, or be `auto`.
  const Exact = (rounded: number, computed: string, axis: Axis): number => {
    const size = parseFloat(computed) + (style.boxSizing === "border-box" ? 0 : FrameOf(style, axis));
    return Math.abs(size - rounded) <= 1 ? size : rounded;
  };
  return [Exact(offsetWidth, style.width, "X"), Exact(offsetHeight, style.height, "Y")];
}

/** The size of an element's content box in its own pixels, as a `ResizeObserver` would report it. */
export function ContentSizeOf(element: Element): [width: number, height: number] {
  const style = StyleOf(element);
  const [width, height] = SizeOf(element);
  const Inner = (outer: number, client: number, axis: Axis): number => {
    const scrollBar = outer - client - Sum(style, axis, "border", "-width");
    return Math.max(0, outer - FrameOf(style, axis) - (scrollBar > 1 ? Math.round(scrollBar) : 0));
  };
  return [Inner(width, element.clientWidth, "X"), Inner(height, element.clientHeight, "Y")];
}

type Axis = "X" | "Y";

const FrameOf = (style: CSSStyleDeclaration, axis: Axis): number =>
  Sum(style, axis, "padding") + Sum(style, axis, "border", "-width");

const Sum = (style: CSSStyleDeclaration, axis: Axis, name: string, suffix = ""): number =>
  (axis === "X" ? ["left", "right"] : ["top", "bottom"]).reduce(
    (sum, side) => sum + (parseFloat(style.getPropertyValue(`${name}-${side}${suffix}`)) || 0),
    0,
  );
