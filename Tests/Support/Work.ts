import type * as Library from "lithium-ts";

export interface IWork {
  bodies: number;
  /** Calls of the function that gives an item's id. */
  ids: number;
  /** Calls of DOM methods, getters and setters. */
  dom: number;
}

/**
 * Mounts a table, makes each sort of small change to it, and counts the work of each.
 * It refers to nothing outside itself, so that it can be sent to a browser.
 */
export function CountWork(library: typeof Library, size: number): Record<string, IWork> {
  const { Batch, Common, Mount, MutableList, MutableValue, Utils, WithState } = library;
  let work: IWork = { bodies: 0, ids: 0, dom: 0 };
  let count = 0;
  const New = () => ({ id: count++, label: new MutableValue("a") });
  type Item = ReturnType<typeof New>;
  const list = new MutableList(Array.from({ length: size }, New));
  const selected = new MutableValue(3);
  const title = new MutableValue("a");
  const IdOf = (item: Item) => (work.ids++, item.id);
  const Row = ({ id, label }: Item) => {
    work.bodies++;
    const props = { class: selected.Is(id) && "on", onClick: () => (selected.Value = id) };
    return Common.Element("tr", props, Common.Element("td", label.Value));
  };
  const App = () => {
    work.bodies++;
    return Common.Element("table", { title: title.Value }, Common.Element("tbody", Utils.ForEach(list, IdOf, Row)));
  };
  const container = document.createElement("div");
  const root = Mount(WithState(App), container);

  const middle = size / 2;
  const changes: Record<string, () => unknown> = {
    value: () => (list.Get(middle).label.Value = "b"),
    Is: () => (selected.Value = size - 5),
    Add: () => list.Add(New()),
    Swap: () => list.Swap(1, size - 2),
    "Set with the same item": () => list.Set(middle + 1, list.Get(middle + 1)),
    "Set with a new item": () => list.Set(middle + 2, New()),
    Insert: () => list.Insert(middle, New()),
    RemoveAt: () => list.RemoveAt(middle - 3),
    Move: () => list.Move(5, size - 7),
    "Add and RemoveAt in a batch": () => Batch(() => [list.Add(New()), list.RemoveAt(0)]),
    "Add while the parent renders": () => Batch(() => [list.Add(New()), (title.Value = "b")]),
    "two Swaps in a batch": () => Batch(() => [list.Swap(7, size - 9), list.Swap(9, size - 11)]),
    "RemoveAt and Insert of one item in a batch": () =>
      Batch(() => {
        const item = list.Get(11);
        list.RemoveAt(11);
        list.Insert(size - 13, item);
      }),
  };

  const restore: (() => void)[] = [];
  for (const { prototype } of [EventTarget, Node, CharacterData, Element, HTMLElement, Document]) {
    for (const [name, original] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (name === "constructor" || !original.configurable) continue;
      const counting: Record<string, any> = { ...original };
      for (const part of ["value", "get", "set"]) {
        const inner = counting[part];
        if (typeof inner !== "function") continue;
        counting[part] = function (this: unknown, ...args: unknown[]) {
          work.dom++;
          return inner.apply(this, args);
        };
      }
      Object.defineProperty(prototype, name, counting);
      restore.push(() => Object.defineProperty(prototype, name, original));
    }
  }

  const results: Record<string, IWork> = {};
  try {
    for (const [name, change] of Object.entries(changes)) {
      work = { bodies: 0, ids: 0, dom: 0 };
      change();
      results[name] = { ...work };
    }
  } finally {
    for (const action of restore) action();
  }
  if (container.textContent !== list.Select(({ label }) => label.Value).join(""))
    throw new Error("The table is wrong.");
  root.Dispose();
  return results;
}
