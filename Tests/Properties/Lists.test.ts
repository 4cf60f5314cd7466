import fc from "fast-check";
import { Element } from "lithium-ts/Common";
import { Box } from "lithium-ts/Layout";
import {
  Batch,
  Mount,
  MutableList,
  MutableValue,
  OnInit,
  RememberRefF,
  WithState,
  type Child,
} from "lithium-ts/Runtime";
import { ForEach } from "lithium-ts/Utils";
import { FewestMoves, Markup, NewContainer, WatchMoves } from "../Support";
import { Check, Choice, Pick, Shuffled } from "./Check";

interface IItem {
  readonly id: number;
  text: number;
  /** How many elements its row has. */
  readonly size: MutableValue<number>;
}

const Edit = fc.record({
  sort: fc.constantFrom(
    ...(["Add", "AddRange", "Insert", "Remove", "RemoveAt", "RemoveAll", "Clear", "Replace", "Sort"] as const),
    ...(["Move", "Move", "Swap", "Swap", "SetSame", "SetCopy", "SetNew", "Exchange", "Return"] as const),
    ...(["Resize", "Parent"] as const),
  ),
  a: Choice,
  b: Choice,
});
type IEdit = typeof Edit extends fc.Arbitrary<infer T> ? T : never;

const Setting = fc.record({
  sizes: fc.array(fc.nat(3), { maxLength: 9 }),
  hasIndex: fc.boolean(),
  isUniform: fc.boolean(),
  around: fc.constantFrom("root", "element", "siblings"),
});
type ISetting = typeof Setting extends fc.Arbitrary<infer T> ? T : never;

const IdOf = (item: IItem) => item.id;

/** A list, and a plain array that takes the same edits. */
class Twins {
  items: IItem[];
  readonly list: MutableList<IItem>;
  readonly parent = new MutableValue(0);
  /** The items that must render though they are the same objects. */
  readonly stored = new Set<IItem>();
  readonly #made: IItem[] = [];

  constructor(readonly setting: ISetting) {
    this.items = setting.sizes.map((size) => this.#New(size));
    this.list = new MutableList(this.items);
  }

  #New(size: number): IItem {
    const item = { id: this.#made.length, text: 0, size: new MutableValue(this.setting.isUniform ? 1 : size % 4) };
    this.#made.push(item);
    return item;
  }

  #Insert(index: number, item: IItem): void {
    this.items.splice(index, 0, item);
    this.list.Insert(index, item);
  }

