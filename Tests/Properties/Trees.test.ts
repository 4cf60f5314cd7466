import fc from "fast-check";
import { Batch, Mount, WithState, type Child } from "lithium-ts/Runtime";
import { Markup, NewContainer, WatchMoves } from "../Support";
import { Check } from "./Check";
import { Advance, All, Expected, ExpectedMarkup, type IExpected, type IInstance } from "./Trees/Model";
import { Scene } from "./Trees/Scene";
import { Apply, Copy, Edit, IsBody, Repair, Top, type IEdit, type INode } from "./Trees/Tree";

const Nested = (depth: number, child: Child): Child => (depth ? WithState(() => Nested(depth - 1, child)) : child);
const Ascending = (numbers: number[]) => numbers.toSorted((a, b) => a - b);

function FreshMarkup(tree: INode): string {
  const container = document.createElement("div");
  const root = Mount(new Scene().Describe(tree.children[0]!), container);
  const markup = Markup(container);
  root.Dispose();
  return markup;
}

function ExpectSameNodes(expected: IExpected[], nodes: Node[]): void {
  expected.forEach(({ instance, children }, i) => {
    if (instance.kind !== "text" && (instance.dom ??= nodes[i]) !== nodes[i]) {
      throw new Error(`A ${instance.kind} that should have been kept was made again.`);
    }
    ExpectSameNodes(children, [...nodes[i]!.childNodes]);
  });
}

function Run(top: INode, batches: IEdit[][], depth: number): void {
  const tree: INode = { kind: "list", value: 0, children: [Copy(top)] };
  Repair(tree, () => {});
  const model: IInstance = { kind: "list", node: tree, children: [] };
  const scene = new Scene();
  const Content = () => Nested(depth, scene.Describe(tree.children[0]!));
  const container = NewContainer();
  container.append("before");
  const root = Mount(Content(), container);
  container.append("after");
  let known = 0;

  const Verify = (): boolean => {
    const isCalm = Advance(model);
    const expected = Expected(model);
    const markup = expected.map(ExpectedMarkup).join("");
    // Only an empty root may keep a marker.
    const Bare = (text: string) => (markup ? text : text.replace('""', ""));
    expect(Bare(FreshMarkup(tree))).toBe(markup);
    expect(Bare(Markup(container))).toBe(`"before"${markup}"after"`);
    ExpectSameNodes(expected, [...container.childNodes].slice(1));

    const bodies = All(model).filter(IsBody);
    const serials = bodies.map(({ node }) => scene.serials.get(node)!);
    expect(serials.map((serial) => (serial > known ? "new" : serial))).toEqual(bodies.map((b) => b.serial ?? "new"));
    bodies.forEach((body, i) => (body.serial = serials[i]));
    known = scene.count;

    expect(Ascending(scene.inits)).toEqual(Ascending([...serials, ...scene.cleanUps]));
    const runs = scene.runs.splice(0);
    expect(runs).toEqual([...new Set(runs)].filter((serial) => serials.includes(serial)));
    return isCalm;
  };

  try {
    Verify();
    for (const edits of batches) {
      const { moved, fewest } = WatchMoves(container, () =>
        Batch(() => {
          const changed = new Set<INode>();
          for (const edit of edits) Apply(tree, edit, (owner) => changed.add(owner));
          for (const owner of changed) owner === tree ? root.Update(Content()) : scene.Touch(owner);
        }),
      );
      // Moves are fewest group by group, which is fewest of all where just one group has changed.
      if (Verify() && edits.length === 1) expect(moved.length).toBe(fewest);
    }
  } finally {
    root.Dispose();
    container.remove();
  }
  expect(Markup(container)).toBe('"before""after"');
  expect(Ascending(scene.cleanUps)).toEqual(Ascending(scene.inits));
}

const Batches = (maxLength: number) =>
  fc.array(fc.array(Edit, { minLength: 1, maxLength }), { minLength: 1, maxLength: 10 });

describe("a random tree shows what a fresh mount does, keeps the right state, moves least and cleans up once", () => {
  test("after each single edit", () => {
    Check(150, fc.property(Top, Batches(1), fc.constant(0), Run));
  });

  test("after each batch of edits", () => {
    Check(100, fc.property(Top, Batches(5), fc.constant(0), Run));
  });

  test("deep under other bodies", () => {
    Check(60, fc.property(Top, Batches(3), fc.integer({ min: 28, max: 33 }), Run));
  });
});
