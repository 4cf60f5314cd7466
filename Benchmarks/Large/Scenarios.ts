// Small changes to large things. Each should cost about the same at both of its sizes.
import { TreeView } from "lithium-ts/Layout";
import { Mount, MutableDictionary, MutableList, type Child } from "lithium-ts/Runtime";
import { Stress } from "../../Samples/SceneEditor/Model/Examples";
import { SceneEditor } from "../../Samples/SceneEditor/SceneEditor";
import { Workspace } from "../../Samples/SceneEditor/Workspace";

interface IScenario {
  readonly sizes: [small: number, large: number];
  /** What to mount, the change to time, and a text that the page must show after it. */
  Start(size: number): { view: Child; Change(turn: number): string };
}

interface INode {
  readonly id: number;
  readonly children?: MutableList<INode>;
}

/** A tree of `size` open rows, in branches of ten. */
function Tree(size: number) {
  let lastId = 0;
  const Leaf = (): INode => ({ id: ++lastId });
  const Branch = (): INode => ({ id: ++lastId, children: new MutableList(Array.from({ length: 9 }, Leaf)) });
  const top = new MutableList(Array.from({ length: size / 10 }, Branch));
  const open = new MutableDictionary<number, boolean>();
  const view = TreeView(
    top,
    ({ id }) => id,
    ({ children }) => children,
    ({ id }) => `Node ${id}.`,
    { open, initiallyOpen: true },
  ).WithStyle({ height: 600 });
  return { view, top, open, Leaf };
}

export const scenarios: Record<string, IScenario> = {
  "tree: open or close one branch": {
    sizes: [1000, 100_000],
    Start(size) {
      const { view, open } = Tree(size);
      return { view, Change: (turn) => (open.Set(1, turn % 2 > 0), `Node 1.Node ${turn % 2 ? 2 : 11}.`) };
    },
  },
  "tree: add one item to a branch": {
    sizes: [1000, 100_000],
    Start(size) {
      const { view, top, Leaf } = Tree(size);
      const { children } = top.Get(0);
      return { view, Change: () => (children!.Insert(0, Leaf()), `Node 1.Node ${children!.Get(0).id}.`) };
    },
  },
  "tree: add one item at the top": {
    sizes: [1000, 100_000],
    Start(size) {
      const { view, top, Leaf } = Tree(size);
      return { view, Change: () => (top.Insert(0, Leaf()), `Node ${top.Get(0).id}.`) };
    },
  },
  "scene editor: select one object": {
    sizes: [100, 10_000],
    Start(size) {
      const scene = Stress(size / 100);
      const workspace = new Workspace(scene);
      const Change = (turn: number): string => {
        const object = scene.children.Get(0).children.Get(turn % 20);
        workspace.Select([object]);
        return `Inspector${object.name.Value}`;
      };
      return { view: new SceneEditor(workspace), Change };
    },
  },
};

const RequestFrame = requestAnimationFrame.bind(window);
const NextFrame = () => new Promise((done) => RequestFrame(() => setTimeout(done)));

/** The times of some changes, in milliseconds. Each includes its layout, and what it draws in the next frame. */
export async function Measure(name: string, size: number, turns: number): Promise<number[]> {
  const { view, Change } = scenarios[name]!.Start(size);
  const root = Mount(view, document.body);
  const times: number[] = [];
  let time = 0;
  const Timed = <T>(action: () => T): T => {
    const start = performance.now();
    const result = action();
    void document.body.offsetHeight;
    time += performance.now() - start;
    return result;
  };
  window.requestAnimationFrame = (draw) => RequestFrame((now) => Timed(() => draw(now)));
  for (let i = 0; i < 3; i++) await NextFrame();
  for (let turn = 0; turn < turns; turn++) {
    time = 0;
    const text = Timed(() => Change(turn));
    if (!document.body.textContent.includes(text)) throw new Error(`"${name}" does not show "${text}".`);
    await NextFrame();
    times.push(time);
  }
  root.Dispose();
  return times;
}
