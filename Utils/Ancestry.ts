/** A node and all that it is shown in, through slots and shadow roots. */
export function Ancestry(node: Node | null | undefined): Node[] {
  const nodes = [];
  for (; node; node = (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host) nodes.push(node);
  return nodes;
}
