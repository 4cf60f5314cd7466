import fc from "fast-check";
import { TreeView, type IListHandle } from "lithium-ts/Layout";
import { Batch, MutableDictionary, MutableList, MutableValue } from "lithium-ts/Runtime";
import { Check, Choice, Pick, Shuffled } from "../../Properties/Check";
import { Show } from "../../Support";
import { Press, Rows } from "./Support";

interface INode {
  readonly id: MutableValue<number>;
  readonly name: MutableValue<string>;
  readonly children: MutableValue<MutableList<INode>>;
  /** Whether the view is given the children that pass the filter, in place of the list. */
  readonly isFiltered: boolean;
}

/** A tree, and all that decides which of its items are rows. */
class World {
  readonly top = new MutableList<INode>();
  readonly open = new MutableDictionary<number, boolean>();
  readonly hiddenLetter = new MutableValue("-");
  readonly openDepth = new MutableValue(4);
  #lastId = 0;

  NewId(): number {
    return ++this.#lastId;
  }

  /** `size` new items in all, with `width` siblings at most. */
  Grow(size: number, width: number): INode[] {
    const count = Math.min(size, width);
    return Array.from({ length: count }, (_, i) => {
      const id = this.NewId();
      return {
        id: new MutableValue(id),
        name: new MutableValue(Pick([..."abcd"], id)),
        children: new MutableValue(new MutableList(this.Grow(Math.floor((size - count + i) / count), width))),
        isFiltered: id % 3 === 0,
      };
    });
  }

  ChildrenOf({ children, isFiltered }: INode): Iterable<INode> {
    if (!isFiltered) return children.Value;
    return children.Value.ToArray().filter(({ name }) => name.Value !== this.hiddenLetter.Value);
  }

  /** The rows that there should be, worked out with no help from a view. */
  Expected(nodes: Iterable<INode> = this.top, depth = 0): { id: number; text: string }[] {
    return [...nodes].flatMap((node, index, { length }) => {
      const id = node.id.Value;
      const children = [...this.ChildrenOf(node)];
      const isOpen = this.open.Get(id) ?? depth < this.openDepth.Value;
      const text = [Label(node, index), depth + 1, index + 1, length, children.length ? isOpen : ""].join();
      return [{ id, text }, ...(isOpen ? this.Expected(children, depth + 1) : [])];
    });
  }
}

const Label = ({ id, name }: INode, index: number): string => `${id.Value} ${name.Value} ${index}`;
const All = (nodes: Iterable<INode>): INode[] => [...nodes].flatMap((node) => [node, ...All(node.children.Value)]);

function ShowWorld(world: World) {
  const selection = new MutableValue<number[]>([]);
  const handle = new MutableValue<IListHandle<number> | null>(null);
  const shown = Show(
    TreeView(
      world.top,
      (node) => node.id.Value,
      (node) => world.ChildrenOf(node),
      Label,
      {
        open: world.open,
        initiallyOpen: (_, depth) => depth < world.openDepth.Value,
        selectionMode: "multiple",
        selection,
        handle,
        // Few rows are in the DOM, which keeps the test quick.
        estimatedRowHeight: 100,
      },
    ),
  );
  const Describe = (row: Element): string =>
    [
      row.textContent,
      ...["level", "posinset", "setsize", "expanded"].map((name) => row.getAttribute(`aria-${name}`)),
    ].join();

  /** The ids of all rows, which Ctrl+A selects in order, their height, and the rows that are drawn around one. */
  function Look(around: number | undefined) {
    selection.Value = [];
    if (around !== undefined) {
      handle.Value!.Focus(around);
      handle.Value!.ScrollTo(around, { align: "center" });
      Press("Ctrl+a");
    }
    return { ids: selection.Value, height: shown.Find("[role=tree]").style.height, drawn: Rows(shown).map(Describe) };
  }
  return { Look, Dispose: shown.Dispose };
}

interface ITarget {
  readonly world: World;
  /** An item, the list that holds it, and its index there. */
  readonly node: INode;
  readonly list: MutableList<INode>;
  readonly index: number;
  readonly choice: number;
}

