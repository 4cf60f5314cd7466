import { IsContained } from "../Runtime/Seams/Server";
import { ServerElement, type ServerNode } from "./Nodes";

const voidTags = /^(area|base|basefont|bgsound|br|col|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;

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

/** A `<` that could open or close a tag. Any other means nothing to a parser, wherever it stands. */
const tagStart = /<(?=[a-z/!?])/gi;

/** CSS has no entities. In a string or a URL such a `<` becomes CSS's own escape, and elsewhere a space follows it. */
export const EscapeCss = (css: string): string =>
  css
    .replace(/\/\*.*?\*\/|\\.|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|url\((?!\s*["'])(?:\\.|[^)\\])*\)/gis, (token) =>
      token.replace(/\\<|<(?=[a-z/!?])|\\./gis, (found) => (found.endsWith("<") ? "\\3c " : found)),
    )
    .replace(tagStart, "< ");

/** Leaves out what a browser's `style` object would refuse, which includes all that could reach another property. */
function StyleText(declarations: ReadonlyMap<string, string>): string {
  const kept = [...declarations].filter(([name, value]) => /^[\w\u0080-\uffff-]+$/.test(name) && IsContained(value));
  return kept.map(([name, value]) => `${name}: ${value};`).join(" ");
}

const TextOf = (node: ServerNode): string =>
  node instanceof ServerElement ? node.childNodes.map(TextOf).join("") : `${node.nodeValue}`;

/** The value of the `select` around an element, until an option has taken it. */
type Choice = { value?: string } | undefined;

const ValueOf = (option: ServerElement): string =>
  option.getAttribute("value") ??
  TextOf(option)
    .replace(/[\t\n\f\r ]+/g, " ")
    .replace(/^ | $/g, "");

function Attributes(element: ServerElement, choice: Choice): string {
  const { localName, attributes, declarations, value, checked } = element;
  if (localName === "option" && choice) {
    if (choice.value === ValueOf(element)) {
      choice.value = undefined;
      attributes.set("selected", "");
    } else attributes.delete("selected");
  }
  // These may have come by way of `properties`.
  if (localName === "input" && value && !attributes.has("value")) attributes.set("value", `${value as string}`);
  if (localName === "input" && checked) attributes.set("checked", "");
  let html = "";
  for (const [name, text] of attributes) html += ` ${name}="${Escape(text)}"`;
  const style = declarations && StyleText(declarations);
  return style ? `${html} style="${Escape(style)}"` : html;
}

function Content(element: ServerElement, choice: Choice): string {
  const { localName, namespaceURI, value, innerHTML } = element;
  if (innerHTML !== undefined) return innerHTML;
  if (namespaceURI) return InnerHtml(element);
  if (localName === "style") return EscapeCss(TextOf(element));
  // A parser reads no entities in these. Text that looks like a tag is spoilt rather than let out.
  if (/^(iframe|noembed|noframes|xmp)$/.test(localName)) return TextOf(element).replace(tagStart, "&lt;");
  const html =
    localName === "textarea" && value !== undefined
      ? Escape(String(value))
      : InnerHtml(element, localName === "select" && value !== undefined ? { value: String(value) } : choice);
  // A parser drops one line feed at the start of these.
  return html[0] === "\n" && /^(pre|textarea|listing)$/.test(localName) ? `\n${html}` : html;
}

export function InnerHtml(parent: ServerElement, choice?: Choice): string {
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
