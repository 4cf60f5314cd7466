// Every rule that has been defined goes into one sheet per document, which each document or shadow root that shows
// a root adopts. Rules added through the CSSOM are not inline styles, so a strict Content-Security-Policy allows them.
import { definitions, Development, EquipHosts, GuardHost, hosts, type Place } from "../Runtime/Seams/Styles";

type StyleRoot = Document | ShadowRoot;

/** What a host was last supplied with. While that holds, a render need not look at the sheets. */
interface ISupplied {
  readonly top: Node;
  readonly document: Document;
  readonly count: number;
  /** These wait for a container that is off the page. */
  readonly observers: { disconnect(): void }[];
}

const rules: string[] = [];
const sheets = /*#__PURE__*/ new WeakMap<Document, { readonly sheet: CSSStyleSheet; count: number }>();
const supplied = /*#__PURE__*/ new WeakMap<Place, ISupplied>();

/** Defines rules under a name made from their content, so the same style has the same name on server and client. */
export function Define(content: unknown, write: (name: string) => string[]): string {
  const name = `li-${Hash(JSON.stringify(content))}`;
  if (!definitions.has(name)) {
    const written = write(name);
    definitions.set(name, written);
    rules.push(...written);
    EquipHosts(Equip);
  }
  return name;
}

/** Every control has a look, so this is also where an app with controls starts to keep their input from the page. */
function Equip(host: Place): void {
  GuardHost(host);
  Supply(host);
}

/** A polynomial hash of 37 bits, the most for which each product is exact in a double. */
function Hash(text: string): string {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (hash * 65521 + text.charCodeAt(i)) % (2 ** 37 - 25);
  return hash.toString(36);
}

/** Makes sure that the document or shadow root around a root's container has every rule. */
function Supply(host: Place): void {
  const container = host.dom as Element;
  const document = container.ownerDocument;
  const top = container.getRootNode() as ShadowRoot;
  const isLive = hosts.has(host);
  const last = supplied.get(host);
  const root = top.nodeType === 11 && top.host ? top : document;
  // The page may assign `adoptedStyleSheets` at any time, and a move to another document and back empties it.
  const IsAdopted = (): boolean => root.adoptedStyleSheets.includes(sheets.get(document)!.sheet);
  if (isLive && last?.top === top && last.document === document && last.count === rules.length && IsAdopted()) return;
  for (const observer of last?.observers ?? []) observer.disconnect();
  supplied.delete(host);
  const view = document.defaultView;
  if (!isLive || !view) return;

  const observers = [];
  if (!root.adoptedStyleSheets) {
    if (Development) FillStyleElement(root, document);
    return;
  }
  // A container that is off the page may end up in any shadow root. There it gets a size or, if inline, comes in view.
  for (const Observer of container.isConnected || !container.tagName
    ? []
    : [view.ResizeObserver, view.IntersectionObserver]) {
    const observer = new Observer(() => Supply(host));
    observer.observe(container);
    observers.push(observer);
  }
  supplied.set(host, { top, document, count: rules.length, observers });

  const shared = sheets.get(document) ?? { sheet: new view.CSSStyleSheet(), count: 0 };
  const { sheet } = shared;
  sheets.set(document, shared);
  if (!IsAdopted()) root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
  while (shared.count < rules.length) {
    try {
      sheet.insertRule(rules[shared.count++]!, sheet.cssRules.length);
    } catch {
      // The rule has another browser's selector. A style sheet would skip it too.
    }
  }
}

const styleElements = /*#__PURE__*/ new WeakMap<StyleRoot, { readonly element: Element; count: number }>();

/** For tests in jsdom, which cannot adopt sheets. */
function FillStyleElement(root: StyleRoot, document: Document): void {
  let filled = styleElements.get(root);
  if (!filled?.element.parentNode) {
    filled = { element: document.createElement("style"), count: 0 };
    styleElements.set(root, filled);
    (root === document ? document.head : root).prepend(filled.element);
  }
  if (filled.count < rules.length) filled.element.append(rules.slice(filled.count).join("\n"));
  filled.count = rules.length;
}
