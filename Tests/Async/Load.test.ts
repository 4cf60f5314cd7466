import { Await, Load, type ILoad } from "lithium-ts/Async";
import { MutableValue, WithSetup, WithState, type Child } from "lithium-ts/Runtime";
import { Try } from "lithium-ts/Utils";
import { Settle, Show, Stateful } from "../Support";

let requests: { signal: AbortSignal; resolve(value: string): void; reject(error: unknown): void }[];
let load: ILoad<string>;
beforeEach(() => (requests = []));

const Request = (signal: AbortSignal) =>
  new Promise<string>((resolve, reject) => requests.push({ signal, resolve, reject }));
const Answer = (index: number, value: string) => (requests[index]!.resolve(value), Settle());
const Refuse = (index: number, error: unknown) => (requests[index]!.reject(error), Settle());
const Status = () => [load.IsLoading, load.HasResult, load.Result, load.HasError, load.Error];

const Panel = (...dependencies: unknown[]) =>
  WithState(() => {
    load = Load(Request, ...dependencies);
    return Await(load, { result: (value) => Stateful(value), loading: () => "loading", error: (e) => `error ${e}` });
  });

test("a load starts once, and shows its answer", async () => {
  const view = Show(Panel(1));
  view.Update(Panel(1));
  expect([view.Text(), Status()]).toEqual(["loading", [true, false, undefined, false, undefined]]);
  await Answer(0, "a");
  expect([view.Text(), Status()]).toEqual(["(a)", [false, true, "a", false, undefined]]);
  expect(requests).toHaveLength(1);
});

test("an undefined answer is a result, and an undefined failure is an error", async () => {
  Show(Panel());
  await Answer(0, undefined as never);
  expect(load.HasResult).toBe(true);
  load.Reload();
  await Refuse(1, undefined);
  expect([load.HasError, load.IsLoading]).toEqual([true, false]);
});

test("a change of dependency aborts, and neither a stale answer nor a stale failure shows", async () => {
  const view = Show(Panel(1));
  view.Update(Panel(2));
  view.Update(Panel(3));
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, true, false]);
  await Answer(2, "new");
  await Answer(0, "stale");
  await Refuse(1, "stale");
  expect(view.Text()).toBe("(new)");
});

test("the answer for an old dependency goes at once, in one run of the body", async () => {
  const id = new MutableValue(1);
  const seen: unknown[] = [];
  Show(WithState(() => void seen.push(Load(Request, id).Result)));
  await Answer(0, "a");
  id.Value++;
  expect(seen).toEqual([undefined, "a", undefined]);
});

test("a load in a setup follows its mutable dependency", () => {
  const id = new MutableValue(1);
  Show(WithSetup(() => (Load(Request, id), () => null))());
  id.Value++;
  id.Value++;
  expect(requests).toHaveLength(3);
});

test("destruction aborts, and a late failure or Reload does nothing", async () => {
  const onError = jest.fn();
  Show(Panel(), { onError }).Dispose();
  await Refuse(0, "late");
  load.Reload();
  expect([requests.map(({ signal }) => signal.aborted), onError.mock.calls]).toEqual([[true], []]);
});

test("the result and its state stay during a Reload", async () => {
  const view = Show(Panel());
  await Answer(0, "a");
  load.Reload();
  expect([view.Text(), load.IsLoading, load.Result]).toEqual(["(a)", true, "a"]);
  await Answer(1, "b");
  expect(view.Text()).toBe("(a>b)");
});

test("a failure shows the error branch, until a Reload", async () => {
  const view = Show(Panel());
  await Refuse(0, "x");
  expect(view.Text()).toBe("error x");
  load.Reload();
  expect(view.Text()).toBe("loading");
});

test("a function that throws at once fails as one that rejects does", async () => {
  Show(WithState(() => void (load = Load<string>(() => JSON.parse("{")))));
  await Settle();
  expect(load.Error).toBeInstanceOf(SyntaxError);
});

test.each(["inside", "outside"])("with no error branch, Try's retry loads again for a Load %s it", async (where) => {
  let retry!: () => void;
  const Fallback = (error: unknown, again: () => void) => ((retry = again), `failed ${error}`);
  const Shown = (source: ILoad<string>): Child => Await(source, { result: String });
  const body = () => {
    const outer = where === "outside" && Load(Request);
    return Try(() => Shown(outer || Load(Request)), Fallback);
  };
  const view = Show(WithState(body));
  await Refuse(0, "x");
  expect(view.Text()).toBe("failed x");
  retry();
  await Refuse(1, "x");
  retry();
  await Answer(2, "a");
  expect([view.Text(), requests.length]).toEqual(["a", 3]);
});

test("with no Try either, onError hears a failure once", async () => {
  const onError = jest.fn();
  const Bare = () => WithState(() => Await(Load(Request), { result: String }));
  const view = Show(Bare(), { onError });
  await Refuse(0, "x");
  view.Update(Bare());
  expect(onError.mock.calls).toEqual([["x"]]);
});
