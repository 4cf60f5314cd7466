import type { IListEdit } from "../../Runtime";

/** The items that came into a list and those that went. One that was stored again is among both. */
export interface IChanges {
  readonly added: ReadonlySet<object>;
  readonly removed: ReadonlySet<object>;
}

/** Beyond this many changed items, it is quicker to go over the whole list. */
const MaxChanges = 100;

/** What the edits after one have done to a list, or nothing if that is much, or more than adding and removing. */
export function ChangesSince(since: IListEdit<object>, old: readonly object[]): IChanges | undefined {
  const [added, removed] = [new Set<object>(), new Set<object>()];
  const items = old.slice();
  let count = 0;
  for (let edit = since.Next; edit; edit = edit.Next) {
    count += edit.Count + edit.Added.length;
    if (edit.Kind !== "splice" || count > MaxChanges) return undefined;
    for (const item of items.splice(edit.Index, edit.Count, ...edit.Added)) if (!added.delete(item)) removed.add(item);
    for (const item of edit.Added) added.add(item);
  }
  return { added, removed };
}
