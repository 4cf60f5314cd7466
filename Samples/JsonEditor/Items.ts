import { JsonNode } from "./Document/JsonNode";

/** A longer object or array shows in ranges of this many, since a browser cannot scroll through millions of rows. */
const RangeSize = 10_000;

/** A run of the children of a long object or array. */
interface IRange {
  readonly Id: string;
  readonly Parent: JsonNode;
  readonly Start: number;
  readonly End: number;
}

/** What a row of the tree shows. */
export type Item = JsonNode | IRange;

const RangeAt = (Parent: JsonNode, index: number): IRange => {
  const Start = index - (index % RangeSize);
  return { Id: `${Parent.Id}:${Start}`, Parent, Start, End: Math.min(Start + RangeSize, Parent.Children.length) };
};

const ranges = new WeakMap<readonly JsonNode[], IRange[]>();

export function ChildrenOf(item: Item): readonly Item[] | undefined {
  if (!(item instanceof JsonNode)) return item.Parent.Children.slice(item.Start, item.End);
  const { Children, IsContainer } = item;
  if (Children.length <= RangeSize) return IsContainer ? Children : undefined;
  if (!ranges.has(Children)) {
    const length = Math.ceil(Children.length / RangeSize);
    ranges.set(
      Children,
      Array.from({ length }, (_, i) => RangeAt(item, i * RangeSize)),
    );
  }
  return ranges.get(Children);
}

export const HasChildren = (item: Item): boolean => !(item instanceof JsonNode) || item.Children.length > 0;

export const HasRanges = (node: JsonNode): boolean => node.Children.length > RangeSize;

/** The rows that must be open for a node to show. */
export const AncestorsOf = (node: JsonNode): Item[] =>
  node.Lineage.flatMap(({ Parent, Index }) =>
    !Parent ? [] : HasRanges(Parent) ? [Parent, RangeAt(Parent, Index)] : [Parent],
  );

export function NameOf(item: Item): string {
  if (!(item instanceof JsonNode)) return `${item.Start} … ${item.End - 1}`;
  return item.HasKey ? item.Key || '""' : item.Parent ? String(item.Index) : "$";
}
