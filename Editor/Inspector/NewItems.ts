import { ParseNumber, TextField } from "../../Fields";
import { Remember, RememberRef, WithState, type Child, type IComponent } from "../../Runtime";
import { OnKey } from "../../Utils";
import { NewItem } from "../Objects/Copy";
import { AddButton, ItemRow } from "./ItemRow";
import type { IRow } from "./Sorts";

/**
 * A state call: the function that makes a new item, if one can be made. It keeps the last item to copy, so that a
 * collection that was emptied can be added to.
 */
export function UseNewItem(
  { schema, ancestors }: IRow,
  count: number,
  last: () => unknown,
): ((like?: unknown) => unknown) | undefined {
  const model = RememberRef<unknown>(undefined);
  if (count) model.Value = last();
  if (schema.newItem === undefined && model.Value === undefined) return undefined;
  const holders = ancestors.map(({ value }) => value);
  return (like) => NewItem(schema, like ?? model.Value, holders);
}

interface INewKey {
  /** The name of the text box. */
  readonly name: string;
  readonly isNumber: boolean;
  IsFree(key: unknown): boolean;
  /** With none, nothing can be added. */
  readonly add: ((key: unknown) => void) | undefined;
}

/** A text box and a button that add what must be unique: the key of a map, or the item of a set. */
export function NewKeyRow(row: IRow, { name, isNumber, IsFree, add }: INewKey): IComponent {
  const Body = (): Child => {
    const text = Remember("");
    const key = isNumber ? ParseNumber(text.Value).Value : text.Value;
    const isValid = !!add && !!text.Value.trim() && key !== undefined && IsFree(key);
    const Add = (): void => {
      if (!isValid) return;
      add(key);
      text.Value = "";
    };
    const field = TextField(text, { label: name, hideLabel: true, placeholder: name }).Manipulate(OnKey("Enter", Add));
    return ItemRow(field, AddButton(row, Add, !isValid));
  };
  return WithState(Body, { name: "NewKey" });
}
