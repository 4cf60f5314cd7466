// Every rule that has been defined goes into one sheet per document, which each document or shadow root that shows
// a root adopts. Rules added through the CSSOM are not inline styles, so a strict Content-Security-Policy allows them.
import { definitions, Hooks, hosts, type Place } from "../Runtime/Internal";

type StyleRoot = Document | ShadowRoot;

interface ISheet {
  /** A `style` element stands in where sheets cannot be adopted, as in jsdom. */
  readonly sheet: CSSStyleSheet | HTMLStyleElement;
  /** How many of `rules` it has. */
  count: number;
}

const rules: string[] = [];
const sheets = /*#__PURE__*/ new WeakMap<StyleRoot, ISheet>();
/** What each host was last supplied with. While that holds, a render need not look at the sheets. */
const supplied = /*#__PURE__*/ new WeakMap<Place, { top: Node; document: Document | null; count: number }>();
const waitingForPage = /*#__PURE__*/ new WeakMap<Place, { disconnect(): void }[]>();

/** Defines rules under a name made from their content, so the same style has the same name on server and client. */
export function Define(content: unknown, write: (name: string) => string[]): string {
  const name = `li-${Hash(JSON.stringify(content))}`;
  if (!definitions.has(name)) {
    const written = write(name);
    definitions.set(name, written);
    rules.push(...written);
    Hooks.Host = Supply;
    hosts.forEach(Supply);
  }
  return name;
}

/** Two multiplicative hashes, about 52 bits together. */
function Hash(text: string): string {
  let low = 1;
  let high = 7;
  for (let i = 0; i < text.length; i++) {
    low = Math.imul(low ^ text.charCodeAt(i), 0x01000193);
    high = Math.imul(high ^ (low >>> 9), 0x5bd1e995);
  }
  return ((high >>> 12) * 2 ** 32 + (low >>> 0)).toString(36);
}

/** Makes sure that the document or shadow root around a root's container has every rule. */
function Supply(host: Place): void {
  const container = host.dom!;
  const isLive = hosts.has(host);
  const top = container.getRootNode();
  const document = container.ownerDocument;
  const last = supplied.get(host);
  if (isLive && last?.top === top && last.document === document && last.count === rules.length) return;
  if (container.isConnected) supplied.set(host, { top, document, count: rules.length });
  if (!isLive || container.isConnected) {
    waitingForPage.get(host)?.forEach((observer) => observer.disconnect());
    waitingForPage.delete(host);
  } else if (!waitingForPage.has(host)) {
    WaitForPage(host, container);
  }
  if (!isLive) return;

  const root = top.nodeType === 11 && "host" in top ? (top as ShadowRoot) : container.ownerDocument!;
  const target = SheetFor(root, container.ownerDocument!);
  if (!target || target.count === rules.length) return;
  const { sheet } = target;
  const missing = rules.slice(target.count);
  target.count = rules.length;
  if ("append" in sheet) return sheet.append(missing.join("\n"));
  for (const rule of missing) {
    try {
      sheet.insertRule(rule, sheet.cssRules.length);
    } catch {
      // The rule has another browser's selector. A style sheet would skip it too.
    }
  }
}

/** A container that is off the page may end up in any shadow root. There it gets a size or, if inline, comes in view. */
function WaitForPage(host: Place, container: Node): void {
  const view = container.ownerDocument!.defaultView;
  if (!view?.ResizeObserver || !view.IntersectionObserver || container.nodeType !== 1) return;
  const observers = [view.ResizeObserver, view.IntersectionObserver].map(
    (Observer) => new Observer(() => Supply(host)),
  );
  for (const observer of observers) observer.observe(container as Element);
  waitingForPage.set(host, observers);
}

function SheetFor(root: StyleRoot, document: Document): ISheet | undefined {
  const view = document.defaultView;
  if (!view) return undefined;
  if (root.adoptedStyleSheets) {
    if (!sheets.has(document)) sheets.set(document, { sheet: new view.CSSStyleSheet(), count: 0 });
    const shared = sheets.get(document)!;
    const sheet = shared.sheet as CSSStyleSheet;
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
    return shared;
  }
  if (!(sheets.get(root)?.sheet as Node | undefined)?.parentNode) {
    const sheet = document.createElement("style");
    (root === document ? document.head : root).prepend(sheet);
    sheets.set(root, { sheet, count: 0 });
  }
  return sheets.get(root);
}
