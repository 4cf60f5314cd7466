import { IsContained, PropertyName } from "../Runtime/Internal";
import { ServerElement, type ServerNode } from "./Nodes";

const voidTags = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

// A parser would turn a carriage return into a line feed, and drop or replace a NUL.
const entities: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
  "\0": "\ufffd",
};
const special = /[&<>"\r\0]/g;

const Escape = (text: string): string => (text.search(special) < 0 ? text : text.replace(special, (c) => entities[c]!));

/** CSS has no entities, so a `<`, which could close the `style` element, is written as CSS's own escape. */
export const EscapeCss = (css: string): string =>
  css.replace(/\\?<|\\./gs, (found) => (found.endsWith("<") ? "\\3c " : found));

/** Leaves out what a browser's `style` object would refuse, which includes all that could reach another property. */
function StyleText(declarations: ReadonlyMap<string, string>): string {
  const kept = [...declarations].filter(
    ([name, value]) => /^[\w\u0080-\uffff-]+$/.test(name) && IsContained(value) && !/!\s*important\s*$/i.test(value),
  );
  return kept.map(([name, value]) => `${PropertyName(name)}: ${value};`).join(" ");
}

const TextOf = (node: ServerNode): string =>
  node instanceof ServerElement ? node.childNodes.map(TextOf).join("") : `${node.nodeValue}`;

/** `choice` is the value of the `select` around the element, until an option has taken it. */
function Attributes(element: ServerElement, choice: { value?: string } | undefined): string {
  const { localName, attributes, declarations, value, checked } = element;
  let html = "";
  for (const [name, text] of attributes) html += ` ${name}="${Escape(text)}"`;
  const style = declarations && StyleText(declarations);
  if (style) html += ` style="${Escape(style)}"`;
  if (localName === "input" && value !== undefined) html += ` value="${Escape(String(value))}"`;
  if (localName === "input" && checked) html += ' checked=""';
  if (localName === "option" && choice && choice.value === (attributes.get("value") ?? TextOf(element).trim())) {
    choice.value = undefined;
    if (!attributes.has("selected")) html += ' selected=""';
  }
  return html;
}

function Content(element: ServerElement, choice: { value?: string } | undefined): string {
  const { localName, namespaceURI, value, innerHTML } = element;
  if (innerHTML !== undefined) return innerHTML;
  if (localName === "style" && !namespaceURI) return EscapeCss(TextOf(element));
  const html =
    localName === "textarea" && value !== undefined
      ? Escape(String(value))
      : InnerHtml(element, localName === "select" && value !== undefined ? { value: String(value) } : choice);
  // A parser drops one line feed at the start of these.
  return html[0] === "\n" && /^(pre|textarea|listing)$/.test(localName) ? `\n${html}` : html;
}

export function InnerHtml(parent: ServerElement, choice?: { value?: string }): string {
  let html = "";
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (!(node instanceof ServerElement)) {
      html += Escape(`${node.nodeValue}`);
      continue;
    }
    const tag = node.localName;
    if (tag === "plaintext") throw new TypeError("HTML cannot close a plaintext element. Use pre.");
    html += `<${tag}${Attributes(node, choice)}>`;
    if (node.namespaceURI || !voidTags.test(tag)) html += `${Content(node, choice)}</${tag}>`;
  }
  return html;
}
