// A table against plain arrays. The model knows nothing of the table's stages, ranks or rows: it sorts by `Array.sort`.
import fc from "fast-check";
import { History } from "lithium-ts/Editor";
import { MutableList, MutableValue } from "lithium-ts/Runtime";
import { Table, type ISortKey } from "lithium-ts/Tables";
import { Drive } from "../Tables/Support";
import { Check, Choice, Pick } from "./Check";

interface IItem {
  id: number;
  name: string;
  size: number;
}

const keys = ["name", "size"] as const;
const Name = fc.constantFrom("", "a", "A", "á", "b 9", "b 10", "007", "7", "ab");
const Values = fc.record({ name: Name, size: fc.integer({ min: -2, max: 3 }) });
const Is = <const TKind, T>(kind: TKind, parts: { [K in keyof T]: fc.Arbitrary<T[K]> }) =>
  fc.record(parts).map((values) => ({ ...(values as T), kind }));

const Action = fc.oneof(
  Is("sort", {
    sort: fc.uniqueArray(fc.record({ id: fc.constantFrom(...keys), descending: fc.boolean() }), {
      selector: ({ id }) => id,
    }),
  }),
  Is("filter", { text: fc.constantFrom("", "a", "b", "7") }),
  Is("type", { row: Choice, column: fc.nat(1), values: Values }),
  Is("paste", {
    row: Choice,
    block: fc.array(Values, { minLength: 1, maxLength: 3 }),
    isBad: fc.nat(4).map((n) => !n),
  }),
  Is("range", { key: fc.constantFrom("Delete", "Ctrl+d"), row: Choice, other: Choice }),
  Is("add", { at: Choice, values: Values }),
  Is("remove", { at: Choice }),
  Is("move", { at: Choice, to: Choice }),
  Is("change", { at: Choice, size: fc.nat(3) }),
  Is("step", { key: fc.constantFrom("Undo" as const, "Redo" as const) }),
);

const collator = new Intl.Collator(undefined, { numeric: true });

type Write = [item: IItem, key: "name" | "size", value: string | number];

class Model {
  sort: readonly ISortKey[] = [];
  text = "";
  /** All items in their order, and those of them that are shown. */
  order: IItem[] = [];
  shown: IItem[] = [];
  readonly held = new Set<IItem>();
  readonly steps = { Undo: [] as [Write, Write][][], Redo: [] as [Write, Write][][] };

  constructor(readonly items: IItem[]) {
    this.Arrange();
  }

  Arrange(): void {
    const Compare = (a: IItem, b: IItem, { id, descending }: ISortKey): number => {
      if (id === "name" && (!a.name || !b.name)) return +!a.name - +!b.name;
      return (descending ? -1 : 1) * (id === "name" ? collator.compare(a.name, b.name) : a.size - b.size);
    };
    const sorted = this.items.toSorted((a, b) => this.sort.map((key) => Compare(a, b, key)).find(Boolean) ?? 0);
    const stayed = this.order.filter((item) => this.items.includes(item));
    const order = this.sort.length ? sorted.filter((item) => !this.held.has(item)) : sorted;
    // A held row comes directly after as many of the rows that stayed as it did before.
    stayed.forEach((item, index) => {
      if (!order.includes(item))
        order.splice(order.indexOf(order.filter((other) => stayed.includes(other))[index - 1]!) + 1, 0, item);
    });
    this.order = order;
    this.shown = order.filter((item) => item.name.includes(this.text) || this.held.has(item));
  }

  Write(writes: Write[]): void {
    const step = writes
      .filter(([item, key, value]) => item[key] !== value)
      .map((write): [Write, Write] => [[write[0], write[1], write[0][write[1]]], write]);
    if (!step.length) return;
    this.steps.Redo = [step];
    this.Step("Redo");
  }

  Step(way: "Undo" | "Redo"): void {
    const step = this.steps[way].pop();
    if (!step) return;
    this.steps[way === "Undo" ? "Redo" : "Undo"].push(step);
    for (const [item, key, value] of step.map((pair) => pair[+(way === "Redo")]!))
      this.held.add(Object.assign(item, { [key]: value }));
  }
}

