// Outside code that changes our nodes, as page translation and browser extensions do.
import { Batch, Mount } from "lithium-ts/Runtime";
import { Forest, View } from "./Forest";
import { Random } from "./Random";

function NodesIn(parent: Node): ChildNode[] {
  return [...parent.childNodes].flatMap((node) => [node, ...NodesIn(node)]);
}

function Font(...content: (Node | string)[]): Element {
  const font = document.createElement("font");
  font.append(...content);
  return font;
}

/** Replaces each text node with an element, as Chromium's translation does. */
export function Translate(parent: Node): void {
  for (const node of NodesIn(parent)) if (node instanceof Text) node.replaceWith(Font(node.data));
}

const meddlers: ((node: ChildNode) => unknown)[] = [
  (node) => node.remove(),
  (node) => node.replaceWith(Font(Font(node.textContent!))),
  (node) => node.replaceWith(node.cloneNode(true)),
  (node) => node.before(Font("added"), "added"),
  (node) => node.parentNode!.normalize(),
  (node) => node.parentNode!.append(node),
  (node) => (node instanceof Text ? node.splitText(node.length >> 1) : (node.textContent = "translated")),
  (node) => {
    const wrapper = Font();
    node.replaceWith(wrapper);
    wrapper.append(node);
  },
  Translate,
];

/** Changes a tree and meddles with its nodes in turn. Returns what went wrong. */
export function Meddle(seed: number): string[] {
  const random = new Random(seed);
  const forest = new Forest(random);
  const view = new View(forest);
  const faults: string[] = [];
  const onError = (error: unknown) => faults.push(`Seed ${seed}: ${(error as Error).stack ?? error}`);
  const container = document.body.appendChild(document.createElement("div"));
  // The others share the container: one is often empty, and one takes over the content of the portals.
  const [empty, tree, anchors] = [null, view.Tree(), null].map((child) => Mount(child, container, { onError }));

  const Change = () => forest.Change();
  const steps = [
    Change,
    Change,
    Change,
    () => Batch(() => [Change(), Change(), Change()]),
    () => random.Pick([container, ...container.querySelectorAll<HTMLElement>("b, div")]).click(),
    () => empty!.Update(random.Pick([null, [], "a", ["a", "b"]])),
    () => anchors!.Update(random.OneIn(3) && view.Anchors()),
    () => random.OneIn(4) && tree!.Update(random.OneIn(2) && view.Tree()),
  ];
  try {
    for (let step = 0; step < 40; step++) {
      const nodes = NodesIn(container);
      if (nodes.length) random.Pick(meddlers)(random.Pick(nodes));
      random.Pick<() => unknown>(steps)();
    }
    empty!.Update(null);
    empty!.Update("The end");
    if (!container.textContent.includes("The end")) faults.push(`Seed ${seed}: new content does not show.`);
    for (const root of [empty, tree, anchors]) root!.Dispose();
  } catch (error) {
    onError(error);
  }
  container.remove();
  view.caught.forEach(onError);
  if (view.cleanUps.some(({ runs }) => runs !== 1)) faults.push(`Seed ${seed}: a clean-up did not run once.`);
  return faults;
}