  #Set(index: number, item: IItem): void {
    this.stored.add(item);
    this.list.Set(index, (this.items[index] = item));
  }

  Apply({ sort, a, b }: IEdit): void {
    const { items, list } = this;
    const [i, j, gap] = [a % items.length, b % items.length, a % (items.length + 1)];
    const item = items[i];
    if (sort === "Add") list.Add((items[items.length] = this.#New(b)));
    else if (sort === "AddRange") list.AddRange(items.slice(items.push(this.#New(a), this.#New(b)) - 2));
    else if (sort === "Insert") this.#Insert(gap, this.#New(b));
    else if (sort === "Parent") this.parent.Value++;
    else if (sort === "Replace") list.Replace((this.items = Shuffled([...items, this.#New(a)], b).slice(a % 3)));
    else if (sort === "Return") {
      const absent = this.#made.filter(({ id }) => !items.some((other) => other.id === id));
      if (absent.length) this.#Insert(gap, Pick(absent, b));
    } else if (!item) return;
    else if (sort === "Remove") list.Remove(items.splice(i, 1)[0]!);
    else if (sort === "RemoveAt") {
      items.splice(i, 1);
      list.RemoveAt(i);
    } else if (sort === "Clear") {
      items.length = 0;
      list.Clear();
    } else if (sort === "RemoveAll") {
      this.items = items.filter(({ id }) => id % 3 !== a % 3);
      list.RemoveAll(({ id }) => id % 3 === a % 3);
    } else if (sort === "Sort") {
      const Compare = (x: IItem, y: IItem) => ((x.id * a) % 7) - ((y.id * a) % 7);
      items.sort(Compare);
      list.Sort(Compare);
    } else if (sort === "Move") {
      items.splice(j, 0, ...items.splice(i, 1));
      list.Move(i, j);
    } else if (sort === "Swap") {
      [items[i], items[j]] = [items[j]!, item];
      list.Swap(i, j);
    } else if (sort === "SetSame") {
      item.text++;
      this.#Set(i, item);
    } else if (sort === "SetCopy") this.#Set(i, { ...item, text: item.text + 1 });
    else if (sort === "SetNew") this.#Set(i, this.#New(b));
    else if (sort === "Exchange") {
      // Between the two, the list holds one id twice.
      this.#Set(i, items[j]!);
      this.#Set(j, item);
    } else if (!this.setting.isUniform) {
      item.size.Value = (item.size.Value + 1 + (b % 3)) % 4;
      this.stored.add(item);
    }
  }
}

function Run(setting: ISetting, batches: IEdit[][]): void {
  const twins = new Twins(setting);
  const serials = new Map<number, number>();
  const live = new Set<number>();
  const runs: number[] = [];
  let count = 0;

  const Cells = (item: IItem, index?: number): Child => {
    const Cell = (part: number) => Element("p", { "data-id": item.id }, `${item.text}.${part}@${index}`);
    return item.size.Value === 1 ? Cell(0) : Array.from({ length: item.size.Value }, (_, part) => Cell(part).Id(part));
  };
  const Row = (item: IItem, index?: number): Child => {
    const serial = RememberRefF(() => ++count).Value;
    OnInit(() => {
      expect(live.has(serial)).toBe(false);
      live.add(serial);
      return () => expect(live.delete(serial)).toBe(true);
    });
    serials.set(item.id, serial);
    runs.push(item.id);
    return Cells(item, index);
  };
  const render = setting.hasIndex ? (item: IItem, index: number) => Row(item, index) : (item: IItem) => Row(item);
  const Around = (rows: Child): Child =>
    setting.around === "root" ? rows : setting.around === "element" ? Box(rows) : Box("first", null, rows, [], "last");

  const container = NewContainer();
  container.append("before");
  const app = WithState(() => (twins.parent.Value, Around(ForEach(twins.list, IdOf, render))));
  const root = Mount(app, container);
  container.append("after");

  for (const edits of batches) {
    const old = [...twins.items];
    const oldSerials = new Map(old.map(({ id }) => [id, serials.get(id)]));
    const known = count;
    runs.length = 0;
    twins.stored.clear();
    const { moved, fewest } = WatchMoves(container, () => Batch(() => edits.forEach((edit) => twins.Apply(edit))));
    const { items, stored } = twins;

    expect(twins.list.Select(IdOf)).toEqual(items.map(IdOf));
    const fresh = document.createElement("div");
    const cells = items.map((item, i) => Cells(item, setting.hasIndex ? i : undefined));
    Mount(["before", Around(cells), "after"], fresh);
    expect(Markup(container).replace('"before""""after"', '"before""after"')).toBe(Markup(fresh));

    const now = items.map(({ id }) => serials.get(id)!);
    expect(now.map((n) => (n > known ? "new" : n))).toEqual(items.map(({ id }) => oldSerials.get(id) ?? "new"));
    expect(live).toEqual(new Set(now));

    const IsDue = (item: IItem, i: number) => (setting.hasIndex ? old[i] !== item : !old.includes(item));
    const allowed = items.filter((item, i) => IsDue(item, i) || [...stored].some(({ id }) => id === item.id));
    expect(runs).toEqual([...new Set(runs)].filter((id) => allowed.some((item) => item.id === id)));

    if (edits.some(({ sort }) => /Resize|Return/.test(sort)) && !setting.isUniform) continue;
    // Where rows differ in size, the fewest rows and the fewest nodes are both fair answers.
    const Shown = (rows: IItem[]) => rows.filter(({ size }) => size.Value).map(IdOf);
    const movedRows = new Set(moved.map((node) => (node as HTMLElement).dataset.id)).size;
    if (moved.length !== fewest) expect(movedRows).toBe(FewestMoves(Shown(old), Shown(items)));
    expect(new Set(moved).size).toBe(moved.length);
  }
  root.Dispose();
  container.remove();
  expect(live.size).toBe(0);
  expect(Markup(container)).toBe('"before""after"');
}

const Batches = (maxLength: number) =>
  fc.array(fc.array(Edit, { minLength: 1, maxLength }), { minLength: 1, maxLength: 12, size: "max" });

describe("ForEach mirrors a list, keeps each id's state, runs only changed rows and moves least", () => {
  test("after each single edit", () => {
    Check(200, fc.property(Setting, Batches(1), Run));
  });

  test("after each batch of edits", () => {
    Check(300, fc.property(Setting, Batches(4), Run));
  });
});

test("ForEach catches up once a list that held an id twice is mended", () => {
  const Step = fc.tuple(fc.constantFrom("Insert", "Set", "RemoveAt", "Swap"), Choice, fc.nat(7));
  const property = fc.property(fc.array(Step, { maxLength: 25, size: "max" }), (steps) => {
    const list = new MutableList([0, 1, 2]);
    const errors: unknown[] = [];
    const container = document.createElement("div");
    const rows = ForEach(list, Number, (item) => Element("p", item));
    const root = Mount(Box(rows), container, { onError: (error) => errors.push(error) });
    let good = "012";
    for (const [sort, at, value] of steps) {
      const before = list.ToArray().join("");
      if (sort === "Insert" || !list.Count) list.Insert(at % (list.Count + 1), value);
      else if (sort === "Set") list.Set(at % list.Count, value);
      else if (sort === "Swap") list.Swap(at % list.Count, value % list.Count);
      else list.RemoveAt(at % list.Count);
      const text = list.ToArray().join("");
      if (new Set(list).size === list.Count) good = text;
      if (text !== before) expect(errors.length).toBe(good === text ? 0 : 1);
      errors.length = 0;
      expect(container.textContent).toBe(good);
    }
    root.Dispose();
  });
  Check(150, property);
});
