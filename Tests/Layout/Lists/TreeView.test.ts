import fc from "fast-check";
import { TreeView, type IListHandle, type ITreeViewOptions } from "lithium-ts/Layout";
import { MutableDictionary, MutableList, MutableValue } from "lithium-ts/Runtime";
import { Show } from "../../Support";
import { Click, Focused, Press, RowOf, Rows, Texts } from "./Support";

interface INode {
  name: string;
  children?: MutableList<INode>;
}

const Leaf = (name: string): INode => ({ name });
const Branch = (name: string, ...children: INode[]): INode => ({ name, children: new MutableList(children) });
const NameOf = (node: INode): string => node.name;
const Outline = (nodes: Iterable<INode>): string =>
  [...nodes].map(({ name, children }) => (children ? `${name}(${Outline(children)})` : name)).join(" ");

function ShowTree(options?: ITreeViewOptions<INode, string>) {
  const roots = new MutableList([Branch("a", Leaf("b"), Branch("c", Leaf("d"))), Leaf("e"), Branch("f")]);
  return { roots, shown: Show(TreeView(roots, NameOf, (node) => node.children, NameOf, options)) };
}

test("only an item with children is expandable, and each knows its level", () => {
  const { shown } = ShowTree({ initiallyOpen: (_, depth) => depth < 1 });
  const Describe = (row: Element): string =>
    [
      row.textContent,
      ...["level", "posinset", "setsize", "expanded"].map((name) => row.getAttribute(`aria-${name}`)),
    ].join();
  expect(Rows(shown).map(Describe)).toEqual(["a,1,1,3,true", "b,2,1,2,", "c,2,2,2,false", "e,1,2,3,", "f,1,3,3,"]);
});

test("Right opens and goes in, and Left goes out and closes", () => {
  const { shown } = ShowTree();
  Click(shown, "a");
  Press("ArrowRight", "ArrowRight", "ArrowRight");
  expect([Focused(), Texts(shown).join("")]).toEqual(["b", "abcef"]);
  Press("ArrowLeft", "ArrowLeft");
  expect([Focused(), Texts(shown).join("")]).toEqual(["a", "aef"]);
});

test("a click on the arrow opens without selecting, and with Alt opens all below", () => {
  const onSelectionChanged = jest.fn();
  const { shown } = ShowTree({ onSelectionChanged });
  shown.Find("[data-arrow]").dispatchEvent(new MouseEvent("click", { bubbles: true, altKey: true }));
  expect(Texts(shown).join("")).toBe("abcdef");
  expect(onSelectionChanged).not.toHaveBeenCalled();
});

test("what is open is bound both ways, and closing over the active row makes the parent active", () => {
  const open = new MutableDictionary<string, boolean>();
  const { shown } = ShowTree({ open });
  Click(shown, "a");
  Press("*", "ArrowDown");
  expect([...open]).toEqual([["a", true]]);
  open.Set("a", false);
  expect([Texts(shown).join(""), RowOf(shown, "a").tabIndex]).toEqual(["aef", 0]);
});

test("it follows the lists of children, open or closed", () => {
  const { shown, roots } = ShowTree();
  roots.Get(2).children!.Add(Leaf("g"));
  Click(shown, "f");
  Press("ArrowRight");
  roots.Get(2).children!.Add(Leaf("h"));
  expect(Texts(shown).join("")).toBe("aefgh");
});

test("ScrollTo opens an item's ancestors, and ignores an unknown id", () => {
  const handle = new MutableValue<IListHandle<string> | null>(null);
  const { shown } = ShowTree({ handle });
  handle.Value!.ScrollTo("nothing");
  expect(Texts(shown).join("")).toBe("aef");
  handle.Value!.ScrollTo("d");
  expect(Texts(shown).join("")).toBe("abcdef");
});

test("with hasChildren, the children of a closed item are not asked for", () => {
  const childrenOf = jest.fn((path: string) => [`${path}0`, `${path}1`]);
  Click(Show(TreeView(["r"], String, childrenOf, String, { hasChildren: () => true })), "r");
  Press("ArrowRight");
  expect(childrenOf.mock.calls).toEqual([["r"]]);
});

test("a tree 50,000 deep opens, and a cycle is an error that names the id", () => {
  const shown = Show(TreeView([0], Number, (n) => (n < 50_000 ? [n + 1] : null), String, { initiallyOpen: true }));
  Click(shown, "0");
  Press("End");
  expect(Focused()).toBe("50000");
  expect(() => Show(TreeView([0], Number, (n) => [(n + 1) % 3], String, { initiallyOpen: true }))).toThrow(
    "Duplicate id 0",
  );
});

test("Alt+Right moves into the sibling above, unless that is a leaf, and Alt+Left moves out", () => {
  const { shown, roots } = ShowTree({ reorderable: true, textOf: NameOf });
  Click(shown, "f");
  Press("Alt+ArrowRight");
  expect(Outline(roots)).toBe("a(b c(d)) e f()");
  Press("Alt+ArrowUp", "Alt+ArrowRight", "Alt+ArrowRight");
  expect(Outline(roots)).toBe("a(b c(d f())) e");
  expect([Focused(), shown.Find("[role=status]").textContent]).toEqual(["f", "Moved to 2 of 2 in c"]);
  Press("Alt+ArrowLeft");
  expect(Outline(roots)).toBe("a(b c(d) f()) e");
});

test("no run of keys loses an item, or the focus", () => {
  const keys = ["Down", "Up", "Left", "Right"].flatMap((key) =>
    ["", "Alt+", "Shift+", "Ctrl+"].map((held) => `${held}Arrow${key}`),
  );
  const Run = (pressed: string[]): void => {
    const { shown, roots } = ShowTree({ reorderable: true, selectionMode: "multiple", initiallyOpen: true });
    Click(shown, "c");
    Press(...pressed);
    expect(Outline(roots).match(/\w/g)!.sort().join("")).toBe("abcdef");
    expect(Rows(shown).filter((row) => row.tabIndex === 0)).toEqual([document.activeElement]);
    shown.Dispose();
  };
  fc.assert(fc.property(fc.array(fc.constantFrom(...keys, " "), { minLength: 10, maxLength: 25 }), Run), {
    seed: 4,
    numRuns: 40,
  });
});
