import { FindModal } from "./Keyboard/Modals";

/** A screen reader misses text that comes with its live region, so a new region stays empty for this many milliseconds. */
const Settling = 100;
/** A region goes this long after its last text, so that nobody comes upon old news while reading the page. */
const Lingering = 5000;

const Hidden = "all:initial;position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";

const speakers = /*#__PURE__*/ new WeakMap<Document, { readonly region: HTMLElement; timer?: number }>();

/**
 * Has a screen reader say a text once it is idle, in the window of an element, also while a modal dialog is open there.
 * A text that is still waiting gives way to the next one.
 */
export function Announce(element: Element, text: string): void {
  const { ownerDocument } = element;
  const view = ownerDocument.defaultView;
  if (!view) return;
  const speaker = speakers.get(ownerDocument) ?? { region: MakeRegion(ownerDocument) };
  speakers.set(ownerDocument, speaker);
  const { region } = speaker;
  const After = (delay: number, action: () => void): void => {
    view.clearTimeout(speaker.timer);
    speaker.timer = view.setTimeout(action, delay);
  };
  const Speak = (): void => {
    // All that is outside a modal dialog is silent.
    const host = FindModal(element) ?? ownerDocument.body ?? ownerDocument.documentElement;
    if (region.parentNode !== host) {
      region.replaceChildren();
      host.append(region);
      return After(Settling, Speak);
    }
    // A new node is read out even if its text is the last one's.
    region.replaceChildren(Object.assign(ownerDocument.createElement("div"), { textContent: text }));
    After(Lingering, () => region.remove());
  };
  // The update under way may yet open or close a dialog.
  After(region.hasChildNodes() || !region.isConnected ? 0 : Settling, Speak);
}

function MakeRegion(document: Document): HTMLElement {
  const region = document.createElement("div");
  region.setAttribute("aria-live", "polite");
  region.setAttribute("data-announcer", "");
  region.style.cssText = Hidden;
  return region;
}
