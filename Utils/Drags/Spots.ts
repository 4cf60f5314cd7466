// Finds what lies under the pointer. A drag hears only its own document, but its targets may be in shadow roots, in
// frames around or inside that document, and in other windows.
import { Ancestry } from "../Ancestry";
import { StyleOf } from "../Geometry/Bounds";
import { SpaceOf, type IPoint } from "../Geometry/Space";

/** A point of a document, in the pixels of `clientX` and `clientY`. */
export interface ISpot extends IPoint {
  readonly document: Document;
}

/** No window has a thicker frame. More than this between its outer and inner width is a side bar. */
const MaxBorder = 8;

export const SpotOf = ({ target, clientX, clientY }: MouseEvent): ISpot => ({
  document: (target as Node).ownerDocument ?? (target as Document),
  X: clientX,
  Y: clientY,
});

/** The spot under the pointer, and the element there. `elements` are those whose roots and documents are searched. */
export function Locate(event: PointerEvent, own: ISpot, start: IStart, elements: Element[]): [ISpot, Element?] {
  const owners = [...new Set(elements.map(({ ownerDocument }) => ownerDocument))];
  const documents = new Set(owners.flatMap(FramesOf));
  const hasOthers = owners.some((document) => document !== own.document);
  let spot = hasOthers ? InWindowUnder(event, AtTop(own), start, documents) : own;
  for (;;) {
    const hit = ElementAt(spot, elements) as HTMLIFrameElement | undefined;
    const inner = hit?.contentDocument;
    if (!inner || !documents.has(inner)) return [spot, hit];
    const { X, Y } = SpaceOf(hit).ToLocal(spot);
    const inset = InsetOf(hit);
    spot = { document: inner, X: X - inset.X, Y: Y - inset.Y };
  }
}

/** Where a drag began. */
export interface IStart {
  readonly event: MouseEvent;
  readonly spot: ISpot;
}

/** A document and those that frame it, as far as they are of its origin. */
function FramesOf(document: Document): Document[] {
  const frame = document.defaultView?.frameElement;
  return frame ? [document, ...FramesOf(frame.ownerDocument)] : [document];
}

function AtTop(spot: ISpot): ISpot {
  const frame = spot.document.defaultView?.frameElement;
  if (!frame) return spot;
  const { X, Y } = InsetOf(frame);
  return AtTop({ document: frame.ownerDocument, ...SpaceOf(frame).ToWindow({ X: spot.X + X, Y: spot.Y + Y }) });
}

/** Where a frame's document starts in its element. */
function InsetOf(frame: Element): IPoint {
  const { paddingLeft, paddingTop } = StyleOf(frame);
  return { X: frame.clientLeft + parseFloat(paddingLeft), Y: frame.clientTop + parseFloat(paddingTop) };
}

function IsInView({ document, X, Y }: ISpot): boolean {
  const view = document.defaultView;
  return !!view && X >= 0 && Y >= 0 && X < view.innerWidth && Y < view.innerHeight;
}

/** The press has brought its own window to the front, so another one counts only beyond that. */
function InWindowUnder(event: PointerEvent, own: ISpot, start: IStart, documents: Set<Document>): ISpot {
  if (IsInView(own)) return own;
  // No API tells how far the browser has zoomed a page, but the drag has been measured both ways.
  const from = AtTop(start.spot);
  const travel = from.document === own.document ? Math.hypot(own.X - from.X, own.Y - from.Y) : 0;
  const onScreen = Math.hypot(event.screenX - start.event.screenX, event.screenY - start.event.screenY);
  const zoom = travel > 20 ? Math.round((onScreen / travel) * 20) / 20 : 1;
  const spots = [...documents].flatMap((document) => {
    const view = document.defaultView;
    if (!view || view.frameElement || document === own.document || document.hidden) return [];
    const { X, Y } = CornerOf(view, zoom);
    return { document, X: (event.screenX - X) / zoom, Y: (event.screenY - Y) / zoom };
  });
  // Of windows that overlap, the smaller is the likelier to be in front.
  const Width = ({ document }: ISpot): number => document.defaultView!.innerWidth;
  return spots.filter(IsInView).sort((a, b) => Width(a) - Width(b))[0] ?? own;
}

/** Where a window's page starts on the screen. Only Firefox says. In the others, the bars are taken to be on top. */
function CornerOf(view: Window & { mozInnerScreenX?: number; mozInnerScreenY?: number }, zoom: number): IPoint {
  const border = Math.max(0, Math.min((view.outerWidth - view.innerWidth * zoom) / 2, MaxBorder));
  return {
    X: view.mozInnerScreenX ?? view.screenX + border,
    Y: view.mozInnerScreenY ?? view.screenY + view.outerHeight - view.innerHeight * zoom - border,
  };
}

/** Goes into open shadow roots, and into the closed ones that hold one of `elements`. */
function ElementAt({ document, X, Y }: ISpot, elements: Element[]): Element | undefined {
  const roots = [...new Set(elements.map((element) => element.getRootNode()))].flatMap(Ancestry) as ShadowRoot[];
  let hit = document.elementFromPoint?.(X, Y);
  while (hit) {
    const root = hit.shadowRoot ?? roots.find((root) => root.nodeType === 11 && root.host === hit);
    const inner = root?.elementFromPoint(X, Y);
    if (!inner || inner === hit) break;
    hit = inner;
  }
  return hit ?? undefined;
}
