import fc from "fast-check";
import { ExportPreset, History, ImportPreset, PresetError } from "lithium-ts/Editor";
import { DefineThreeTypes } from "lithium-ts/Three";
import * as THREE from "three";
import { Check, Choice, Pick, Shuffled } from "./Check";
import { Bands, jammed, Valve } from "./Graphs/Classes";
import { AnyEdit, Apply, Inspect, SetItems, TargetOf, type Edit } from "./Graphs/Edits";
import { AnyGraph, Build, type Graph } from "./Graphs/Graph";
import { Contents, Identities, IsKeyed, IsList, IsPlain, ObjectsIn, SharedPaths, SlotsOf } from "./Graphs/Oracle";

// three.js warns when a deprecated accessor is read.
beforeAll(() => THREE.setConsoleFunction(() => {}));

const AnyEdits = fc.array(AnyEdit, { maxLength: 5 });

/** Answers whether the action went through. Any other error than the one that is allowed fails the test. */
function Succeeds(action: () => unknown, IsAllowed: (error: Error) => boolean): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if (!IsAllowed(error as Error)) throw error;
    return false;
  }
}

const IsCrossing = ({ message }: Error) => message === "The ends would cross.";
const IsPresetError = (error: Error) => error instanceof PresetError;

function Edited(graph: Graph, edits: Edit[]): object {
  const root = Build(graph);
  for (const edit of edits) Succeeds(() => Apply(root, edit), IsCrossing);
  return root;
}

/** Only a cycle may stop an export. */
function Exported(root: object, skipped: string[] = []): string | undefined {
  let text: string | undefined;
  Succeeds(
    () => (text = ExportPreset(root, { onSkipped: ({ Path }) => skipped.push(Path) })),
    ({ message }) => message.includes("leads back") && [...Contents(root).values()].includes("a cycle"),
  );
  return text;
}

const AnyAction = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant("record"), fc.array(AnyEdit, { minLength: 1, maxLength: 3 })) },
  { weight: 1, arbitrary: fc.tuple(fc.constant("inspect"), AnyEdit) },
  { weight: 2, arbitrary: fc.tuple(fc.constant("import"), AnyEdits, fc.boolean()) },
  { weight: 2, arbitrary: fc.tuple(fc.constant("outside"), Choice, Choice) },
  { weight: 3, arbitrary: fc.tuple(fc.constant("Undo"), fc.boolean()) },
  { weight: 2, arbitrary: fc.tuple(fc.constant("Redo"), fc.boolean()) },
);

function UndoesAll(graph: Graph, isFollowed: boolean, actions: any[][]): void {
  const [root, history] = [Build(graph), new History()];
  const Now = (withForeign: boolean) => Identities(ObjectsIn(root), withForeign);
  /** The state at each position of the history, but for what came from outside. */
  const states = [Now(false)];
  const foreign: [holder: object, name: string][] = [];
  /** The lists that a `Bands` has had, and that an undo may give back to it. */
  const owned = new Set<unknown>();
  if (isFollowed) history.Follow(root, { deep: true });

  /** An action is one step or none. One that fails changes nothing. */
  function Step(action: () => unknown, IsAllowed: (error: Error) => boolean): void {
    const [before, { Position, Steps }] = [Now(true), history];
    if (!Succeeds(action, IsAllowed) || history.Position === Position) {
      expect([Now(true), history.Position, history.Steps]).toEqual([before, Position, Steps]);
    } else {
      expect(history.Position).toBe(Position + 1);
      states.splice(Position + 1, Infinity, Now(false));
    }
  }

  function Move(call: "Undo" | "Redo"): void {
    const [before, { Position }] = [Now(true), history];
    const IsJam = ({ message }: Error) => message.includes("It is jammed.");
    if (Succeeds(() => history[call](), IsJam)) expect(Now(false)).toEqual(states[history.Position]);
    else expect([Now(true), history.Position]).toEqual([before, Position]);
  }

  const Jam = () => ObjectsIn(root).forEach((each) => each instanceof Valve && jammed.add(each));

  for (const [name, first, second] of actions) {
    for (const each of ObjectsIn(root)) if (each instanceof Bands) owned.add(each.levels);
    if (name === "record") {
      const Change = (edit: Edit) => (history.Record(TargetOf(root, edit)), Apply(root, edit));
      Step(() => history.Transaction("Edit", () => first.forEach(Change)), IsCrossing);
    } else if (name === "inspect") {
      Step(
        () => Inspect(root, first, history),
        () => false,
      );
    } else if (name === "import") {
      const text = Exported(Edited(graph, first));
      if (second) Jam();
      if (text) Step(() => ImportPreset(root, text, { history }), IsPresetError);
    } else if (name === "outside") {
      const holders = ObjectsIn(root).filter((each) => IsList(each) || IsKeyed(each) || IsPlain(each));
      const holder = Pick(
        holders.filter((each) => !owned.has(each) && !Object.isFrozen(each) && !(isFollowed && "Subscribe" in each)),
        first,
      );
      const name = `foreign${foreign.length}`;
      if (IsList(holder)) SetItems(holder, [...holder].toSpliced(second % 4, 0, name));
      else if (IsPlain(holder)) holder[name] = 1;
      else holder[holder instanceof Map ? "set" : "Set"](name, 1);
      foreign.push([holder, name]);
    } else {
      if (first) Jam();
      Move(name);
    }
    jammed.clear();
  }

  while (history.CanRedo) Move("Redo");
  while (history.CanUndo) Move("Undo");
  expect(Now(false)).toEqual(states[0]);
  for (const [holder, name] of foreign) expect(SlotsOf(holder).flat()).toContain(name);
  history.Dispose();
}

