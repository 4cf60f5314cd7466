// Gives a pop-out the look of the page that it came from, and keeps it in step.
import { Theme } from "../../../Styling";
import { Ancestry } from "../../../Utils";

function TextOf(sheet: CSSStyleSheet): string {
  return [...sheet.cssRules].map((rule) => rule.cssText).join("\n");
}

/** Rules are read from the sheets, and not from their elements, since CSS-in-JS libraries put them only there. */
function CopySheets(roots: (Document | ShadowRoot)[], to: Document, copies: Map<Node, HTMLElement>): void {
  const owners = roots.flatMap((root) => [...root.querySelectorAll<HTMLLinkElement>("style,link[rel~=stylesheet]")]);
  for (const [owner, copy] of copies)
    if (!owners.includes(owner as HTMLLinkElement) && copies.delete(owner)) copy.remove();
  let next: HTMLElement | null = null;
  for (const owner of owners.reverse()) {
    const copy = (copies.get(owner) ?? to.importNode(owner)) as HTMLLinkElement;
    const text = owner.localName === "style" && owner.sheet ? TextOf(owner.sheet) : "";
    if (copy.textContent !== text) copy.textContent = text;
    if (owner.href && copy.href !== owner.href) copy.href = owner.href;
    if (!copies.has(owner)) to.head.insertBefore(Object.assign(copy, { nonce: owner.nonce }), next);
    Object.assign(copy, { media: owner.media, disabled: owner.disabled });
    copies.set(owner, copy);
    next = copy;
  }
}

/** They go ahead of the library's own sheet, of which they hold a copy that does not grow. */
function CopyAdoptedSheets(roots: (Document | ShadowRoot)[], to: Document): void {
  const sheets = [...new Set(roots.flatMap((root) => [...(root.adoptedStyleSheets ?? [])]))].map((sheet) => {
    const copy = new to.defaultView!.CSSStyleSheet();
    copy.replaceSync(TextOf(sheet));
    return copy;
  });
  if (sheets.length) to.adoptedStyleSheets = [...sheets, ...to.adoptedStyleSheets];
}

function CopyAttributes(from: HTMLElement, to: HTMLElement): void {
  const IsOfLook = ({ name }: Attr): boolean => /^(id|class|lang|dir|theme|data-.*)$/.test(name);
  for (const { name } of [...to.attributes].filter(IsOfLook)) if (!from.hasAttribute(name)) to.removeAttribute(name);
  for (const { name, value } of [...from.attributes].filter(IsOfLook)) to.setAttribute(name, value);
  to.style.cssText = from.style.cssText;
}

/** Returns the element to put content in. It lies in stand-ins for the dock's ancestors, so the page's selectors match. */
export function MirrorPage(dock: HTMLElement, to: Document, signal: AbortSignal): HTMLElement {
  const { body, documentElement, head, defaultView } = dock.ownerDocument;
  const view = defaultView!;
  const ancestry = Ancestry(dock).reverse();
  const roots = ancestry.filter((node) => !node.parentNode) as (Document | ShadowRoot)[];
  const around = ancestry.filter((node) => node.nodeType === 1) as HTMLElement[];
  let inner = to.body;
  const standIns = around.map((element) => {
    if (element === documentElement) return to.documentElement;
    // A custom element's tag is harmless: a new window has no definitions.
    const tag = /^(main|section|aside)$|-/.test(element.localName) ? element.localName : "div";
    if (element !== body) inner = inner.appendChild(to.createElement(tag));
    return inner;
  });
  const container = inner.appendChild(to.createElement("div"));
  const copies = new Map<Node, HTMLElement>();
  // What the ancestors' rules cannot bring, such as the `:host` rules of a shadow root.
  const inherited = [
    "color-scheme",
    "direction",
    ...new Set(
      Object.values(Theme)
        .join()
        .match(/--li-[\w-]+/g),
    ),
  ];

  const Mirror = (): void => {
    CopySheets(roots, to, copies);
    around.forEach((element, i) => {
      const standIn = standIns[i]!;
      CopyAttributes(element, standIn);
      if (element !== documentElement) standIn.style.setProperty("display", "contents", "important");
    });
    const style = view.getComputedStyle(dock);
    container.style.cssText = "position:fixed;inset:0;display:flex;flex-direction:column";
    for (const name of inherited) container.style.setProperty(name, style.getPropertyValue(name));
  };
  CopyAdoptedSheets(roots, to);
  Mirror();

  const observer = new view.MutationObserver(Mirror);
  for (const element of around) observer.observe(element, { attributes: true });
  observer.observe(head, { subtree: true, childList: true, characterData: true, attributes: true });
  const scheme = view.matchMedia?.("(prefers-color-scheme:dark)");
  scheme?.addEventListener("change", Mirror);
  signal.addEventListener("abort", () => {
    observer.disconnect();
    scheme?.removeEventListener("change", Mirror);
  });
  return container;
}
