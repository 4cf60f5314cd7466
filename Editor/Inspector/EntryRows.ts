import { CloseIcon } from "../../Common";
import { RememberRef, type Child, type IComponent } from "../../Runtime";
import { EntryCell, type ICell } from "../Objects/Cells";
import { EntryKeys, GetEntry, HasEntry, RemoveEntry, SetEntry, type Keyed } from "../Objects/Collections";
import { IsObject } from "../Objects/Keys";
import { Describe } from "../Objects/Kinds";
import { ItemSchema } from "../Objects/Schema";
import type { Contents } from "./Contents";
import { FocusTool, ItemRow, Tool } from "./ItemRow";
import { NewKeyRow, UseNewItem } from "./NewItems";
import { Pages } from "./Pages";
import { UsePolled } from "./Polling";
import { IsFound } from "./Search";

/** The rows of the entries that all the maps or dictionaries have. */
export function EntryRows(contents: Contents<Keyed>): Child {
  const { row, values, host, IsEditable } = contents;
  const { session, label, search } = row;
  const { Translate } = session;
  const schema = ItemSchema(row.schema);
  const SharedKeys = (): unknown[] => EntryKeys(values[0]!).filter((key) => values.every((map) => HasEntry(map, key)));
  UsePolled(host.checks, SharedKeys);
  const keys = SharedKeys().filter((key) =>
    IsFound(search, key, Describe(key), GetEntry(values[0]!, key), schema, values),
  );
  const NewItem = UseNewItem(row, keys.length, () => GetEntry(values[0]!, keys.at(-1)));
  const keyType = RememberRef("string");
  if (keys.length) keyType.Value = typeof keys[0];

  const Entry = (index: number): IComponent => {
    const key = keys[index];
    const name = Describe(key) || '""';
    const Remove = ({ currentTarget }: MouseEvent): void => {
      FocusTool(currentTarget as Element, 0);
      contents.Change("Remove from {label}", (map) => RemoveEntry(map, key));
    };
    const CellOf = (value: Keyed, parent: ICell): ICell => new EntryCell(value, key, parent);
    return ItemRow(
      contents.Row({ key, label: name, schema, CellOf }, keys.length),
      ...(IsEditable ? [Tool(Remove, CloseIcon, Translate("Remove {label}", { label: `${label} ${name}` }))] : []),
    ).Id(IsObject(key) || typeof key === "symbol" || typeof key === "function" ? index : `${typeof key} ${name}`);
  };

  const canAdd = IsEditable && (keyType.Value === "string" || keyType.Value === "number");
  return [
    Pages(0, keys.length, keys, Entry),
    canAdd &&
      NewKeyRow(row, {
        name: Translate("New key"),
        isNumber: keyType.Value === "number",
        IsFree: (key) => !values.some((map) => HasEntry(map, key)),
        add: NewItem && ((key) => contents.Change("Add to {label}", (map) => SetEntry(map, key, NewItem()))),
      }),
  ];
}
