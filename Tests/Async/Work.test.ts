import { Await, Lazy, Load, RememberTask, Stream, type ILoad, type ITask } from "lithium-ts/Async";
import { Element } from "lithium-ts/Common";
import { Hydrate, WithState, type Child, type LoadResults } from "lithium-ts/Runtime";
import { RenderToString, RenderToStringAsync } from "lithium-ts/Server";
import { Try } from "lithium-ts/Utils";
import { NewContainer, Settle, Show, Stateful, Warnings } from "../Support";

interface IRequest {
  signal: AbortSignal;
  report(progress: number): void;
  resolve(value: string): void;
  reject(error: unknown): void;
}

let requests: IRequest[];
beforeEach(() => (requests = []));

const Request = (signal: AbortSignal, report: IRequest["report"]) =>
  new Promise<string>((resolve, reject) => requests.push({ signal, report, resolve, reject }));

const Shown = (load: ILoad<string>) =>
  Await(load, { result: (value) => value, loading: (progress) => `loading ${progress}`, error: (e) => `error ${e}` });

describe("progress", () => {
  const Panel = (id: number) => WithState(() => Shown(Load(Request, id)));

  test("reaches the loading branch, kept between 0 and 1", () => {
    const view = Show(Panel(1));
    const texts = [0.25, 7, -1, NaN].map((progress) => (requests[0]!.report(progress), view.Text()));
    expect(texts).toEqual(["loading 0.25", "loading 1", "loading 0", "loading 0"]);
  });

  test("starts over with each load, and ignores a stale or late report", async () => {
    let load!: ILoad<string>;
    const Watched = (id: number) => WithState(() => void (load = Load(Request, id)));
    const view = Show(Watched(1));
    requests[0]!.report(0.5);
    view.Update(Watched(2));
    requests[0]!.report(0.6);
    expect(load.Progress).toBeUndefined();
    requests[1]!.resolve("a");
    await Settle();
    requests[1]!.report(0.7);
    expect(load.Progress).toBeUndefined();
  });

  test("renders only those who read it", () => {
    const body = jest.fn(() => Load(Request).IsLoading);
    Show(WithState(body));
    requests[0]!.report(0.5);
    expect(body).toHaveBeenCalledTimes(1);
  });
});

describe("a stream", () => {
  function Source() {
    let waiting: { resolve(next: IteratorResult<string>): void; reject(error: unknown): void };
    const iterator = {
      next: () => new Promise<IteratorResult<string>>((resolve, reject) => (waiting = { resolve, reject })),
      return: jest.fn(async () => ({ done: true as const, value: undefined })),
    };
    const Then = async (action: () => void) => (await Settle(), action(), Settle());
    return {
      [Symbol.asyncIterator]: () => iterator,
      closed: iterator.return,
      Send: (value: string) => Then(() => waiting.resolve({ value })),
      End: () => Then(() => waiting.resolve({ done: true, value: undefined })),
      Break: (error: unknown) => Then(() => waiting.reject(error)),
    };
  }
  let stream: ILoad<string>;
  const Panel = (source: AsyncIterable<string>) => WithState(() => Shown((stream = Stream(() => source, source))));

  test("shows each item, and keeps the last when it ends", async () => {
    const source = Source();
    const view = Show(Panel(source));
    expect(view.Text()).toBe("loading undefined");
    await source.Send("a");
    expect([view.Text(), stream.IsLoading]).toEqual(["a", true]);
    await source.Send("b");
    await source.End();
    expect([view.Text(), stream.IsLoading]).toEqual(["b", false]);
    view.Dispose();
    expect(source.closed).not.toHaveBeenCalled();
  });

  test("that ends with no item shows nothing", async () => {
    const source = Source();
    const view = Show(Panel(source));
    await source.End();
    expect([view.Text(), stream.HasResult]).toEqual(["", false]);
  });

  test("that breaks keeps its last item, and opens again on Reload", async () => {
    const source = Source();
    const view = Show(Panel(source));
    await source.Send("a");
    await source.Break("lost");
    expect([view.Text(), stream.Result]).toEqual(["error lost", "a"]);
    stream.Reload();
    await source.Send("b");
    expect(view.Text()).toBe("b");
  });

  test("is closed while it waits, by a new dependency and by the component's end", async () => {
    const [first, second] = [Source(), Source()];
    const view = Show(Panel(first));
    await first.Send("a");
    view.Update(Panel(second));
    expect(first.closed).toHaveBeenCalledTimes(1);
    await first.Send("stale");
    expect(view.Text()).toBe("loading undefined");
    view.Dispose();
    expect(second.closed).toHaveBeenCalledTimes(1);
  });

  test("that opens after its component has gone is closed", async () => {
    const source = Source();
    Show(Panel(source)).Dispose();
    await Settle();
    expect(source.closed).toHaveBeenCalledTimes(1);
  });

  test("gives a server its first item, and goes on from there in the client", async () => {
    const [onServer, inClient] = [Source(), Source()];
    const results: LoadResults = {};
    const html = RenderToStringAsync(Panel(onServer), { results });
    await onServer.Send("a");
    const container = Object.assign(NewContainer(), { innerHTML: await html });
    expect(onServer.closed).toHaveBeenCalledTimes(1);
    const root = Hydrate(Panel(inClient), container, { results });
    expect([container.textContent, Warnings()]).toEqual(["a", []]);
    await inClient.Send("b");
    expect(container.textContent).toBe("b");
    root.Dispose();
  });
});