const Covers = (outer: string, inner: string) => inner.startsWith(outer) && /^($|[.[])/.test(inner.slice(outer.length));

function ComesBack(graph: Graph, saved: Edit[], later: Edit[]): void {
  const [source, target] = [Edited(graph, saved), Edited(graph, later)];
  const reported: string[] = [];
  const text = Exported(source, reported);
  if (!text) return;
  const before = Identities(ObjectsIn(source));
  expect(ImportPreset(source, text).Messages).toEqual([]);
  expect(Identities(ObjectsIn(source))).toEqual(before);

  const untouched = Identities(ObjectsIn(target));
  const Import = () => reported.push(...ImportPreset(target, text).Messages.map((message) => message.split(": ")[0]!));
  if (!Succeeds(Import, IsPresetError)) return expect(Identities(ObjectsIn(target))).toEqual(untouched);

  // What is said of an object in one place holds in the others.
  for (const paths of SharedPaths(source)) {
    const said = paths.flatMap((path) =>
      reported.filter((each) => Covers(path, each) || Covers(each, path)).map((each) => each.slice(path.length)),
    );
    reported.push(...paths.flatMap((path) => said.map((rest) => path + rest)));
  }
  const Unreported = (root: object) =>
    Object.fromEntries([...Contents(root)].filter(([path]) => !reported.some((outer) => Covers(outer, path))));
  expect(Unreported(target)).toEqual(Unreported(source));
}

describe.each(["with no set-up", "with three.js's types defined"])("%s", (name) => {
  beforeAll(() => void (name.includes("defined") && DefineThreeTypes(THREE)));

  test("each undo and redo gives the state of that time, with the same identities, or changes nothing", () =>
    Check(150, fc.property(AnyGraph, fc.boolean(), fc.array(AnyAction, { maxLength: 12, size: "max" }), UndoesAll)));

  test("an import gives what was exported, or reports each difference, or changes nothing", () =>
    Check(400, fc.property(AnyGraph, AnyEdits, AnyEdits, ComesBack)));
});

test("undoing all leaves a list with the items that it began with, but for those that others put in or took out", () => {
  const who = fc.constantFrom("own", "outside", "Undo", "Redo");
  const changes = fc.array(fc.tuple(who, fc.constantFrom("insert", "remove", "replace", "shuffle"), Choice));
  Check(
    1000,
    fc.property(changes, (changes) => {
      let count = 0;
      const [list, history] = [[{ id: count++ }, { id: count++ }, { id: count++ }], new History()];
      const expected = new Map(list.map((item) => [item.id, item]));
      for (const [who, way, choice] of changes) {
        const [old, at] = [[...list], choice % (list.length + 1)];
        // What a step puts in the place of an item is a new version of that item.
        const item = { id: who === "own" && way === "replace" && list[at] ? list[at].id : count++ };
        const Change = {
          insert: () => list.splice(at, 0, item),
          remove: () => list.splice(at, 1),
          replace: () => list.splice(at, 1, item),
          shuffle: () => SetItems(list, Shuffled(list, choice)),
        }[way];
        if (who === "own") history.Transaction("Edit", () => (history.Record(list), Change()));
        else if (who !== "outside") history[who]();
        else {
          Change();
          for (const each of old) if (!list.includes(each)) expected.delete(each.id);
          if (list.includes(item)) expected.set(item.id, item);
        }
      }
      history.Position = 0;
      expect(list.filter((item) => item !== expected.get(item.id))).toEqual([]);
      expect(list).toHaveLength(expected.size);
    }),
  );
});
