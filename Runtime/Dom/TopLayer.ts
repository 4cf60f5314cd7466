// A modal dialog or a popover leaves the top layer when its node is taken out of the page, as it is for any move but
// `moveBefore`. So it is closed ahead of such a move and opened again after it, and its listeners hear of neither.

type Layer = HTMLDialogElement;

/** What is to open again, lowest first. One may wait off the page for good, and so is held weakly. */
let lifted: WeakRef<Layer>[] = [];

/** For a modal dialog, what it gives the focus back to. */
const openers = /*#__PURE__*/ new WeakMap<Layer, Element | null>();

const IsShown = (element: Element): boolean => element.matches("dialog:modal,:popover-open");
const IsModal = (element: Element): boolean => element.matches(":modal");

/** Adds what is in the top layer at or under a node, also in open shadow roots. */
function LayersIn(node: ParentNode, layers: Layer[] = []): Layer[] {
  const element = node as Layer;
  if ((element.open || element.popover) && IsShown(element)) layers.push(element);
  if (element.shadowRoot) LayersIn(element.shadowRoot, layers);
  for (let child = node.firstElementChild; child; child = child.nextElementSibling) LayersIn(child, layers);
  return layers;
}

const Stop = (event: Event): void => event.stopImmediatePropagation();

/** A browser joins the two changes into one event, from open to open. */
function StopNoChange(event: ToggleEvent): void {
  if (event.oldState === event.newState) Stop(event);
}

/** Closes what a node holds in the top layer, ahead of a move, and the dialogs above that, which must stay above. */
export function Lift(node: Node): void {
  // Text has no top layer, nor has a server or jsdom.
  const moving = (node as Partial<Layer>).showPopover ? LayersIn(node as Element) : [];
  while (moving.some(IsShown)) {
    // No API tells their order. The topmost dialog has the focus, and a popover is above the dialog that it is in.
    const dialogs = LayersIn(node.ownerDocument!.documentElement).filter(IsModal);
    const dialog = dialogs.findLast((layer) => layer.matches(":focus-within")) ?? dialogs.at(-1);
    const top = (dialog ? LayersIn(dialog) : moving).findLast(
      (layer) => layer === dialog || layer.matches(":popover-open"),
    );
    if (!top) return;
    lifted.unshift(new WeakRef(top));
    top.addEventListener("beforetoggle", Stop, true);
    top.addEventListener("toggle", StopNoChange, true);
    if (top === dialog) {
      top.addEventListener("close", Stop, { capture: true, once: true });
      top.close();
      openers.set(top, (top.getRootNode() as Document).activeElement);
    } else top.hidePopover();
  }
}

/** Opens again what was lifted and is on the page. */
export function Lower(): void {
  lifted = lifted.filter((held) => {
    const layer = held.deref();
    if (!layer?.isConnected) return layer;
    (openers.get(layer) as HTMLElement | null)?.focus({ preventScroll: true });
    if (openers.delete(layer)) {
      if (!layer.open) layer.showModal();
    } else if (layer.popover) layer.togglePopover(true);
    layer.removeEventListener("beforetoggle", Stop, true);
    return false;
  });
}
