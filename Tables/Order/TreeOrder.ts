import { AfterUpdate, Batch, MutableDictionary, Untracked, type ComponentId } from "../../Runtime";
import { CopyOf, Order, type IArranged } from "./Order";
import { Stage } from "./Stage";

/** All of a tree, parents before their children. */
interface IWalk {
  readonly items: readonly object[];
  readonly parents: ReadonlyMap<object, object>;
}

/** The order of a `TreeTable`. Siblings are sorted as they are opened. Only a filter looks into closed branches. */
export class TreeOrder extends Order {
  readonly #walk = new Stage<IWalk>();
  readonly #kept = new Stage<ReadonlySet<object> | undefined>();
  readonly #top = new Stage<readonly object[]>();
  readonly #arranged = new Stage<IArranged>();
  readonly #ownOpen = new MutableDictionary<ComponentId, boolean>();
  /** How the children of each parent were last sorted. */
  #sorted = new Map<ComponentId | undefined, readonly object[]>();
  #sortName = "";
  /** The ids of the items that are shown only because something under them passes the filter. */
  #leading = new Set<ComponentId>();

  /** Children that are costly to ask for are looked at only if there is a filter. */
  *All(): Iterable<object> {
    const { source, options, filter } = this.rules;
    const queue = new Set(source.items);
    for (const item of queue) {
      yield item;
      if (filter || !options.hasChildren) for (const child of source.childrenOf!(item) ?? []) queue.add(child);
    }
  }

  protected Arrange(): IArranged {
    const { source, options, filter, sortName } = this.rules;
    const { idOf, childrenOf } = source;
    if (sortName !== this.#sortName) [this.#sortName, this.#sorted] = [sortName, new Map()];
    const walk = this.#walk.Get([source], () => (filter ? this.#Walk() : { items: [], parents: new Map() }));
    const passing = this.Passing(walk.items);
    const kept = this.#kept.Get([passing], () => this.#Keep(walk, passing));
    const open = options.open ?? this.#ownOpen;
    if (!sortName && !kept) return { source, isRearranged: false, options: { open } };

    const Arrange = (children: Iterable<object>, parent?: ComponentId): readonly object[] => {
      let items: readonly object[] = CopyOf(children);
      if (sortName) {
        items = this.Sort(items, this.#sorted.get(parent), true);
        this.#sorted.set(parent, items);
      }
      return kept ? items.filter((item) => kept.has(item)) : items;
    };
    const inputs = [source, sortName, kept, this.releases];
    const top = this.#top.Get(inputs, () => Arrange(source.items));
    const ChildrenOf = (item: object): readonly object[] | undefined => {
      const children = childrenOf!(item);
      return children ? Arrange(children, idOf(item)) : undefined;
    };
    const hasChildren = (item: object): boolean => {
      if (!kept && options.hasChildren) return options.hasChildren(item);
      return CopyOf(childrenOf!(item)).some((child) => !kept || kept.has(child));
    };
    const { initiallyOpen: given } = options;
    const initiallyOpen = (item: object, depth: number): boolean =>
      this.#leading.has(idOf(item)) || !!(typeof given === "function" ? given(item, depth) : given);
    return this.#arranged.Get([...inputs, top], () => ({
      source: { items: top, idOf, childrenOf: ChildrenOf },
      isRearranged: true,
      options: { open, hasChildren, initiallyOpen },
    }));
  }

  #Walk(): IWalk {
    const { source, options } = this.rules;
    const items = new Set(CopyOf(source.items));
    const parents = new Map<object, object>();
    for (const item of items) {
      if (options.hasChildren?.(item) === false) continue;
      for (const child of CopyOf(source.childrenOf!(item))) {
        if (!items.has(child)) parents.set(child, item);
        items.add(child);
      }
    }
    return { items: [...items], parents };
  }

  /** What passes, with its ancestors, or nothing if that is all. The way to each is opened. */
  #Keep({ items, parents }: IWalk, passing: readonly object[]): ReadonlySet<object> | undefined {
    const { source, options } = this.rules;
    const before = this.#leading;
    this.#leading = new Set();
    if (passing === items) return undefined;
    const kept = new Set(passing);
    for (const item of kept) {
      const parent = parents.get(item);
      if (!parent || kept.has(parent)) continue;
      kept.add(parent);
      this.#leading.add(source.idOf(parent));
    }
    const open = options.open ?? this.#ownOpen;
    const closed = Untracked(() => [...this.#leading].filter((id) => !before.has(id) && open.Get(id) === false));
    if (closed.length) AfterUpdate(() => Batch(() => closed.forEach((id) => open.Set(id, true))));
    return kept;
  }
}
