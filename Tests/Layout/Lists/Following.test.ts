import { TreeView } from "lithium-ts/Layout";
import { Batch, MutableDictionary, MutableList, MutableValue, Track } from "lithium-ts/Runtime";
import { RenderToString } from "lithium-ts/Server";
import { Show } from "../../Support";
import { Texts } from "./Support";

const TreeOf = (top: Iterable<string>, childrenOf: (name: string) => Iterable<string> | undefined) =>
  TreeView(top, String, childrenOf, String, { initiallyOpen: true, hasChildren: () => true });

/** A mutable value of an app's own, which shows who listens to it. */
function Store() {
  const listeners = new Set<() => void>();
  function Subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }
  return { listeners, Subscribe };
}

test("arrays that were edited in place show when a value that childrenOf reads says so", () => {
  const top = ["a"];
  const children = ["b"];
  const version = new MutableValue(0);
  const shown = Show(
    TreeOf(top, (name) => {
      version.Value;
      return name === "a" ? children : undefined;
    }),
  );
  top.push("d");
  children.push("c");
  version.Value++;
  expect(Texts(shown).join("")).toBe("abcd");
});

test("childrenOf may load the children as it is asked for them", () => {
  const loaded = new MutableValue<string[] | undefined>(undefined);
  const shown = Show(
    TreeOf(["a"], (name) => {
      if (name !== "a") return undefined;
      const children = loaded.Value;
      if (!children) loaded.Value = ["b"];
      return children;
    }),
  );
  expect(Texts(shown).join("")).toBe("ab");
});

test("two views follow one dictionary of what is open", () => {
  const open = new MutableDictionary<string, boolean>();
  const views = [0, 1].map(() =>
    Show(TreeView(["a"], String, (name) => (name === "a" ? ["b"] : null), String, { open })),
  );
  open.Set("a", true);
  expect(views.map((shown) => Texts(shown).join(""))).toEqual(["ab", "ab"]);
  open.Clear();
  expect(views.map((shown) => Texts(shown).join(""))).toEqual(["a", "a"]);
});

test("an edit that repeats the id of a far row is an error, unless that row leaves in the same batch", () => {
  const last = new MutableList(["x"]);
  const top = new MutableList(Array.from({ length: 1000 }, (_, i) => String(i)));
  const shown = Show(TreeOf(top, (name) => (name === "500" ? last : undefined)));
  Batch(() => {
    top.Insert(0, "x");
    last.Clear();
  });
  expect(Texts(shown)[0]).toBe("x");
  expect(() => top.Insert(0, "700")).toThrow('Duplicate id "700" in a TreeView');
});

test("after an error in childrenOf, the next change brings the view up to date", () => {
  const isBroken = new MutableValue(false);
  const top = new MutableList(["a"]);
  const shown = Show(
    TreeOf(top, () => {
      if (isBroken.Value) throw new Error("Broken");
      return undefined;
    }),
  );
  const Break = (): void => {
    top.Add("b");
    isBroken.Value = true;
  };
  expect(() => Batch(Break)).toThrow("Broken");
  isBroken.Value = false;
  expect(Texts(shown).join("")).toBe("ab");
});

describe("a view stops listening to what childrenOf read", () => {
  function Listening(top: Iterable<string>) {
    const store = Store();
    const view = TreeOf(top, () => {
      Track(store);
      return undefined;
    });
    return { view, listeners: store.listeners };
  }

  test("when the rows go", () => {
    const top = new MutableList(["a"]);
    const { view, listeners } = Listening(top);
    Show(view);
    expect(listeners.size).toBe(1);
    top.Clear();
    expect(listeners.size).toBe(0);
  });

  test("when it is destroyed", () => {
    const { view, listeners } = Listening(["a"]);
    Show(view).Dispose();
    expect(listeners.size).toBe(0);
  });

  test("when its first render fails", () => {
    const { view, listeners } = Listening(["a", "a"]);
    expect(() => Show(view)).toThrow("Duplicate id");
    expect(listeners.size).toBe(0);
  });

  test("when it has been rendered on a server", () => {
    const { view, listeners } = Listening(["a"]);
    expect(RenderToString(view)).toContain("treeitem");
    expect(listeners.size).toBe(0);
  });
});
