// Things that an app has many of. Each scenario shows `size` of them, and changes them all.
import { Text } from "lithium-ts/Common";
import { Box } from "lithium-ts/Layout";
import { Anchor, Link, Portal } from "lithium-ts/Portals";
import {
  Batch,
  CreateContext,
  Derive,
  Mount,
  MutableDictionary,
  MutableList,
  MutableValue,
  OnInit,
  ProvideContext,
  UseContext,
  WithState,
  type Child,
} from "lithium-ts/Runtime";
import { ForEach, If, Try } from "lithium-ts/Utils";

/** What to mount, what to do then, and the text that must result. */
type Scenario = (size: number) => [view: Child, change: () => unknown, text: string];

const Range = (size: number): number[] => Array.from({ length: size }, (_, i) => i);
const Many = (size: number, make: (i: number) => Child): Child =>
  Range(size).map((i) => WithState(() => make(i)).Id(i));
const Each = (size: number, action: (i: number) => unknown) => () => Range(size).forEach(action);
const Together = (size: number, action: (i: number) => unknown) => () => Batch(Each(size, action));
const Rows = (list: MutableList<number>): Child => ForEach(list, Number, (item) => Text(item % 10));
const Digits = (items: number[]): string => items.map((item) => item % 10).join("");

/** A scenario whose change is one value going from 0 to 1. */
const Flip =
  (view: (size: number, value: MutableValue<number>) => Child, text = (size: number) => "1".repeat(size)): Scenario =>
  (size) => {
    const value = new MutableValue(0);
    return [view(size, value), () => (value.Value = 1), text(size)];
  };

/** Nests one level for each 25 of the size, to stay within the limit on depth. */
function Nest(size: number, level: (inner: () => Child) => Child): Child {
  const Level = (left: number): Child => left > 0 && WithState(() => level(() => Level(left - 1)));
  return Level(size / 25);
}

const Depth = (size: number): string => "1".repeat(size / 25);
const context = CreateContext("Number", 0);

export const scenarios: Record<string, Scenario> = {
  "list: add one by one"(size) {
    const list = new MutableList<number>();
    return [Rows(list), Each(size, (i) => list.Add(i)), Digits(Range(size))];
  },
  "list: insert first, in a batch"(size) {
    const list = new MutableList<number>();
    return [Rows(list), Together(size, (i) => list.Insert(0, i)), Digits(Range(size).reverse())];
  },
  "list: remove one by one"(size) {
    const list = new MutableList(Range(size));
    return [Rows(list), Each(size, () => list.RemoveAt(0)), ""];
  },
  "list: remove every other"(size) {
    const list = new MutableList(Range(size));
    return [Rows(list), () => list.RemoveAll((i) => i % 2 > 0), Digits(Range(size).filter((i) => i % 2 === 0))];
  },
  "list: reverse"(size) {
    const list = new MutableList(Range(size));
    return [Rows(list), () => list.Sort((a, b) => b - a), Digits(Range(size).reverse())];
  },
  "list: select each row"(size) {
    const selected = new MutableValue(-1);
    const view = Many(size, (i) => Text(selected.Is(i) ? 1 : ""));
    return [view, Each(size, (i) => (selected.Value = i)), "1"];
  },
  "list: empty rows fill": Flip((size, value) => Many(size, () => If(value.Value > 0, () => Text(1)))),
  "list: rows stay empty": Flip(
    (size, value) => Many(size, () => value.Value > 0 && WithState(() => null)),
    () => "",
  ),
  "dictionary: fill in a batch"(size) {
    const dictionary = new MutableDictionary<number, number>();
    const view = WithState(() => ForEach(dictionary.Keys, Number, (key) => dictionary.Get(key)));
    return [view, Together(size, (i) => dictionary.Set(i, 1)), "1".repeat(size)];
  },
  "dictionary: set all, a reader each"(size) {
    const dictionary = new MutableDictionary(Range(size).map((i) => [i, 0]));
    return [Many(size, (i) => dictionary.Get(i)), Together(size, (i) => dictionary.Set(i, 1)), "1".repeat(size)];
  },
  "dictionary: of mutable values"(size) {
    const dictionary = new MutableDictionary(Range(size).map((i) => [i, new MutableValue(0)]));
    const view = WithState(() =>
      ForEach(
        dictionary,
        ([key]) => key,
        ([, value]) => value.Value,
      ),
    );
    return [view, Together(size, (i) => (dictionary.Get(i)!.Value = 1)), "1".repeat(size)];
  },
  "depth: elements": Flip((size, value) => Nest(size, (Inner) => Box(value.Value, Inner())), Depth),
  "depth: bodies alone": Flip((size, value) => Nest(size, (Inner) => [value.Value, Inner()]), Depth),
  "depth: Try": Flip((size, value) => Nest(size, (Inner) => Try(() => Box(value.Value, Inner()), String)), Depth),
  "contexts: readers": Flip((size, value) => {
    const readers = Many(size, () => UseContext(context));
    return WithState(() => (ProvideContext(context, value.Value), readers));
  }),
  "contexts: providers": Flip((size, value) =>
    Many(size, () => (ProvideContext(context, value.Value), WithState(() => UseContext(context)))),
  ),
  "contexts: nested": Flip(
    (size, value) =>
      Nest(size, (Inner) => {
        ProvideContext(context, value.Value);
        return Box(
          WithState(() => UseContext(context)),
          Inner(),
        );
      }),
    Depth,
  ),
  "portals: a link each": Flip((size, value) =>
    Range(size).map((i) => {
      const link = new Link();
      return WithState(() => [Portal(value.Value > 0 && Text(1), link), Anchor(link)]).Id(i);
    }),
  ),
  "portals: appear": Flip((size, value) => {
    const link = new Link();
    return [Anchor(link), Box(Many(size, () => value.Value > 0 && Portal(Text(1), link)))];
  }),
  "portals: fill one link": Flip((size, value) => {
    const link = new Link();
    return [Anchor(link), Many(size, () => Portal(value.Value > 0 && Text(1), link))];
  }),
  "portals: the anchor moves": Flip((size, value) => {
    const link = new Link();
    return [WithState(() => Anchor(link).Id(value.Value)), Many(size, () => Portal(Text(1), link))];
  }),
  "subscribers: of one value": Flip((size, value) =>
    Range(size).map((i) => {
      const heard = new MutableValue(0);
      return WithState(() => (OnInit(() => value.Subscribe(() => heard.Value++)), heard.Value)).Id(i);
    }),
  ),
  "subscribers: derived values": Flip((size, value) =>
    Range(size).map((i) => {
      const derived = Derive(() => value.Value);
      return WithState(() => derived.Value).Id(i);
    }),
  ),
  "subscribers: one reader of many"(size) {
    const values = Range(size).map(() => new MutableValue(0));
    const sum = Derive(() => values.reduce((total, { Value }) => total + Value, 0));
    return [WithState(() => sum.Value), Together(size, (i) => (values[i]!.Value = 1)), String(size)];
  },
};

/** Mounts a scenario off the page, so that no layout counts, and makes its change. Returns what disposes it. */
export function Start(name: string, size: number): () => void {
  const [view, change, text] = scenarios[name]!(size);
  const container = document.createElement("div");
  const root = Mount(Box(view), container);
  change();
  if (container.textContent !== text) throw new Error(`"${name}" shows the wrong text at size ${size}.`);
  return () => root.Dispose();
}
