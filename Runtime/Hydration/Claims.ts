import { NoProps, type ElementPlace, type IElementKind, type Props } from "../Dom/ElementPlace";
import { NewElement } from "../Kinds/Element";
import type { Before, Place } from "../Places/Place";
import { Closest } from "../Places/Tree";
import { AdoptAttributes, type IFindings } from "./Attributes";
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
export class Claims implements IFindings {
  readonly mismatches: [place: Place, problem: string][] = [];
  /** Each puts back what a user had entered in a control. */
  readonly entries: (() => void)[] = [];
  readonly #containers = new Map<Node, IServerNodes>();
  readonly checks: (() => void)[] = [];

  /** Noted at the start, since adopting one radio button can clear another of its group. */
  readonly #radioEntries: Map<Element, (() => void) | undefined>;

  constructor(container: Element | DocumentFragment) {
    const chosen = [...container.querySelectorAll("input[type=radio]:checked")];
    this.#radioEntries = new Map(chosen.map((radio) => [radio, NoteEntry(radio, NoProps)]));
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
      const made = tag ? NewElement(place as ElementPlace, container) : container.ownerDocument!.createTextNode(text!);
      place.dom = container.insertBefore(made, cursor);
      return NoProps;
    }

    const at = server.next + index;
    const node = nodes[at]!;
    place.dom = node;
    nodes[at] = undefined;
    server.next = at + 1;
    if (tag) return this.#Adopt(place as ElementPlace, node as Element);

    // Texts that were neighbours have become one.
    if (node.nodeValue!.length > text!.length && node.nodeValue!.startsWith(text!)) {
      server.next = at;
      nodes[at] = (node as Text).splitText(text!.length);
    } else if (node.nodeValue !== text) {
      this.mismatches.push([place, `"${text}" was "${node.nodeValue}"`]);
      node.nodeValue = text!;
    }
    return NoProps;
  }

  /** Takes over an element, and readies its children to be claimed. Returns the props that it shows already. */
  #Adopt(place: ElementPlace, element: Element): Props {
    const { props, content, kind } = place.shown;
    const { tag, holdsMarkup } = kind as IElementKind;
    const entry = this.#radioEntries.get(element) ?? NoteEntry(element, props);
    if (entry) this.entries.push(entry);
    // A custom element whose class has run may have made children and attributes of its own.
    const isUpgraded =
      (tag.includes("-") || !!props.is) &&
      !!element.ownerDocument.defaultView?.customElements.get((props.is as string) ?? tag);
    // The text of a `textarea` is how a server writes its value.
    const hasOwnChildren = !content.length && (isUpgraded || (tag === "textarea" && props.value != null));
    if (!holdsMarkup && !hasOwnChildren && tag !== "noscript") {
      const parent = (tag === "template" && (element as HTMLTemplateElement).content) || element;
      this.#containers.set(parent, { nodes: [...parent.childNodes], next: 0, owner: place });
    }
    return AdoptAttributes(place, isUpgraded, this);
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
    for (const check of this.checks) check();
  }
}

const IsFor = (tag: string | undefined, node: Node): boolean =>
  tag ? (node as Element).localName?.toLowerCase() === tag.toLowerCase() : node.nodeType === 3;
