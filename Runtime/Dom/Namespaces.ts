// The namespaces that an HTML parser gives to elements and attributes.
const W3 = "http://www.w3.org/";
const Svg = `${W3}2000/svg`;
const MathMl = `${W3}1998/Math/MathML`;

/** The namespace of a tag inside `parent`, or nothing for HTML. */
export function NamespaceIn(parent: Node, tag: string): string | undefined {
  const { namespaceURI, localName } = parent as Element;
  if (namespaceURI === Svg && !/^(foreignObject|desc|title)$/.test(localName)) return Svg;
  if (namespaceURI === MathMl) {
    const holdsHtml =
      localName === "annotation-xml"
        ? tag === "svg" || /^(text\/html|application\/xhtml\+xml)$/i.test((parent as Element).getAttribute("encoding")!)
        : /^m([ions]|text)$/.test(localName) && !/^m(glyph|alignmark)$/.test(tag);
    if (!holdsHtml) return MathMl;
  }
  return tag === "svg" ? Svg : tag === "math" ? MathMl : undefined;
}

/** The namespace of an attribute such as `xlink:href`. On an HTML element it has none. */
export function NamespaceOfAttribute({ namespaceURI }: Element, name: string): string | undefined {
  const path = { xlink: "1999/xlink", xml: "XML/1998/namespace", xmlns: "2000/xmlns/" }[name.split(":")[0]!];
  return path && (namespaceURI === Svg || namespaceURI === MathMl) ? W3 + path : undefined;
}