describe("a task", () => {
  let task: ITask<string>;
  const Panel = () => WithState(() => Shown((task = RememberTask<string>())));

  test("is idle until it runs, and then shows its outcome", async () => {
    const view = Show(Panel());
    task.Reload();
    expect([view.Text(), task.IsLoading]).toEqual(["", false]);
    const run = task.Run(Request);
    requests[0]!.report(0.5);
    expect(view.Text()).toBe("loading 0.5");
    requests[0]!.resolve("saved");
    expect([await run, view.Text()]).toEqual([true, "saved"]);
  });

  test("that fails does not reject, forgets the last success, and is retried by Reload", async () => {
    const view = Show(Panel());
    await task.Run(() => "saved");
    const run = task.Run(Request);
    requests[0]!.reject("full");
    expect([await run, view.Text(), task.HasResult]).toEqual([false, "error full", false]);
    task.Reload();
    expect([requests.length, task.HasError]).toEqual([2, false]);
  });

  test("is aborted by a later run, by Cancel and by the component's end", async () => {
    const view = Show(Panel());
    const runs = [task.Run(Request), task.Run(Request)];
    task.Cancel();
    expect(task.IsLoading).toBe(false);
    runs.push(task.Run(Request));
    view.Dispose();
    runs.push(task.Run(Request));
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, true, true]);
    for (const request of requests) request.resolve("late");
    expect([await Promise.all(runs), task.HasResult]).toEqual([[false, false, false, false], false]);
  });
});

describe("a lazy component", () => {
  test("loads once, when it is first shown, and from then on shows at once", async () => {
    const load = jest.fn(async () => ({ default: Stateful }));
    const Panel = Lazy(load, { loading: () => "…" });
    const pair = [Panel("a").Id(1), Panel("b").Id(2)];
    expect(load).not.toHaveBeenCalled();
    const view = Show(pair);
    expect(view.Text()).toBe("……");
    await Settle();
    expect([view.Text(), Show(Panel("c")).Text(), load.mock.calls.length]).toEqual(["(a)(b)", "(c)", 1]);
  });

  test("keeps its state under new arguments, but gives none to another", async () => {
    const [First, Second] = [Lazy(async () => Stateful), Lazy(async () => Stateful)];
    await Promise.all([First.Preload(), Second.Preload()]);
    const view = Show(First("a"));
    view.Update(First("b"));
    expect(view.Text()).toBe("(a>b)");
    view.Update(Second("c"));
    expect(view.Text()).toBe("(c)");
  });

  test("fails to Try, whose retry asks again", async () => {
    const Panel = Lazy(
      jest
        .fn<Promise<() => Child>, []>()
        .mockRejectedValueOnce("offline")
        .mockResolvedValue(() => "here"),
    );
    let retry!: () => void;
    const view = Show(
      Try(
        () => Panel(),
        (error, again) => ((retry = again), String(error)),
      ),
    );
    await Settle();
    expect(view.Text()).toBe("offline");
    retry();
    await Settle();
    expect(view.Text()).toBe("here");
  });

  test("says so when the module holds no component", async () => {
    await expect(Lazy(async () => ({}) as never).Preload()).rejects.toThrow("Pick the export");
  });
});

describe("on a server", () => {
  const Greeting = () => WithState(() => Element("p", Shown(Load(Request))));

  test("a render that does not wait starts no load", () => {
    expect([RenderToString(Greeting()), requests]).toEqual(["<p>loading undefined</p>", []]);
  });

  test("a load inside a lazy component is awaited, and its result spares the client a request", async () => {
    const results: LoadResults = {};
    const html = RenderToStringAsync(Lazy(async () => Greeting)(), { results });
    await Settle();
    requests[0]!.resolve("hello");
    const container = Object.assign(NewContainer(), { innerHTML: await html });
    const paragraph = container.firstChild;
    const Panel = Lazy(async () => Greeting);
    await Panel.Preload();
    const root = Hydrate(Panel(), container, { results: JSON.parse(JSON.stringify(results)) });
    expect([container.innerHTML, requests.length, Warnings()]).toEqual(["<p>hello</p>", 1, []]);
    expect(container.firstChild).toBe(paragraph);
    root.Dispose();
  });
});
