import { MutableList, type ComponentId } from "../../Runtime";

/** What a view shows. A list is a tree with no `childrenOf`. */
export interface ISource<T> {
  readonly items: Iterable<T>;
  readonly idOf: (item: T) => ComponentId;
  readonly childrenOf?: (item: T) => Iterable<T> | null | undefined;
}

/** How many children there are. A `MutableList` is followed in its structure only. */
export function CountOf<T>(items: Iterable<T> | null | undefined): number {
  if (items instanceof MutableList) return items.Count;
  return Array.isArray(items) ? items.length : [...(items ?? [])].length;
}

/** The ids of an item's ancestors, shown or not. The search is breadth first, so it opens no more than it must. */
export function FindAncestors<T>({ items, idOf, childrenOf }: ISource<T>, wanted: ComponentId): ComponentId[] {
  const parents = new Map<ComponentId, ComponentId | undefined>();
  const queue: [item: T, id: ComponentId][] = [];
  const Visit = (children: Iterable<T> | null | undefined, parent?: ComponentId): void => {
    for (const child of children ?? []) {
      const id = idOf(child);
      if (parents.has(id)) continue;
      parents.set(id, parent);
      queue.push([child, id]);
    }
  };
  Visit(items);
  for (const [item, id] of queue) {
    if (parents.has(wanted)) break;
    Visit(childrenOf?.(item), id);
  }
  const ancestors: ComponentId[] = [];
  for (let id = parents.get(wanted); id !== undefined; id = parents.get(id)) ancestors.push(id);
  return ancestors;
}
