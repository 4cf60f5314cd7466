// The rows follow the items, the sort and the filter, with one exception. A row that the user has edited is held: it
// keeps its place and stays shown, whatever it now holds, until the sort or the filter is another.
import type { IRowSource, ITreeViewOptions } from "../../Layout";
import { AfterUpdate, MutableList, Untracked, type ComponentId } from "../../Runtime";
import type { IChanges } from "./Changes";
import { PlaceOf, Sorted, type CompareTexts, type ISorter } from "./Sorting";
import { Stage } from "./Stage";

type Filter = (item: object) => unknown;

/** What one call of a table asks for. */
export interface IRules {
  /** Another object for each call, at which the items may have been edited in place. */
  readonly source: IRowSource<object>;
  readonly options: Pick<ITreeViewOptions<object>, "open" | "initiallyOpen" | "hasChildren">;
  /** Differs whenever the sort does, and is empty for none. */
  readonly sortName: string;
  readonly Sorters: () => ISorter[];
  readonly texts: CompareTexts;
  readonly filter: Filter | undefined;
  /** The row that is being edited, which no filter takes away. */
  readonly editedId: ComponentId | undefined;
}

/** The items in the order shown. */
export interface IArranged {
  readonly source: IRowSource<object>;
  /** Whether that is not simply the app's order, so that a place among the rows is none among the items. */
  readonly isRearranged: boolean;
  readonly options?: ITreeViewOptions<object>;
}

export abstract class Order {
  protected rules!: IRules;
  /** Goes up with each new sort or filter, at which the held rows are let go, and all is read again. */
  protected releases = 0;
  /** What the filter passes. It is stale when a value that the filter reads has changed. */
  protected readonly filtered = new Stage<readonly object[]>();
  readonly #held = new Set<ComponentId>();
  readonly #appended = new Set<ComponentId>();
  #isWriting = false;
  #shows = 0;

  IdOf(item: object): ComponentId {
    return this.rules.source.idOf(item);
  }

  /** Says that the user has changed an item. */
  Hold(item: object): void {
    this.#held.add(this.IdOf(item));
    if (!this.#isWriting) AfterUpdate(() => (this.#isWriting = false));
    this.#isWriting = true;
  }

  /** Holds an item that the filter may hide. */
  Show(id: ComponentId): void {
    this.#held.add(id);
    this.#shows++;
  }

  /** Holds an item that is about to be added, at the end of the rows. */
  Append(item: object): void {
    this.Hold(item);
    this.#appended.add(this.IdOf(item));
  }

  /** Reads the items, on behalf of the running body. */
  Update(rules: IRules): IArranged {
    const old = this.rules;
    this.rules = rules;
    if (old && (old.sortName !== rules.sortName || this.#IsFilterNew(old.filter))) {
      this.#held.clear();
      this.#appended.clear();
      this.releases++;
    }
    return this.Arrange();
  }

  /** Every item, whether it is shown or not. */
  abstract All(): Iterable<object>;

  protected abstract Arrange(): IArranged;

  protected Passing(items: readonly object[]): readonly object[] {
    const { filter, editedId, source } = this.rules;
    const held = this.#held;
    return this.filtered.Get([items, filter, source, this.releases, this.#shows], () => {
      const IsKept = (item: object): boolean => held.has(source.idOf(item)) || source.idOf(item) === editedId;
      const keepsSome = held.size > 0 || editedId !== undefined;
      const passing = filter ? items.filter((item) => filter(item) || (keepsSome && IsKept(item))) : items;
      return passing.length === items.length ? items : passing;
    });
  }

  /** Sorts siblings, which were last sorted as `before`. */
  protected Sort(items: readonly object[], before: readonly object[] | undefined, isSameSort: boolean): object[] {
    const { Sorters, texts, source } = this.rules;
    const sorted = Sorted(items, Sorters(), texts, isSameSort ? before : undefined);
    if (!this.#held.size || !before) return sorted;
    const [present, old] = [new Set(items.map(source.idOf)), new Set(before.map(source.idOf))];
    return this.#WithHeld(sorted, before, (id) => present.has(id) && old.has(id));
  }

  /** As `Sort`, after a few items came and went. Only those are compared, each with a few of the others. */
  protected SortIn(items: readonly object[], before: readonly object[], { added, removed }: IChanges): object[] {
    const { Sorters, texts, source } = this.rules;
    const held = this.#held;
    const IsHeld = (item: object): boolean => held.size > 0 && held.has(source.idOf(item));
    const sorted = before.filter((item) => !removed.has(item) && !IsHeld(item));
    for (const item of added) if (!IsHeld(item)) sorted.splice(PlaceOf(item, sorted, items, Sorters(), texts), 0, item);
    if (!held.size) return sorted;
    const [came, went] = [added, removed].map((some) => new Set([...some].map(source.idOf)));
    const holding = items.filter(IsHeld);
    // A held id that is new has no place to keep.
    if (holding.some((item) => added.has(item) && !went!.has(source.idOf(item)))) return this.Sort(items, before, true);
    return this.#WithHeld(sorted.concat(holding), before, (id) => came!.has(id) === went!.has(id));
  }

  /** Puts each held item directly after as many of the items that have stayed as it was before. */
  #WithHeld(sorted: readonly object[], before: readonly object[], hasStayed: (id: ComponentId) => boolean): object[] {
    const { idOf } = this.rules.source;
    const held = new Map<ComponentId, object>();
    for (const item of sorted) {
      const id = idOf(item);
      if (this.#held.has(id) && (hasStayed(id) || this.#appended.has(id))) held.set(id, item);
    }
    const stayed = before.map(idOf).filter(hasStayed);
    const result: object[] = [];
    let next = 0;
    const AddHeld = (): void => {
      while (held.has(stayed[next]!)) result.push(held.get(stayed[next++]!)!);
    };
    AddHeld();
    for (const item of sorted) {
      const id = idOf(item);
      if (held.has(id)) continue;
      result.push(item);
      if (hasStayed(id)) next++;
      AddHeld();
    }
    for (const id of this.#appended) if (held.has(id) && !hasStayed(id)) result.push(held.get(id)!);
    return result;
  }

  /** A body makes a new function for each render, so only its answers tell whether it is another filter. */
  #IsFilterNew(old: Filter | undefined): boolean {
    const { filter } = this.rules;
    if (this.filtered.isStale && !this.#isWriting) return true;
    if (!old || !filter || old === filter || !this.#held.size) return old !== filter;
    return Untracked(() => [...this.All()].some((item) => !old(item) !== !filter(item)));
  }
}

/** A copy of some items. A `MutableList` is followed in its structure only. */
export function CopyOf(items: Iterable<object> | null | undefined): object[] {
  if (!(items instanceof MutableList)) return [...(items ?? [])];
  void items.LatestEdit;
  return Untracked(() => items.ToArray() as object[]);
}
