import { RunEach } from "../../Runtime/Seams/StateCalls";

/** What one document knows of the elements that are watched in it. */
interface ISight {
  readonly listeners: Map<Element, Set<() => void>>;
  readonly outOfView: WeakSet<Element>;
  readonly observer: IntersectionObserver | undefined;
  readonly onVisibilityChange: () => void;
}

const sights = /*#__PURE__*/ new WeakMap<Document, ISight>();

/** Whether an element may be seen, as far as its document announces it. Until the first report, it may. */
export const IsInSight = (element: Element): boolean =>
  !element.ownerDocument.hidden && !sights.get(element.ownerDocument)?.outOfView.has(element);

/** Where there is no layout, as in jsdom, the `hidden` attribute stands in for it. Nothing announces a change of this. */
export const IsMarkedHidden = (element: Element): boolean =>
  !sights.get(element.ownerDocument)?.observer && !!element.closest("[hidden]");

/** Calls `listener` whenever `IsInSight` may have changed. Returns a function that stops it. */
export function WatchSight(element: Element, listener: () => void): () => void {
  const page = element.ownerDocument;
  const { listeners, outOfView, observer, onVisibilityChange } = sights.get(page) ?? OpenSight(page);
  const own = listeners.get(element) ?? new Set();
  listeners.set(element, own.add(listener));
  observer?.observe(element);
  return () => {
    own.delete(listener);
    if (own.size) return;
    listeners.delete(element);
    outOfView.delete(element);
    observer?.unobserve(element);
    if (listeners.size) return;
    observer?.disconnect();
    page.removeEventListener("visibilitychange", onVisibilityChange);
    sights.delete(page);
  };
}

function OpenSight(page: Document): ISight {
  const listeners: ISight["listeners"] = new Map();
  const outOfView = new WeakSet<Element>();
  const Tell = (elements: Element[]): void => RunEach(elements.flatMap((each) => [...(listeners.get(each) ?? [])]));
  const onVisibilityChange = (): void => Tell([...listeners.keys()]);
  const Observer = page.defaultView?.IntersectionObserver;
  const observer =
    Observer &&
    new Observer((entries) => {
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting) outOfView.delete(target);
        else outOfView.add(target);
      }
      Tell(entries.map(({ target }) => target));
    });
  page.addEventListener("visibilitychange", onVisibilityChange);
  const sight = { listeners, outOfView, observer, onVisibilityChange };
  sights.set(page, sight);
  return sight;
}
