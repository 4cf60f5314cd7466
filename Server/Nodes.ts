// The few parts of the DOM that the engine calls. Rendering on them gives the very tree that a browser would get.
import { PropertyName } from "../Runtime/Seams/Server";

export class ServerNode {
  parentNode: ServerElement | null = null;
  previousSibling: ServerNode | null = null;
  nextSibling: ServerNode | null = null;

  /** Text has a value, and an element has none. */
  constructor(public nodeValue: string | null) {}

  get ownerDocument(): typeof serverDocument {
    return serverDocument;
  }

  remove(): void {
    const { parentNode, previousSibling, nextSibling } = this;
    parentNode?.Join(previousSibling, nextSibling);
    this.parentNode = this.previousSibling = this.nextSibling = null;
  }

  getRootNode(): ServerNode {
    return this.parentNode?.getRootNode() ?? this;
  }

  contains(other: ServerNode | null): boolean {
    while (other && other !== this) other = other.parentNode;
    return !!other;
  }
}

/** Inline styles by their names in CSS, in the order in which they were last set. */
function NewStyle(declarations: Map<string, string>): object {
  const Set = (key: string, value: string, priority?: string): boolean => {
    const name = PropertyName(key);
    declarations.delete(name);
    return value === "" || !!declarations.set(name, priority ? `${value} !${priority}` : value);
  };
  return new Proxy({ setProperty: Set }, { set: (_, name, value: string) => Set(name as string, value) });
}

const isPlainName = /^[a-z][a-z-]*$/;
const isName = /^[a-z_:][\w:.\u00b7-\uffff-]*$/i;

export class ServerElement extends ServerNode {
  firstChild: ServerNode | null = null;
  lastChild: ServerNode | null = null;
  /** As name, value, name, value. Most elements have too few for a map to pay. */
  attributes: string[] | undefined = undefined;
  declarations: Map<string, string> | undefined = undefined;
  /** Live state, and the markup of `UnsafeHtml`. */
  value: unknown = undefined;
  checked: boolean | undefined = undefined;
  innerHTML: string | undefined = undefined;
  #style: object | undefined;

  constructor(
    readonly localName: string,
    readonly namespaceURI?: string,
  ) {
    super(null);
  }

  get style(): object {
    if (!this.#style) {
      this.declarations = new Map();
      this.#style = NewStyle(this.declarations);
    }
    return this.#style;
  }

  get childNodes(): ServerNode[] {
    const nodes = [];
    for (let node = this.firstChild; node; node = node.nextSibling) nodes.push(node);
    return nodes;
  }

  /** The engine sets it only to empty an element. */
  set textContent(_: "") {
    while (this.firstChild) this.firstChild.remove();
  }

  Join(previous: ServerNode | null, next: ServerNode | null): void {
    if (previous) previous.nextSibling = next;
    else this.firstChild = next;
    if (next) next.previousSibling = previous;
    else this.lastChild = previous;
  }

  insertBefore(node: ServerNode, before: ServerNode | null): void {
    if (node === before) return;
    if (node.parentNode) node.remove();
    node.parentNode = this;
    this.Join(before ? before.previousSibling : this.lastChild, node);
    this.Join(node, before);
  }

  getAttribute(name: string): string | null {
    const at = this.#Find(this.#Name(name));
    return at < 0 ? null : this.attributes![at + 1]!;
  }

  setAttribute(name: string, value: string): void {
    if (!isPlainName.test(name)) {
      if (!isName.test(name)) {
        throw new TypeError(`${JSON.stringify(name)} is no attribute name. Use letters, digits and hyphens.`);
      }
      name = this.#Name(name);
    }
    const at = this.#Find(name);
    if (!this.attributes) this.attributes = [name, value];
    else if (at < 0) this.attributes.push(name, value);
    else this.attributes[at + 1] = value;
  }

  setAttributeNS(_: string, name: string, value: string): void {
    this.setAttribute(name, value);
  }

  removeAttribute(name: string): void {
    const at = this.#Find(this.#Name(name));
    if (at >= 0) this.attributes!.splice(at, 2);
  }

  addEventListener(): void {}

  removeEventListener(): void {}

  #Find(name: string): number {
    const { attributes } = this;
    if (attributes) for (let at = 0; at < attributes.length; at += 2) if (attributes[at] === name) return at;
    return -1;
  }

  #Name(name: string): string {
    return this.namespaceURI ? name : name.toLowerCase();
  }
}

const serverDocument = {
  createElement: (tag: string) => new ServerElement(tag.toLowerCase()),
  createElementNS: (namespace: string, tag: string) => new ServerElement(tag, namespace),
  createTextNode: (text: string) => new ServerNode(text),
  createDocumentFragment: () => new ServerElement(""),
};
