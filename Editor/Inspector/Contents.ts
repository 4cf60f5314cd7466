import { ArrowDownIcon, ArrowUpIcon, CloseIcon, Element } from "../../Common";
import { TextField } from "../../Fields";
import { Remember, RememberRef, WithState, type Child, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { OnKey } from "../../Utils";
import { EntryCell, ItemCell, PropertyCell, type ICell } from "../Objects/Cells";
import { NewItem } from "../Objects/Clone";
import { SchemaOfKey, type IAnySchema } from "../Objects/Schema";
import {
  CanResize,
  CountOf,
  EntryKeys,
  GetEntry,
  HasEntry,
  IsObject,
  KeysOf,
  RemoveEntry,
  SetEntry,
  WriteItems,
  type Keyed,
  type Properties,
  type Sequence,
} from "../Objects/Shapes";
import { Pages } from "./Pages";
// After the fields and foldouts, whose rules its own must follow.
import { AddButton, ItemRow, MoveFocus, Tool } from "./ItemRow";
import { Edit, UsePolled, type IProperty } from "./Session";
import { Describe, LabelOf } from "./Sorts";

/** An object or collection on show. */
interface IContainer<T> {
  readonly property: IProperty;
  /** One for each inspected object. */
  readonly values: T[];
  /** The row of something inside it. */
  Row(
    key: unknown,
    label: string,
    schema: IAnySchema,
    count: number,
    cellOf: (value: T, parent: ICell) => ICell,
  ): IComponent;
  /** Changes each of the collections, as one step. */
  Change(name: string, change: (value: T) => void): void;
}

/** The rows inside an object or collection. */
export function Contents(
  property: IProperty,
  sort: "object" | "sequence" | "keyed",
  Property: (property: IProperty) => IComponent,
  attempt: (action: () => void) => void,
): IComponent {
  const { session, cells, path, label, ancestors, isReadOnly } = property;
  const values = cells.map((cell) => cell.Value as never);
  const inside = [...ancestors, { value: values[0], label }];
  const container: IContainer<never> = {
    property,
    values,
    Row: (key, label, schema, count, cellOf) =>
      Property({
        session,
        cells: cells.map((cell, index) => cellOf(values[index]!, cell)),
        path: [...path, key],
        label,
        schema,
        isReadOnly: isReadOnly || !!schema.readOnly,
        ancestors: inside,
        mayOpen: !ancestors.length && count <= 32,
      }),
    Change(name, change) {
      // Several objects may share one collection.
      const left = new Set(values);
      attempt(() =>
        Edit(property, session.Translate(name, { label }), (_, record, index) => {
          if (!left.delete(values[index]!)) return;
          record(values[index]!);
          change(values[index]!);
        }),
      );
    },
  };
  const Body = { object: PropertyRows, sequence: ItemRows, keyed: EntryRows }[sort];
  return WithState(() => Body(container), { name: `Contents of ${sort}` });
}

function PropertyRows({ property: { session, schema }, values, Row }: IContainer<Properties>): Child {
  const SharedKeys = (): string[] => {
    // A method is shown only if the schema names it.
    const named = Object.keys(schema.properties ?? {});
    const keys = [...new Set([...KeysOf(values[0]!), ...named])];
    return keys.filter((key) => !SchemaOfKey(schema, key).hidden && values.every((value) => key in value));
  };
  UsePolled(session, SharedKeys);
  const OrderOf = (key: string): number => SchemaOfKey(schema, key).order ?? 0;
  const keys = SharedKeys().sort((a, b) => OrderOf(a) - OrderOf(b));
  if (!keys.length) return Element("div", { class: emptyLook }, session.Translate("No properties"));
  return Pages(0, keys.length, keys, (index) => {
    const key = keys[index]!;
    const inner = SchemaOfKey(schema, key);
    const CellOf = (value: Properties, parent: ICell): ICell => new PropertyCell(value, key, parent);
    return Row(key, inner.label ?? LabelOf(key), inner, keys.length, CellOf).Id(key);
  });
}

function ItemRows({ property, values, Row, Change }: IContainer<Sequence>): Child {
  const { session, schema, label } = property;
  const { Translate } = session;
  const count = values.reduce((least, value) => Math.min(least, CountOf(value)), Infinity);
  const model = UseModel(property, count, () => ItemCell(values[0]!, count - 1, property.cells[0]!).Value);
  const isEditable = CanEdit(property, values);
  const Rearrange = (name: string, change: (items: unknown[]) => unknown): void =>
    Change(name, (sequence) => {
      const items = [...sequence];
      change(items);
      WriteItems(sequence, items);
    });

  const Item = (index: number): IComponent => {
    const name = `${schema.items?.label ?? ""} ${index}`.trim();
    const row = Row(index, name, schema.items ?? {}, count, (value, parent) => ItemCell(value, index, parent));
    const words = { label: `${label} ${index}` };
    const Move = (by: number) => (event: MouseEvent) => {
      Rearrange("Reorder {label}", (items) => items.splice(index + by, 0, ...items.splice(index, 1)));
      MoveFocus(event, by);
    };
    const Remove = (event: MouseEvent): void => {
      Rearrange("Remove from {label}", (items) => items.splice(index, 1));
      if (index === count - 1) MoveFocus(event, index ? -1 : 1);
    };
    const tools = [
      Tool(Move(-1), ArrowUpIcon, Translate("Move {label} up", words), index === 0),
      Tool(Move(1), ArrowDownIcon, Translate("Move {label} down", words), index === count - 1),
      Tool(Remove, CloseIcon, Translate("Remove {label}", words)),
    ];
    return ItemRow(row, ...(isEditable ? tools : [])).Id(index);
  };
  const Add = (): void =>
    Rearrange("Add to {label}", (items) => items.push(NewItem(schema, items.at(-1) ?? model.value)));
  const canAdd = isEditable && !(values[0] instanceof Set);
  return [Pages(0, count, undefined, Item), canAdd && ItemRow(null, AddButton(property, Add, !model.isKnown))];
}

function EntryRows({ property, values, Row, Change }: IContainer<Keyed>): Child {
  const { session, schema, label } = property;
  const { Translate } = session;
  const SharedKeys = (): unknown[] => EntryKeys(values[0]!).filter((key) => values.every((map) => HasEntry(map, key)));
  UsePolled(session, SharedKeys);
  const keys = SharedKeys();
  const model = UseModel(property, keys.length, () => GetEntry(values[0]!, keys.at(-1)));
  const keyType = RememberRef("string");
  if (keys.length) keyType.Value = typeof keys[0];
  const text = Remember("");
  const isEditable = CanEdit(property, values);

  const Entry = (index: number): IComponent => {
    const key = keys[index];
    const name = Describe(key) || '""';
    const Remove = (event: MouseEvent): void => {
      Change("Remove from {label}", (map) => RemoveEntry(map, key));
      MoveFocus(event, 1);
    };
    return ItemRow(
      Row(key, name, schema.items ?? {}, keys.length, (value, parent) => EntryCell(value, key, parent)),
      ...(isEditable ? [Tool(Remove, CloseIcon, Translate("Remove {label}", { label: `${label} ${name}` }))] : []),
    ).Id(IsObject(key) || typeof key === "symbol" || typeof key === "function" ? index : `${typeof key} ${name}`);
  };

  const NewEntry = (): Child => {
    const key = keyType.Value === "number" ? Number(text.Value) : text.Value;
    const isValid = !!text.Value.trim() && !Number.isNaN(key) && !values.some((map) => HasEntry(map, key));
    const Add = (): void => {
      if (!isValid || !model.isKnown) return;
      Change("Add to {label}", (map) => SetEntry(map, key, NewItem(schema, model.value)));
      text.Value = "";
    };
    const name = Translate("New key");
    const field = TextField(text, { label: name, hideLabel: true, placeholder: name }).Manipulate(OnKey("Enter", Add));
    return ItemRow(field, AddButton(property, Add, !isValid || !model.isKnown));
  };
  const canAdd = isEditable && (keyType.Value === "string" || keyType.Value === "number");
  return [Pages(0, keys.length, keys, Entry), canAdd && WithState(NewEntry, { name: "NewEntry" })];
}

const CanEdit = ({ isReadOnly, schema }: IProperty, values: (Sequence | Keyed)[]): boolean =>
  !isReadOnly && !schema.fixed && values.every(CanResize);

/** A state call: what a new item is copied from. It is kept, so that a collection that was emptied can be added to. */
function UseModel({ schema }: IProperty, count: number, last: () => unknown): { value: unknown; isKnown: boolean } {
  const model = RememberRef<unknown>(undefined);
  if (count) model.Value = last();
  return { value: model.Value, isKnown: schema.newItem !== undefined || model.Value !== undefined };
}

const emptyLook = BaseSheet({ color: Theme.Muted, lineHeight: Theme.RowHeight });
