// Where Tab takes a drag by keyboard: to each target that would take it, and then to what may hide more.
import { Ancestry } from "../Ancestry";
import { HasLayout, StyleOf } from "../Geometry/Bounds";
import { FindModal } from "../Keyboard/Modals";
import { Opens } from "./ByPointer";
import type { IDrop, ITarget } from "./DropTarget";
import type { Haul } from "./Haul";

/** A target, or else a foldout or tab to open. */
export interface IStop<T> {
  readonly element: HTMLElement;
  readonly target?: ITarget<T>;
}

/** The stops in the order of the page, from the source on. Those of other documents follow. */
export function StopsOf<T>(haul: Haul<T>, event: IDrop["Event"]): IStop<T>[] {
  const { source } = haul.cargo;
  const documents = [source.ownerDocument, ...haul.otherDocuments];
  const Compare = (a: Element, b: Element): number =>
    documents.indexOf(a.ownerDocument) - documents.indexOf(b.ownerDocument) || InPageOrder(a, b);
  const targets = [...haul.targets]
    .filter((target) => IsInReach(target.element) && haul.Accepts(haul.AimAt(target, event)))
    .sort((a, b) => Compare(a.element, b.element))
    .map((target) => ({ element: target.element, target }));
  const earlier = targets.filter(({ element }) => Compare(element, source) < 0);

  const roots = new Set([source, ...[...haul.targets].map(({ element }) => element)].map((node) => node.getRootNode()));
  // A row that opens by a part of it is reached through its view. Tabs come last, so that Shift+Tab finds them at once.
  const closed = [":not([role=tab])", "[role=tab]"]
    .flatMap((kind) =>
      [...roots].flatMap((root) => [...(root as ParentNode).querySelectorAll<HTMLElement>(`[${Opens}=""]${kind}`)]),
    )
    .filter((element) => IsInReach(element) && !element.matches(":disabled"));
  return [...targets.slice(earlier.length), ...earlier, ...closed.map((element) => ({ element }))];
}

/** Whether an element is shown, and neither inert nor behind a modal dialog. */
export function IsInReach(element: Element): boolean {
  const around = Ancestry(element) as Element[];
  const modal = FindModal(element);
  if (!element.isConnected || !element.ownerDocument.defaultView || (modal && !around.includes(modal))) return false;
  if (around.some((node) => node.matches?.("[inert],[hidden]"))) return false;
  if (HasLayout(element) && (!element.getClientRects().length || StyleOf(element).visibility !== "visible"))
    return false;
  const frame = element.ownerDocument.defaultView.frameElement;
  return !frame || IsInReach(frame);
}

function InPageOrder(a: Element, b: Element): number {
  const [first, second] = [Ancestry(a).reverse(), Ancestry(b).reverse()];
  const fork = first.findIndex((node, depth) => node !== second[depth]);
  if (fork < 0 || !second[fork]) return first.length - second.length;
  return first[fork]!.compareDocumentPosition(second[fork]) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
