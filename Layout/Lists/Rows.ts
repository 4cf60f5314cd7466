import { MutableList, Untracked, type ComponentId } from "../../Runtime";

/** What a view shows. A list is a tree with no `childrenOf`. */
export interface ISource<T> {
  readonly items: Iterable<T>;
  readonly idOf: (item: T) => ComponentId;
  readonly childrenOf?: (item: T) => Iterable<T> | null | undefined;
}

/** An item whose ancestors are all open. */
export interface IRow<T> {
  readonly item: T;
  readonly id: ComponentId;
  readonly parent: IRow<T> | undefined;
  readonly depth: number;
  /** Its index among its siblings, and how many those are. */
  readonly index: number;
  readonly count: number;
  readonly isOpen: boolean;
  /** Its index among all rows. */
  readonly position: number;
}

export interface IRows<T> {
  readonly all: readonly IRow<T>[];
  readonly byId: ReadonlyMap<ComponentId, IRow<T>>;
}

/** Reads the items. A `MutableList` is followed in its structure only: a change inside an item concerns just its row. */
export function ReadItems<T>(items: Iterable<T> | null | undefined): readonly T[] {
  if (items instanceof MutableList) return items.Count ? Untracked(() => (items as MutableList<T>).ToArray()) : [];
  return Array.isArray(items) ? (items as T[]) : [...(items ?? [])];
}

/** Lists the rows from top to bottom. If they are as before it returns `old`, having allocated next to nothing. */
export function Flatten<T>(
  { items, idOf, childrenOf }: ISource<T>,
  IsOpen: (item: T, id: ComponentId, depth: number) => boolean,
  old: IRows<T>,
): IRows<T> {
  let rows: { all: IRow<T>[]; byId: Map<ComponentId, IRow<T>> } | undefined;
  let position = 0;
  const KeepSoFar = (): NonNullable<typeof rows> => {
    const all = old.all.slice(0, position);
    const byId = new Map<ComponentId, IRow<T>>();
    for (const row of all) byId.set(row.id, row);
    return { all, byId };
  };

  // A stack of our own, since a tree may be deeper than the call stack.
  const levels = [{ siblings: ReadItems(items), next: 0, parent: undefined as IRow<T> | undefined }];
  for (let level; (level = levels.at(-1));) {
    const { siblings, parent } = level;
    const count = siblings.length;
    const index = level.next++;
    if (index === count) {
      levels.pop();
      continue;
    }
    const item = siblings[index] as T;
    const id = idOf(item);
    const depth = levels.length - 1;
    const isOpen = !!childrenOf && IsOpen(item, id, depth);
    let row = rows ? undefined : old.all[position];
    const isSame = row && row.id === id && Object.is(row.item, item) && row.parent === parent;
    if (!row || !isSame || row.count !== count || row.isOpen !== isOpen) {
      rows ??= KeepSoFar();
      row = { item, id, parent, depth, index, count, isOpen, position };
      if (rows.all.push(row) !== rows.byId.set(id, row).size) {
        const view = childrenOf ? "TreeView" : "ListView";
        throw new Error(`Duplicate id ${JSON.stringify(id)} in a ${view}. Have idOf give each item its own id.`);
      }
    }
    position++;
    if (isOpen) levels.push({ siblings: ReadItems(childrenOf(item)), next: 0, parent: row });
  }
  return rows ?? (position === old.all.length ? old : KeepSoFar());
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

/** The nearest of a row and its ancestors that passes the test. */
export function Closest<T>(row: IRow<T> | undefined, test: (row: IRow<T>) => boolean): IRow<T> | undefined {
  while (row && !test(row)) row = row.parent;
  return row;
}
