/** The children of a node as text that shows each text node, and ignores the order of attributes and styles. */
export const Markup = (parent: Node): string => [...parent.childNodes].map(MarkupOf).join("");

function MarkupOf(node: Node): string {
  if (node.nodeType !== Node.ELEMENT_NODE) return JSON.stringify(node.nodeValue);
  const { localName, namespaceURI, attributes } = node as Element;
  const tag = namespaceURI!.endsWith("svg") ? `svg:${localName}` : localName;
  const texts = [...attributes].map(({ name, value }) => ` ${name}=${name === "style" ? Sorted(value) : value}`);
  return `<${tag}${texts.sort().join("")}>${Markup(node)}</>`;
}

const Sorted = (style: string): string => (style.match(/[^\s;][^;]*/g) ?? []).sort().join(";");

/** How many of the items in both lists must move to turn one order into the other. */
export function FewestMoves<T>(before: readonly T[], after: readonly T[]): number {
  const positions = after.map((item) => before.indexOf(item)).filter((position) => position >= 0);
  const runs: number[] = [];
  for (const position of positions) runs.push(1 + Math.max(0, ...runs.filter((_, i) => positions[i]! < position)));
  return positions.length - Math.max(0, ...runs);
}

function ChildLists(parent: Node, lists = new Map<Node, Node[]>()): Map<Node, Node[]> {
  const children = [...parent.childNodes];
  lists.set(parent, children);
  for (const child of children) ChildLists(child, lists);
  return lists;
}

/** Runs `action`. Lists the nodes that it moved within their parent, and the fewest moves that would have done. */
export function WatchMoves(container: Node, action: () => void): { moved: Node[]; fewest: number } {
  const before = ChildLists(container);
  const observer = new MutationObserver(() => {});
  observer.observe(container, { childList: true, subtree: true });
  action();
  const moved = observer
    .takeRecords()
    .flatMap(({ target, addedNodes }) =>
      [...addedNodes].filter((node) => node.parentNode === target && before.get(target)?.includes(node)),
    );
  observer.disconnect();
  let fewest = 0;
  for (const [parent, children] of ChildLists(container)) fewest += FewestMoves(before.get(parent) ?? [], children);
  return { moved, fewest };
}
