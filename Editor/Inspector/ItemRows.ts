import { ArrowDownIcon, ArrowUpIcon, CloseIcon } from "../../Common";
import { Cache, MutableList, RememberRef, type Child, type IComponent } from "../../Runtime";
import { ItemCell, type ICell } from "../Objects/Cells";
import { CountOf, GetItem, IsTypedArray, SpliceItems, WriteItems, type Sequence } from "../Objects/Collections";
import { Ledger, type ISeat } from "../Objects/Ledger";
import { ChoiceValues } from "../Objects/Choices";
import { ItemSchema } from "../Objects/Schema";
import type { Contents } from "./Contents";
import { Grip } from "./Grip";
import { AddButton, FocusTool, ItemRow, Tool } from "./ItemRow";
import { NewKeyRow, UseNewItem } from "./NewItems";
import { Pages } from "./Pages";
import { UsePolled } from "./Polling";
import { IsFound } from "./Search";

/** Up to this length, a row keeps to its item when that moves. Beyond it, only the items on show are read. */
const MaxSeated = 1000;

/** The rows of the items that all the lists or sets have. */
export function ItemRows(contents: Contents<Sequence>): Child {
  const { row, values, host, IsEditable } = contents;
  const { session, label, search } = row;
  const { Translate } = session;
  const schema = ItemSchema(row.schema);
  const count = values.reduce((least, value) => Math.min(least, CountOf(value)), Infinity);
  const [ledgers, IdOf] = UseSeats(contents);
  UsePolled(host.checks, () =>
    ledgers.flatMap((ledger) => {
      ledger?.Sync();
      return ledger?.seats ?? [];
    }),
  );
  const NewItem = UseNewItem(row, count, () => GetItem(values[0]!, count - 1));
  const itemType = RememberRef<string | undefined>(undefined);
  itemType.Value = count ? typeof GetItem(values[0]!, 0) : (itemType.Value ?? typeof (row.schema.newItem ?? ""));

  const NameAt = (index: number): string => `${schema.label ?? ""} ${index}`.trim();
  const Item = (index: number): IComponent => {
    const cells = values.map((value, which) => {
      const ledger = ledgers[which];
      return new ItemCell(
        value,
        index,
        row.cells[which]!,
        ledger?.seats[index] && { ledger, seat: ledger.seats[index] },
      );
    });
    const CellOf = (_value: Sequence, _parent: ICell, which: number): ICell => cells[which]!;
    /** Changes each list at wherever the item is by then. */
    const ChangeAt = (name: string, change: (sequence: Sequence, at: number) => void): void =>
      contents.Change(name, (sequence, which) => {
        if (cells[which]!.Index >= 0) change(sequence, cells[which]!.Index);
      });
    const Move = (by: number, tool: Element): void => {
      const distance = Math.max(-index, Math.min(by, count - 1 - index));
      if (!distance) return;
      FocusTool(tool, distance);
      ChangeAt("Reorder {label}", (sequence, at) => MoveItem(sequence, at, at + distance));
    };
    const Remove = ({ currentTarget }: MouseEvent): void => {
      FocusTool(currentTarget as Element, index && index === count - 1 ? -1 : 0);
      ChangeAt("Remove from {label}", (sequence, at) => SpliceItems(sequence, at, 1, []));
    };
    const words = { label: `${label} ${index}` };
    const Step = (by: number) => (event: MouseEvent) => Move(by, event.currentTarget as Element);
    const tools = [
      Grip(Translate("Reorder {label}", words), Move),
      Tool(Step(-1), ArrowUpIcon, Translate("Move {label} up", words), index === 0),
      Tool(Step(1), ArrowDownIcon, Translate("Move {label} down", words), index === count - 1),
      Tool(Remove, CloseIcon, Translate("Remove {label}", words)),
    ];
    const shown = contents.Row({ key: index, label: NameAt(index), schema, CellOf }, count);
    return ItemRow(shown, ...(IsEditable ? tools : [])).Id(IdOf(index));
  };

  if (search.length) {
    const indices = Array.from({ length: Math.min(count, MaxSeated) }, (_, index) => index);
    const found = indices.filter((index) =>
      IsFound(search, index, NameAt(index), GetItem(values[0]!, index), schema, values),
    );
    return Pages(0, found.length, found, (position) => Item(found[position]!));
  }

  const Append = (make: (sequence: Sequence) => unknown): void =>
    contents.Change("Add to {label}", (sequence) => SpliceItems(sequence, CountOf(sequence), 0, [make(sequence)]));
  const Adder = (): Child => {
    const sets = values.filter((value) => value instanceof Set);
    const IsFree = (item: unknown): boolean => !sets.some((set) => set.has(item));
    if (schema.choices && (sets.length || !NewItem)) {
      const choices = ChoiceValues(schema.choices).filter(IsFree);
      return ItemRow(
        null,
        AddButton(row, () => Append(() => choices[0]), !choices.length),
      );
    }
    // A copy of a number or a text would be the same item to a set.
    if (sets.length && (itemType.Value === "string" || itemType.Value === "number")) {
      const add = (item: unknown): void => Append(() => item);
      return NewKeyRow(row, { name: Translate("New item"), isNumber: itemType.Value === "number", IsFree, add });
    }
    const Add = (): void => Append((sequence) => NewItem!(GetItem(sequence, CountOf(sequence) - 1)));
    return ItemRow(null, AddButton(row, Add, !NewItem));
  };
  return [Pages(0, count, undefined, Item), IsEditable && Adder()];
}

function MoveItem(sequence: Sequence, from: number, to: number): void {
  if (sequence instanceof MutableList) return sequence.Move(from, Math.max(0, Math.min(to, sequence.Count - 1)));
  const items = [...sequence];
  items.splice(Math.max(0, to), 0, ...items.splice(from, 1));
  WriteItems(sequence, items);
}

interface ISeats {
  readonly ledger: Ledger;
  /** The first seats have their positions as ids, so that rows stay open when another list takes this one's place. */
  readonly ids: WeakMap<ISeat, number>;
  nextId: number;
}

/** A state call: a ledger for each list whose rows keep to their items, and the id of the row at an index. */
function UseSeats({ row, values }: Contents<Sequence>): [(Ledger | undefined)[], (index: number) => number] {
  const known = Cache(() => new WeakMap<Sequence, ISeats>());
  const all = values.map((sequence, which) => {
    if (IsTypedArray(sequence) || row.cells[which]!.givesCopies || CountOf(sequence) > MaxSeated) return undefined;
    const seats = known.get(sequence) ?? { ledger: new Ledger(sequence), ids: new WeakMap(), nextId: 0 };
    known.set(sequence, seats);
    seats.ledger.Sync();
    for (const seat of seats.ledger.seats) if (!seats.ids.has(seat)) seats.ids.set(seat, seats.nextId++);
    return seats;
  });
  const [first] = all;
  // A range makes its rows when it is opened, by which time the ledger may have moved on.
  const ids = first?.ledger.seats.map((seat) => first.ids.get(seat)!);
  return [all.map((seats) => seats?.ledger), (index) => ids?.[index] ?? index];
}
