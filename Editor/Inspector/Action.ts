import { Button } from "../../Common";
import type { IComponent } from "../../Runtime";
import { BoxCell, PropertyCell } from "../Objects/Cells";
import { edits } from "../Objects/Changes";
import { IsFollowable } from "../History/Nested";
import { Edit, type EditCell } from "./Session";
import type { IRow } from "./Sorts";
import type { IWriting } from "./Writer";

/** A button that calls a function on the object that has it. What it assigns to that object's properties can be undone. */
export function Action(row: IRow, writing: IWriting): IComponent {
  const Call: EditCell = (cell, record) => {
    const place = cell instanceof BoxCell ? cell.parent : cell;
    const owner = place instanceof PropertyCell ? place.Container : undefined;
    if (owner) record(owner);
    for (const { value } of Object.values(Object.getOwnPropertyDescriptors(owner ?? {}))) {
      if (IsFollowable(value)) record(value);
    }
    const result = (cell.Value as () => unknown).call(owner);
    if (result instanceof Promise) void result.catch(writing.Fail).then(() => edits.NotifyChanged());
  };
  const onClick = (): void => writing.Attempt(() => Edit(row, row.label, Call));
  return Button(onClick, row.label, { disabled: row.isReadOnly }).WithStyle({ minWidth: 0 });
}