const edits = {
  add: ({ world, list, index, choice }) => list.Insert(index + (choice % 2), world.Grow(1, 1)[0]!),
  addInside: ({ world, node, choice }) => node.children.Value.AddRange(world.Grow(choice % 300, 1 + (choice % 97))),
  scatter: ({ world, list }) => world.Grow(70, 70).forEach((node, i) => list.Insert((i * 7) % list.Count, node)),
  remove: ({ list, index }) => list.RemoveAt(index),
  storeAgain: ({ node, list, index }) => list.Set(index, node),
  replaceWithCopy: ({ node, list, index }) => list.Set(index, { ...node }),
  move: ({ list, index, choice }) => list.Move(index, choice % list.Count),
  swap: ({ list, index, choice }) => list.Swap(index, choice % list.Count),
  shuffle: ({ list, choice }) => list.Replace(Shuffled(list.ToArray(), choice)),
  reparent({ world, node, list, index, choice }) {
    list.RemoveAt(index);
    const to = Pick([world.top, ...All(world.top).map(({ children }) => children.Value)], choice);
    to.Insert(choice % (to.Count + 1), node);
  },
  newList: ({ node }) => (node.children.Value = new MutableList(node.children.Value.ToArray().slice(1))),
  fold: ({ world, node, choice }) => world.open.Set(node.id.Value, choice % 2 > 0),
  forgetFold: ({ world, choice }) => world.open.Remove(Pick(world.open.Keys, choice)),
  forgetFolds: ({ world }) => world.open.Clear(),
  openDepth: ({ world, choice }) => (world.openDepth.Value = 1 + (choice % 5)),
  filter: ({ world, choice }) => (world.hiddenLetter.Value = Pick([..."abcd-"], choice)),
  rename: ({ node, choice }) => (node.name.Value = Pick([..."abcd"], choice)),
  newId: ({ world, node }) => (node.id.Value = world.NewId()),
  tradeIds({ world, node, choice }) {
    const other = Pick(All(world.top), choice);
    [node.id.Value, other.id.Value] = [other.id.Value, node.id.Value];
  },
} satisfies Record<string, (target: ITarget) => unknown>;

const Edit = fc.record({
  kind: fc.constantFrom(...(Object.keys(edits) as (keyof typeof edits)[])),
  parent: Choice,
  child: Choice,
  choice: Choice,
});

function Apply(
  world: World,
  { kind, parent, child, choice }: typeof Edit extends fc.Arbitrary<infer T> ? T : never,
): void {
  if (!world.top.Count) return world.top.AddRange(world.Grow(5, 2));
  const lists = [world.top, ...All(world.top).map(({ children }) => children.Value)].filter(({ Count }) => Count);
  const list = Pick(lists, parent);
  const index = child % list.Count;
  edits[kind]({ world, node: list.Get(index), list, index, choice });
}

test.each([
  { size: 8, runs: 20 },
  { size: 900, runs: 15 },
])("after any batches of edits, a tree of $size items has the rows of a fresh view", ({ size, runs }) => {
  const Batches = fc.array(fc.tuple(fc.array(Edit, { minLength: 1, maxLength: 5 }), Choice), {
    minLength: 4,
    maxLength: 10,
  });
  Check(
    runs,
    fc.property(fc.constantFrom(2, 6, 30, 400), Batches, (width, batches) => {
      const world = new World();
      world.top.AddRange(world.Grow(size, width));
      const view = ShowWorld(world);
      let around: number | undefined;
      for (const [batch, choice] of batches) {
        Batch(() => batch.forEach((edit) => Apply(world, edit)));
        const expected = world.Expected();
        around = expected.length ? Pick(expected, choice).id : undefined;
        const { ids, drawn } = view.Look(around);
        expect(ids.join()).toBe(expected.map(({ id }) => id).join());
        const first = expected.findIndex(({ text }) => text === drawn[0]);
        expect(drawn).toEqual(expected.slice(first, first + drawn.length).map(({ text }) => text));
      }
      const fresh = ShowWorld(world);
      expect(view.Look(around)).toEqual(fresh.Look(around));
      view.Dispose();
      fresh.Dispose();
    }),
  );
});
