import { MutableList, Untracked, type ComponentId } from "../../Runtime";
import { CopyOf, Order, type IArranged } from "./Order";
import { Stage } from "./Stage";

/** The order of a `Table`. It sorts all the items before it filters, so that typing in a search box sorts nothing. */
export class FlatOrder extends Order {
  readonly #read = new Stage<readonly object[]>();
  readonly #sort = new Stage<readonly object[]>();
  #items: readonly object[] = [];
  #sorted?: { readonly name: string; readonly items: readonly object[] };

  All(): Iterable<object> {
    return this.#items;
  }

  protected Arrange(): IArranged {
    const { source, sortName } = this.rules;
    const { items, idOf } = source;
    const all = this.#read.Get([source], () => {
      const copy = CopyOf(items);
      if (!AreSame(copy, this.#items)) Untracked(() => CheckIds(copy, idOf));
      return copy;
    });
    this.#items = all;
    const sorted = this.#sort.Get([all, source, sortName, this.releases], () =>
      sortName ? this.Sort(all, this.#sorted?.items, this.#sorted?.name === sortName) : all,
    );
    this.#sorted = { name: sortName, items: sorted };
    const shown = this.Passing(sorted);
    const isRearranged = shown !== all;
    // A move edits the list itself.
    return { source: !isRearranged && items instanceof MutableList ? source : { items: shown, idOf }, isRearranged };
  }
}

function CheckIds(items: readonly object[], idOf: (item: object) => ComponentId): void {
  // Ids that only go up, as those from a counter do, need no set.
  if (items.every((item, index) => typeof idOf(item) === "number" && (!index || idOf(item) > idOf(items[index - 1]!))))
    return;
  const ids = new Set<ComponentId>();
  for (const item of items) {
    const id = idOf(item);
    if (ids.has(id))
      throw new Error(`Duplicate id ${JSON.stringify(id)} in a Table. Have idOf give each item its own id.`);
    ids.add(id);
  }
}

const AreSame = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);