test("random sorts, filters, edits, pastes, outside changes and undos agree with plain arrays", () => {
  const property = fc.property(
    fc.array(Values, { maxLength: 7, size: "max" }),
    fc.array(Action, { maxLength: 24, size: "max" }),
    (first, actions) => {
      const Items = (): IItem[] => first.map((values, id) => ({ id, ...values }));
      const [model, list, history] = [new Model(Items()), new MutableList(Items()), new History()];
      const [sort, text] = [new MutableValue<readonly ISortKey[]>([]), new MutableValue("")];
      const options = { sort, history, filter: ({ name }: IItem) => name.includes(text.Value) };
      const table = Drive(Table(list, ({ id }) => id, [{ key: "name" }, { key: "size" }, { key: "id" }], options));
      let nextId = first.length;

      for (const action of actions) {
        const { shown, items } = model;
        const row = "row" in action ? action.row % shown.length : 0;
        const at = "at" in action ? action.at % items.length : 0;
        if (isNaN(row) || (isNaN(at) && action.kind !== "add")) continue;
        if (action.kind === "sort" || action.kind === "filter") {
          const before = JSON.stringify([model.sort, model.text]);
          if (action.kind === "sort")
            sort.Value = model.sort = action.sort.map(({ id, descending }) => ({ id, descending }));
          else text.Value = model.text = action.text;
          if (before === JSON.stringify([model.sort, model.text])) continue;
          model.held.clear();
          model.Arrange();
        } else if (action.kind === "type") {
          const key = Pick(keys, action.column);
          table.Click(row, action.column);
          table.Type(String(action.values[key]));
          table.Press("Enter");
          model.Write([[shown[row]!, key, action.values[key]]]);
        } else if (action.kind === "paste") {
          const { block, isBad } = action;
          const isRefused = isBad || row + block.length > shown.length;
          table.Click(row, 0);
          table.Paste(
            block.map(({ name, size }, i) => `${name}\t${isBad && i === block.length - 1 ? "?" : size}\r\n`).join(""),
          );
          expect(!!table.alert).toBe(isRefused);
          if (!isRefused)
            model.Write(block.flatMap((values, i) => keys.map((key): Write => [shown[row + i]!, key, values[key]])));
        } else if (action.kind === "range") {
          const other = action.other % shown.length;
          const range = shown.slice(Math.min(row, other), Math.max(row, other) + 1);
          const from = action.key === "Delete" ? { name: "", size: 0 } : row === other ? shown[row - 1] : range[0];
          table.Select(row, 0, other, 1);
          table.Press(action.key);
          if (from) model.Write(range.flatMap((item) => keys.map((key): Write => [item, key, from[key]])));
        } else if (action.kind === "step") {
          history[action.key]();
          model.Step(action.key);
          model.shown = model.order.filter((item) => item.name.includes(model.text) || model.held.has(item));
        } else {
          if (action.kind === "add") {
            items.splice(at || 0, 0, { id: nextId, ...action.values });
            list.Insert(at || 0, { id: nextId++, ...action.values });
          } else if (action.kind === "remove") {
            items.splice(at, 1);
            list.RemoveAt(at);
          } else if (action.kind === "move") {
            const to = action.to % items.length;
            if (to === at) continue;
            items.splice(to, 0, ...items.splice(at, 1));
            list.Move(at, to);
          } else {
            // An item that a step has changed is left alone: what an undo then does is the history's own matter.
            if (
              Object.values(model.steps)
                .flat(2)
                .some(([[item]]) => item === items[at])
            )
              continue;
            items[at]!.size = action.size;
            list.Set(at, Object.assign(list.Get(at), { size: action.size }));
          }
          model.Arrange();
        }
        expect(list.ToArray()).toEqual(items);
        expect([0, 1, 2].map((column) => table.Column(column))).toEqual(
          [...keys, "id" as const].map((key) => model.shown.map((item) => `${item[key]}`)),
        );
        expect(history.Position).toBe(model.steps.Undo.length);
      }
      table.shown.Dispose();
    },
  );
  Check(25, property);
}, 300_000);
