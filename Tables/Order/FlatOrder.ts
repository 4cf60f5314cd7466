import { MutableList, Untracked, type ComponentId, type IListEdit } from "../../Runtime";
import { ChangesSince, type IChanges } from "./Changes";
import { CopyOf, Order, type IArranged } from "./Order";
import { Stage } from "./Stage";

/** The order of a `Table`. It sorts all the items before it filters, so that typing in a search box sorts nothing. */
export class FlatOrder extends Order {
  readonly #read = new Stage<readonly object[]>();
  readonly #sort = new Stage<readonly object[]>();
  #items: readonly object[] = [];
  /** The edit that a list was at when it was read. */
  #since?: { readonly source: object; readonly edit: IListEdit<object> };
  #sorted?: { name: string; releases: number; of: readonly object[]; items: readonly object[] };

  All(): Iterable<object> {
    return this.#items;
  }

  protected Arrange(): IArranged {
    const { source, sortName } = this.rules;
    const { items, idOf } = source;
    const last = this.#sorted;
    let changes: IChanges | undefined;
    const all = this.#read.Get([source], () => {
      const copy = CopyOf(items);
      const edit = items instanceof MutableList ? (items.LatestEdit as IListEdit<object>) : undefined;
      changes = this.#since?.source === source ? ChangesSince(this.#since.edit, this.#items) : undefined;
      if (!AreSame(copy, this.#items)) Untracked(() => CheckIds(copy, idOf, changes?.added));
      this.#since = edit && { source, edit };
      return copy;
    });
    const isSameSort = last?.name === sortName;
    const isPatch = sortName && isSameSort && last.releases === this.releases && last.of === this.#items;
    this.#items = all;
    const sorted = this.#sort.Get(
      [all, source, sortName, this.releases],
      () => (sortName ? this.Sort(all, last?.items, isSameSort) : all),
      changes && isPatch ? () => this.SortIn(all, last.items, changes!) : undefined,
    );
    this.#sorted = { name: sortName, releases: this.releases, of: all, items: sorted };
    const shown = this.Passing(sorted);
    const isRearranged = shown !== all;
    // A move edits the list itself.
    return { source: !isRearranged && items instanceof MutableList ? source : { items: shown, idOf }, isRearranged };
  }
}

/** Throws at an id that two items have. If only some items are new, no other id is looked for. */
function CheckIds(items: readonly object[], idOf: (item: object) => ComponentId, added?: ReadonlySet<object>): void {
  const Rises = (item: object, index: number): boolean =>
    typeof idOf(item) === "number" && (!index || idOf(item) > idOf(items[index - 1]!));
  // Ids that only go up, as those from a counter do, need no set.
  if (added ? !added.size : items.every(Rises)) return;
  const suspects = added && new Set([...added].map(idOf));
  const ids = new Set<ComponentId>();
  for (const item of items) {
    const id = idOf(item);
    if (ids.has(id))
      throw new Error(`Duplicate id ${JSON.stringify(id)} in a Table. Have idOf give each item its own id.`);
    if (!suspects || suspects.has(id)) ids.add(id);
  }
}

const AreSame = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);
