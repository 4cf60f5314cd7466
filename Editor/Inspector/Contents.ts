import { AddIcon, ArrowDownIcon, ArrowUpIcon, Button, CloseIcon, Element, Icon } from "../../Common";
import { TextField } from "../../Fields";
import { Foldout } from "../../Layout";
import { AfterUpdate, Remember, RememberRef, WithState, type Child, type IComponent } from "../../Runtime";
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
import { Edit, UsePolled, type IProperty } from "./Session";
import { Describe, LabelOf } from "./Sorts";

/** The most rows in one foldout. More are grouped in ranges, which are made only when opened. */
const PageSize = 100;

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

/** The rows from `start` to `end`, in as many levels of ranges as it takes. */
function Pages(start: number, end: number, keys: unknown[] | undefined, Row: (index: number) => IComponent): Child {
  if (end - start <= PageSize) return Array.from({ length: end - start }, (_, offset) => Row(start + offset));
  let size = PageSize;
  while (size * PageSize < end - start) size *= PageSize;
  return Array.from({ length: Math.ceil((end - start) / size) }, (_, page) => {
    const from = start + page * size;
    const to = Math.min(from + size, end);
    const header = [from, to - 1].map((index) => (keys ? Describe(keys[index]) : index)).join(" … ");
    return Foldout(header, () => Pages(from, to, keys, Row)).Id(`range ${size} ${from}`);
  });
}

const ItemRow = (row: Child, ...tools: IComponent[]): IComponent =>
  Element(
    "div",
    {
      class: itemLook,
      "data-item": "",
      style: { "--li-item-tools": `${tools.length && tools.length * tool.width + 4}px` },
    },
    row,
    tools.length > 0 && Element("div", { "data-tools": "" }, ...tools),
  );

const Tool = (onClick: (event: MouseEvent) => void, icon: string, label: string, disabled = false): IComponent =>
  Button(onClick, Icon(icon, { size: 12 }), { label, disabled, variant: "ghost" }).WithStyle(tool);

const AddButton = ({ session, label }: IProperty, onClick: () => void, disabled: boolean): IComponent =>
  Button(onClick, Icon(AddIcon), { label: session.Translate("Add to {label}", { label }), disabled });

/** Sends the focus to the same button of the next or previous row, so that the keyboard stays with a moved item. */
function MoveFocus({ currentTarget }: MouseEvent, by: number): void {
  const tools = (currentTarget as Element).parentElement!;
  const position = [...tools.children].indexOf(currentTarget as Element);
  const row = tools.parentElement![by < 0 ? "previousElementSibling" : "nextElementSibling"];
  AfterUpdate(() => {
    const buttons = [...(row?.lastElementChild?.children ?? [])] as HTMLButtonElement[];
    [buttons[position], ...buttons].find((button) => button && !button.disabled)?.focus();
  });
}

const tool = { width: 18, minWidth: 0, padding: 0, color: Theme.Muted };

const itemLook = BaseSheet({
  display: "grid",
  gridTemplateColumns: "minmax(0,1fr) auto",
  alignItems: "start",
  columnGap: Theme.Gap,
  flex: "none",
  "&>*": { gridArea: "1/1" },
  "&>[data-tools]": { gridArea: "1/2", display: "flex" },
  // A field or foldout takes the whole width, so that controls stay in one column, and leaves room for the tools.
  "&>:has(>[data-field],>*>*>[aria-expanded])": { gridColumn: "1/3" },
  "&>*>[data-field]>:not([data-label]),&>*>*>:has(>[aria-expanded])": {
    width: "calc(100% - var(--li-item-tools))",
  },
});

const emptyLook = BaseSheet({ color: Theme.Muted, lineHeight: Theme.RowHeight });
