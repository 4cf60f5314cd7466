import { IsContained } from "../Runtime/Seams/Server";
import { ServerElement, type ServerNode } from "./Nodes";

const Tags = (names: string): ReadonlySet<string> => new Set(names.split(" "));

const voidTags = /*#__PURE__*/ Tags(
  "area base basefont bgsound br col embed hr img input keygen link meta param source track wbr",
);
/** A parser reads no entities in these. */
const rawTags = /*#__PURE__*/ Tags("iframe noembed noframes xmp");
/** A parser drops one line feed at the start of these. */
const trimmedTags = /*#__PURE__*/ Tags("pre textarea listing");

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

function Escape(text: string): string {
  let html = "";
  let from = 0;
  for (special.lastIndex = 0; special.test(text); from = special.lastIndex) {
    const at = special.lastIndex - 1;
    html += text.slice(from, at) + entities[text[at]!];
  }
  return from ? html + text.slice(from) : text;
}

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

/** Puts the live state of a control into its attributes. */
function MarkState(element: ServerElement, choice: Choice): void {
  const { localName, value, checked } = element;
  if (localName === "option" && choice) {
    if (choice.value === ValueOf(element)) {
      choice.value = undefined;
      element.setAttribute("selected", "");
    } else element.removeAttribute("selected");
  }
  if (localName !== "input") return;
  // These may have come by way of `properties`.
  if (value && element.getAttribute("value") === null) element.setAttribute("value", `${value as string}`);
  if (checked) element.setAttribute("checked", "");
}

function Attributes({ attributes, declarations }: ServerElement): string {
  let html = "";
  if (attributes)
    for (let at = 0; at < attributes.length; at += 2) html += ` ${attributes[at]}="${Escape(attributes[at + 1]!)}"`;
  const style = declarations && StyleText(declarations);
  return style ? `${html} style="${Escape(style)}"` : html;
}

function Content(element: ServerElement, choice: Choice): string {
  const { localName, namespaceURI, value, innerHTML } = element;
  if (innerHTML !== undefined) return innerHTML;
  if (namespaceURI) return InnerHtml(element);
  if (localName === "style") return EscapeCss(TextOf(element));
  // Text that looks like a tag is spoilt rather than let out.
  if (rawTags.has(localName)) return TextOf(element).replace(tagStart, "&lt;");
  const html =
    localName === "textarea" && value !== undefined
      ? Escape(String(value))
      : InnerHtml(element, localName === "select" && value !== undefined ? { value: String(value) } : choice);
  // The tag is tested first, since looking into the text would join its pieces.
  return trimmedTags.has(localName) && html[0] === "\n" ? `\n${html}` : html;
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
    MarkState(node, choice);
    html += `<${tag}${Attributes(node)}>`;
    if (node.namespaceURI || !voidTags.has(tag)) html += `${Content(node, choice)}</${tag}>`;
  }
  return html;
}
