import { EachTop, type Place } from "../../Runtime/Seams/Debugger";
import { BoundsOf, SpaceOf, type IBounds } from "../../Utils";
import { IsGone, TitleOf } from "./Places";

const MaxBoxes = 100;

// Inline, since the document may be one that shows no rules of ours, and in fixed colours, which show on any page.
const LayerStyle = "all:initial;position:fixed;left:0;top:0;z-index:2147483647;pointer-events:none";
const BoxStyle = "position:fixed;box-sizing:border-box;border:1px solid #2f7bff;background:#2f7bff30";
const LabelStyle =
  "position:fixed;padding:1px 5px;background:#1a56c4;color:#fff;font:11px/16px system-ui;white-space:pre";

function RectOf(node: Node): IBounds | undefined {
  if (node.nodeType === 1) return BoundsOf(node as Element);
  const range = node.ownerDocument!.createRange();
  range.selectNode(node);
  return "getBoundingClientRect" in range ? BoundsOf(range) : undefined;
}

/** Outlines the nodes of a place, wherever they go, until the function that it returns is called. It touches none. */
export function Highlight(place: Place, clockView: Window): () => void {
  const layers = new Map<Document, HTMLElement>();
  let frame = 0;
  let drawn: string | undefined;

  const LayerIn = (document: Document): HTMLElement => {
    let layer = layers.get(document);
    if (layer) return layer;
    layer = document.createElement("div");
    layers.set(document, layer);
    layer.style.cssText = LayerStyle;
    layer.ariaHidden = "true";
    layer.dataset.highlight = "";
    // Beside the body, where it is no sibling of the app's nodes.
    document.documentElement.append(layer);
    if ("showPopover" in layer) Object.assign(layer, { popover: "manual" }).showPopover();
    // Boxes are given in the window's pixels, whatever the zoom of the root element.
    layer.style.zoom = `${1 / SpaceOf(layer).Zoom}`;
    return layer;
  };
  const Add = (document: Document, css: string, text = ""): void => {
    const part = LayerIn(document).appendChild(document.createElement("div"));
    part.style.cssText = css;
    part.textContent = text;
  };

  const Draw = (): void => {
    const boxes: [Document, IBounds][] = [];
    const Measure = ({ dom }: Place): void => {
      const rect = boxes.length < MaxBoxes && dom!.isConnected && RectOf(dom!);
      if (!rect || !(rect.Width || rect.Height)) return;
      if (rect.Y + rect.Height >= 0 && rect.Y <= (dom!.ownerDocument!.defaultView?.innerHeight ?? 0)) {
        boxes.push([dom!.ownerDocument!, rect]);
      }
    };
    if (!IsGone(place)) EachTop(place, Measure, true);
    frame = clockView.requestAnimationFrame?.(Draw);
    const rects = JSON.stringify(boxes.map(([, rect]) => rect));
    if (rects === drawn) return;
    drawn = rects;
    for (const layer of layers.values()) layer.replaceChildren();
    for (const [document, { X, Y, Width, Height }] of boxes) {
      Add(document, `${BoxStyle};left:${X}px;top:${Y}px;width:${Width}px;height:${Height}px`);
    }
    if (boxes[0]) {
      const [document, { X, Y }] = boxes[0];
      Add(document, `${LabelStyle};left:${Math.max(0, X)}px;top:${Math.max(0, Y - 18)}px`, TitleOf(place));
    }
  };
  Draw();

  return () => {
    clockView.cancelAnimationFrame?.(frame);
    for (const layer of layers.values()) layer.remove();
  };
}
