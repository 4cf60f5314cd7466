import { Batch, Mount } from "lithium-ts/Runtime";
import { Fire, Markup, NewContainer, Show } from "../Support";
import { Forest, View, type INode, type Site } from "./Forest";
import { Random, Seeds } from "./Random";

class Planted extends Error {}

const Flatten = (error: unknown): unknown[] =>
  error instanceof AggregateError ? error.errors.flatMap(Flatten) : [error];

/** Changes a tree while its code throws at random, and checks it after each calm. Returns where it threw. */
function Endure(seed: number, hasOnError: boolean): Site[] {
  const random = new Random(seed);
  const forest = new Forest(random);
  const sites: Site[] = [];
  const failed = new Set<INode>();
  const heard: unknown[] = [];
  const odds = random.Pick([3, 10, 40]);
  let isStormy = hasOnError;
  const view = new View(forest, (site, node) => {
    if (!isStormy || !random.OneIn(odds)) return;
    sites.push(site);
    if (site === "body" || site === "fallback") failed.add(node);
    throw new Planted(site);
  });
  const Attempt = (action: () => unknown): void => {
    try {
      action();
    } catch (error) {
      heard.push(error);
    }
  };
  const Hear = (event: ErrorEvent) => (event.preventDefault(), heard.push(event.error));
  window.addEventListener("error", Hear);

  const container = NewContainer();
  const root = Mount(view.Tree(), container, hasOnError ? { onError: (error) => heard.push(error) } : {});
  const Click = () => Fire(random.Pick([container, ...container.querySelectorAll("b, div")]), "click");
  const Change = () => forest.Change();
  const Several = () => Batch(() => [Change(), Change(), Change()]);
  const Retry = () => view.retries.pop()?.();

  for (let storm = 0; storm < 2; storm++) {
    isStormy = true;
    for (let step = 0; step < 15; step++) Attempt(random.Pick([Change, Change, Several, Click, Retry]));
    isStormy = false;
    // Only what failed renders again, so that a fault elsewhere is not painted over.
    for (const node of failed) node.nudge.Value++;
    failed.clear();
    while (view.retries.length) Retry();
    const fresh = Show(new View(forest).Tree());
    expect({ seed, markup: Markup(container) }).toEqual({ seed, markup: Markup(fresh.container) });
    fresh.Dispose();
  }

  isStormy = true;
  Attempt(() => root.Dispose());
  window.removeEventListener("error", Hear);
  expect({
    seed,
    nodes: container.childNodes.length,
    cleanUps: view.cleanUps.filter(({ runs }) => runs !== 1),
    otherErrors: [...heard, ...view.caught].flatMap(Flatten).filter((error) => !(error instanceof Planted)),
  }).toEqual({ seed, nodes: 0, cleanUps: [], otherErrors: [] });
  return sites;
}

test.each([
  ["with", true],
  ["without", false],
])("after random throws %s onError, the DOM equals a fresh mount and each clean-up ran once", (_, hasOnError) => {
  const sites = new Set(Seeds(60).flatMap((seed) => Endure(seed, hasOnError)));
  expect([...sites].sort().join()).toBe("body,clean-up,fallback,handler,lifecycle,manipulator,subscriber");
});

test("a Mount that throws at random leaves no node, and has run each clean-up once", () => {
  let failures = 0;
  for (const seed of Seeds(60)) {
    const random = new Random(seed);
    const view = new View(new Forest(random), (site) => {
      if (random.OneIn(40)) throw new Planted(site);
    });
    const container = NewContainer();
    try {
      Mount(view.Tree(), container).Dispose();
    } catch (error) {
      failures++;
      for (const each of Flatten(error)) expect(each).toBeInstanceOf(Planted);
    }
    const cleanUps = view.cleanUps.filter(({ runs }) => runs !== 1);
    expect({ seed, nodes: container.childNodes.length, cleanUps }).toEqual({ seed, nodes: 0, cleanUps: [] });
  }
  expect(failures).toBeGreaterThan(30);
});
