import { ListView, TreeView } from "lithium-ts/Layout";
import { Batch, MutableDictionary, MutableList, MutableValue } from "lithium-ts/Runtime";
import { Show } from "../../Support";
import { Texts } from "./Support";

interface INode {
  readonly id: MutableValue<number>;
  readonly children: MutableList<INode>;
}

/** A tree of `size` open rows in branches of ten, which counts the calls of every function that it is given. */
function ShowTree(size: number) {
  let lastId = 0;
  let calls = 0;
  const Node = (count = 0): INode => ({
    id: new MutableValue(++lastId),
    children: new MutableList(Array.from({ length: count }, () => Node())),
  });
  const Counted =
    <T>(read: (node: INode) => T) =>
    (node: INode): T => {
      calls++;
      return read(node);
    };
  const top = new MutableList(Array.from({ length: size / 10 }, () => Node(9)));
  const open = new MutableDictionary<number, boolean>();
  const IdOf = Counted(({ id }) => id.Value);
  const ChildrenOf = Counted(({ children }) => children);
  const shown = Show(TreeView(top, IdOf, ChildrenOf, IdOf, { open, initiallyOpen: Counted(() => true) }));
  function CallsIn(action: () => void): number {
    calls = 0;
    Batch(action);
    return calls;
  }
  return { top, open, shown, Node, CallsIn };
}

const edits: Record<string, (tree: ReturnType<typeof ShowTree>) => void> = {
  "closing a branch": ({ open }) => open.Set(1, false),
  "adding an item to a branch": ({ top, Node }) => top.Get(0).children.Insert(0, Node()),
  "adding an item at the top": ({ top, Node }) => top.Insert(0, Node()),
  "removing a branch": ({ top }) => top.RemoveAt(0),
  "moving a branch to the end": ({ top }) => top.Move(0, top.Count - 1),
  "changing an id": ({ top }) => (top.Get(0).id.Value = -1),
};

/** A group of rows that are tracked together, the few that were read last, and those in the DOM, at three calls each. */
const MostCalls = 3 * (128 + 128 + 40);

test.each(Object.keys(edits))("%s reads only a few of 10,000 rows", (name) => {
  const tree = ShowTree(10_000);
  const before = Texts(tree.shown);
  expect(tree.CallsIn(() => edits[name]!(tree))).toBeLessThan(MostCalls);
  expect(Texts(tree.shown)).not.toEqual(before);
});

test("opening a branch reads only a few rows, however many items the dictionary mentions", () => {
  const { open, shown, CallsIn } = ShowTree(10_000);
  Batch(() => {
    for (let id = 1; id <= 10_000; id++) open.Set(id, id > 1);
  });
  expect(CallsIn(() => open.Set(1, true))).toBeLessThan(MostCalls);
  expect(Texts(shown).slice(0, 2)).toEqual(["1", "2"]);
});

test("edits grow no dearer as they add up", () => {
  const { top, Node, CallsIn } = ShowTree(10_000);
  for (let i = 0; i < 150; i++) {
    expect(CallsIn(() => top.Get((i * 37) % 1000).children.Add(Node()))).toBeLessThan(MostCalls);
  }
});

test("adding to a long list reads only a few of its items", () => {
  const items = new MutableList(Array.from({ length: 10_000 }, (_, i) => i));
  const idOf = jest.fn(Number);
  Show(ListView(items, idOf, String));
  idOf.mockClear();
  items.Insert(5000, -1);
  expect(idOf.mock.calls.length).toBeLessThan(MostCalls / 3);
});
