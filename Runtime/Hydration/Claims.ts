import { Flag } from "../Composition/Flags";
import type { Before } from "../Composition/Kind";
import type { Place } from "../Composition/Place";
import { Closest } from "../Composition/Tree";
import type { IElementKind } from "../Dom/Element";
import { AttributeText, IsSpecial, NoProps, Refusal, type ElementPlace, type Props } from "../Dom/Props";
import { SvgNamespace } from "../Dom/Nodes";
import { NoteEntry } from "./Entries";

/** How many nodes that the client does not expect are passed over in search of one that it does. */
const LookAhead = 4;

/** The nodes that a server wrote in one container. Those before `next` have been taken or passed over. */
interface IServerNodes {
  readonly nodes: (ChildNode | undefined)[];
  next: number;
  owner?: Place;
}

/** Hands the nodes of a server's HTML to the places of a first render, in order, and notes what differs. */
export class Claims {
  readonly mismatches: [place: Place, problem: string][] = [];
  /** Each puts back what a user had entered in a control. */
  readonly entries: (() => void)[] = [];
  readonly #containers = new Map<Node, IServerNodes>();
  /** The props of claimed elements are checked when they are claimed, and what manipulators may set, at the end. */
  readonly #unexplained: [place: Place, name: string, value: string][] = [];

  constructor(container: Node) {
    this.#containers.set(container, { nodes: [...container.childNodes], next: 0 });
  }

  Claim(place: Place, container: Node, before: Before): Props | undefined {
    const server = this.#containers.get(container);
    if (!server) return undefined;
    server.owner ??= Closest(place, (outer) => outer.dom);
    const { nodes } = server;
    const cursor = nodes[server.next] ?? null;
    const { tag } = place.kind as IElementKind;
    const text = tag ? undefined : `${place.shown as string}`;
    // A place that renders late, among those that have their nodes, gets a new one in the usual way.
    if (typeof before === "function") before = before();
    if (before && before !== cursor) return undefined;

    const index = nodes.slice(server.next, server.next + LookAhead).findIndex((node) => IsFor(tag, node!));
    if (index < 0 || text === "") {
      // HTML cannot hold an empty text.
      if (text !== "") this.mismatches.push([place, tag ? "it was missing" : `"${text}" was missing`]);
      place.dom = container.insertBefore(Make(place, container, tag, text), cursor);
      return NoProps;
    }

    const at = server.next + index;
    const node = (place.dom = nodes[at]!);
    nodes[at] = undefined;
    server.next = at + 1;
    if (tag) return this.#Adopt(place as ElementPlace, node as Element);

    // Texts that were neighbours have become one.
    if (node.nodeValue!.length > text!.length && node.nodeValue!.startsWith(text!)) {
      nodes[(server.next = at)] = (node as Text).splitText(text!.length);
    } else if (node.nodeValue !== text) {
      this.mismatches.push([place, `"${text}" was "${node.nodeValue}"`]);
      node.nodeValue = text!;
    }
    return NoProps;
  }

  /** Strips an element of the attributes that its props do not explain. Returns the props that it shows already. */
  #Adopt(place: ElementPlace, element: Element): Props {
    const { props, content, kind } = place.shown;
    const { tag, holdsMarkup } = kind as IElementKind;
    const entry = NoteEntry(element);
    if (entry) this.entries.push(entry);
    // Its text is how a server writes its value.
    if (tag === "textarea" && !content.length) element.textContent = "";
    // A custom element whose class has run may have made children of its own.
    const hasOwnChildren = !content.length && tag.includes("-") && element.matches(":defined");
    if (!holdsMarkup && !hasOwnChildren) {
      this.#containers.set(element, { nodes: [...element.childNodes], next: 0, owner: place });
    }

    const shown: Record<string, unknown> = {};
    const explained = new Set<Attr | null>();
    for (const name in props) {
      const value = props[name];
      if (IsSpecial(name) || typeof value === "function" || (value && Refusal(name, value))) continue;
      const found = element.getAttribute(name);
      // Setting `src` again, even to the same, would load it again.
      if (found === AttributeText(name, value)) shown[name] = value;
      else this.mismatches.push([place, found === null ? `${name} was missing` : `${name} was "${found}"`]);
      explained.add(element.getAttributeNode(name));
      if (found !== null && !(name in shown)) shown[name] = found;
    }
    for (const attribute of [...element.attributes]) {
      if (explained.has(attribute)) continue;
      // The server writes live state as attributes, and a style as other text than the browser does.
      if (!/^(value|checked|selected|style)$/.test(attribute.name)) {
        this.#unexplained.push([place, attribute.name, attribute.value]);
      }
      element.removeAttributeNode(attribute);
    }
    return shown;
  }

  /** Removes the server's nodes that no place took. */
  Sweep(): void {
    for (const { nodes, owner } of this.#containers.values()) {
      for (const node of nodes) {
        // What a page puts beside the HTML, and that shows nothing, may stay.
        if (!node || /^(#comment|SCRIPT|LINK|STYLE|TEMPLATE)$/.test(node.nodeName)) continue;
        const isSpace = node.nodeType === 3 && !node.nodeValue!.trim();
        if (owner && !isSpace) this.mismatches.push([owner, `it held an extra ${node.nodeName.toLowerCase()}`]);
        node.remove();
      }
    }
  }

  /** Notes the attributes that no modifier has brought back. Call it once the manipulators have attached. */
  Compare(): void {
    for (const [place, name, value] of this.#unexplained) {
      if (place.flags & Flag.Destroyed || (place.dom as Element).getAttribute(name) === value) continue;
      this.mismatches.push([place, `${name} was "${value}"`]);
    }
  }
}

const IsFor = (tag: string | undefined, node: Node): boolean =>
  tag ? (node as Element).localName?.toLowerCase() === tag.toLowerCase() : node.nodeType === 3;

function Make(place: Place, container: Node, tag: string | undefined, text: string | undefined): Node {
  const document = container.ownerDocument!;
  if (!tag) return document.createTextNode(text!);
  const isSvg = tag === "svg" || place.parent!.flags & Flag.Svg;
  return isSvg ? document.createElementNS(SvgNamespace, tag) : document.createElement(tag);
}
