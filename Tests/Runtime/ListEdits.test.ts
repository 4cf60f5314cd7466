import { Batch, MutableList, MutableValue, WithState, type IListEdit } from "lithium-ts/Runtime";
import { Show } from "../Support";

function After<T>(seen: IListEdit<T>): IListEdit<T>[] {
  const edits: IListEdit<T>[] = [];
  for (let edit = seen.Next; edit; edit = edit.Next) edits.push(edit);
  return edits;
}

test("the edits after a kept one bring a copy of the list up to date", () => {
  const list = new MutableList(["a", "b", "c"]);
  const copy = list.ToArray();
  const seen = list.LatestEdit;
  Batch(() => {
    list.AddRange(["d", "e"]);
    list.Insert(1, "f");
    list.Move(0, 3);
    list.Set(2, "g");
    list.Swap(0, 5);
    list.Remove("b");
  });

  for (const { Kind, Index, Count, To, Added } of After(seen)) {
    if (Kind === "splice") copy.splice(Index, Count, ...Added);
    else if (Kind === "move") copy.splice(To, 0, ...copy.splice(Index, 1));
    else [copy[Index], copy[To]] = [copy[To]!, copy[Index]!];
  }
  expect(copy).toEqual(["e", "g", "a", "d", "f"]);
  expect(list.ToArray()).toEqual(copy);
  expect(After(seen).at(-1)).toBe(list.LatestEdit);
});

test("a change of the whole list is a reset, and a call that changes nothing is no edit", () => {
  const list = new MutableList([2, 1, 3]);
  const seen = list.LatestEdit;
  list.Set(0, 2);
  list.Move(1, 1);
  list.AddRange([]);
  expect(list.LatestEdit).toBe(seen);

  list.Sort();
  list.RemoveAll((item) => item > 2);
  list.Replace([4]);
  list.Clear();
  expect(After(seen).map(({ Kind }) => Kind)).toEqual(["reset", "reset", "reset", "reset"]);
});

test("a body that reads the latest edit runs for an edit, and not for a change inside an item", () => {
  const item = new MutableValue(0);
  const list = new MutableList([item]);
  const kinds: string[] = [];
  Show(WithState(() => kinds.push(list.LatestEdit.Kind)));
  item.Value++;
  list.RemoveAt(0);
  expect(kinds).toEqual(["reset", "splice"]);
});
