// A tree of plain elements, taken apart into its shape and its values, and put together again.
//
//     Element("a", { href, onClick }, label, null)
//     shape:  a, "href", false, "onClick", true, 2, text, hole        values: href, onClick, label
import { Component, type Description } from "../../Descriptions/Component";
import type { ElementComponent, IElementKind } from "../../Dom/ElementPlace";
import type { IKind } from "../../Places/Place";
import { HoleKind, TextKind } from "../../Reconciling/Leaves";
import { KindOf } from "../../Reconciling/Match";

/**
 * Writes the tokens of an element into `shape` from `at` on, and adds its values to `values`. Returns where the tokens
 * end, or 0 if the tree is not plain: it holds a body, an iterable, a modifier or an inner id.
 */
export function Flatten(
  { kind, props, content, layers }: ElementComponent,
  shape: unknown[],
  at: number,
  values: unknown[],
): number {
  if (layers || !(kind as IElementKind).tag) return 0;
  shape[at++] = kind;
  for (const name in props) {
    const value = props[name];
    shape[at++] = name;
    shape[at++] = typeof value === "function";
    values.push(value);
  }
  shape[at++] = content.length;
  for (let i = 0; at && i < content.length; i++) {
    const child = content[i];
    if (child && typeof child === "object") {
      at = child.id === undefined ? Flatten(child as ElementComponent, shape, at, values) : 0;
    } else {
      const leaf = KindOf(child);
      shape[at++] = leaf;
      if (leaf === TextKind) values.push(child);
    }
  }
  return at;
}

/** Makes the description that `Flatten` took apart. */
export function Rebuild(shape: readonly unknown[], values: readonly unknown[]): ElementComponent {
  let at = 0;
  let valueAt = 0;
  const Next = (): Description => {
    const kind = shape[at++] as IKind;
    if (kind === HoleKind) return null;
    if (kind === TextKind) return values[valueAt++] as string;
    const props: Record<string, unknown> = {};
    for (; typeof shape[at] === "string"; at += 2) props[shape[at] as string] = values[valueAt++];
    return new Component(kind, props, Array.from({ length: shape[at++] as number }, Next));
  };
  return Next() as ElementComponent;
}
