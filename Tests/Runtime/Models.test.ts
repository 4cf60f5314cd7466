import { Batch, Derive, Memo, OnInit, Previous, RememberModel, UseExternal, WithState } from "lithium-ts/Runtime";
import { RenderToString } from "lithium-ts/Server";
import { legacy_createStore as createStore } from "redux";
import { BehaviorSubject } from "rxjs";
import { Show } from "../Support";

test("Previous gives the value from before the last change, through other renders", () => {
  const Panel = (value: number) => WithState(() => `${Previous(value)}`);
  const view = Show(Panel(1));
  const texts = [1, 2, 2, NaN, NaN, 3].map((value) => (view.Update(Panel(value)), view.Text()));
  expect(texts).toEqual(["undefined", "1", "1", "2", "2", "NaN"]);
});

describe("a model", () => {
  const RememberCounter = (step: number) =>
    RememberModel(
      { count: 0 },
      { Add: ({ count }, times: number) => ({ count: count + step * times }), Keep: (state) => state },
    );
  let model: ReturnType<typeof RememberCounter>;
  let runs: number;
  beforeEach(() => (runs = 0));
  const Panel = (step: number) => WithState(() => (runs++, (model = RememberCounter(step)).Value.count));

  test("changes by its actions, which stay the same and run the latest reducers", () => {
    const view = Show(Panel(1));
    const { Add } = model;
    Add(2);
    view.Update(Panel(10));
    Add(3);
    expect([view.Text(), model.Add]).toEqual(["32", Add]);
  });

  test("applies each action of a batch to the last one's state, and renders once", () => {
    const view = Show(Panel(1));
    const listener = jest.fn();
    model.Subscribe(listener);
    Batch(() => [model.Add(1), model.Add(1)]);
    expect([view.Text(), runs, listener.mock.calls.length, Derive(() => model.Value.count).Value]).toEqual([
      "2",
      2,
      1,
      2,
    ]);
  });

  test("renders nothing when a reducer returns the state that it got", () => {
    Show(Panel(1));
    model.Keep();
    expect(runs).toBe(1);
  });

  test("refuses a reducer that would hide its Value", () => {
    expect(() => Show(WithState(() => void RememberModel(0, { Value: () => 1 })))).toThrow("Rename that reducer");
  });
});

describe("a Redux store", () => {
  type Names = Record<string, { name: string }>;
  function NewStore() {
    const store = createStore(
      (state: Names = { a: { name: "A" }, b: { name: "B" } }, action: { type: string; to?: Names }) =>
        action.to ?? state,
    );
    return { ...store, Set: (to: Names) => store.dispatch({ type: "set", to }) };
  }

  test("renders only those whose selection changed", () => {
    const store = NewStore();
    const runs: string[] = [];
    const Name = Memo((id: string) => (runs.push(id), UseExternal(store.subscribe, () => store.getState()[id]!.name)));
    const view = Show([Name("a").Id(1), Name("b").Id(2)]);
    store.Set({ a: { name: "A" }, b: { name: "C" } });
    expect([view.Text(), runs]).toEqual(["AC", ["a", "b", "b"]]);
  });

  test("never renders a child for an item that is gone, though the child hears first", () => {
    const store = NewStore();
    const Name = Memo((id: string) => UseExternal(store.subscribe, () => store.getState()[id]!.name));
    const view = Show(
      WithState(() => Object.keys(UseExternal(store.subscribe, store.getState)).map((id) => Name(id).Id(id))),
    );
    store.Set({ b: { name: "C" } });
    expect(view.Text()).toBe("C");
  });

  test("shows a change made between the render and the subscription", () => {
    const store = NewStore();
    const child = WithState(() => void OnInit(() => store.Set({ a: { name: "early" } })));
    expect(Show(WithState(() => [UseExternal(store.subscribe, store.getState).a!.name, child])).Text()).toBe("early");
  });

  test("settles with a selector that makes a new object each time", () => {
    const store = NewStore();
    const view = Show(
      WithState(() =>
        UseExternal(
          (listener) => store.subscribe(listener),
          () => Object.keys(store.getState()),
        ),
      ),
    );
    store.Set({ c: { name: "C" } });
    expect(view.Text()).toBe("c");
  });

  test("reports the error of a selector that stays broken", () => {
    const [store, onError] = [NewStore(), jest.fn()];
    const view = Show(
      WithState(() => UseExternal(store.subscribe, () => store.getState().a!.name)),
      { onError },
    );
    store.Set({});
    store.Set({ a: { name: "back" } });
    expect([onError.mock.calls.length, view.Text()]).toEqual([1, "back"]);
  });
});

describe("an RxJS subject", () => {
  const Panel = (subject: BehaviorSubject<string>) =>
    WithState(() =>
      UseExternal(
        (listener) => subject.subscribe(listener),
        () => subject.value,
        subject,
      ),
    );

  test("is followed until a dependency differs or the component ends", () => {
    const [first, second] = [new BehaviorSubject("a"), new BehaviorSubject("x")];
    const view = Show(Panel(first));
    first.next("b");
    expect(view.Text()).toBe("b");
    view.Update(Panel(second));
    second.next("y");
    expect([view.Text(), first.observed, second.observed]).toEqual(["y", false, true]);
    view.Dispose();
    expect(second.observed).toBe(false);
  });

  test("is read on a server, and not subscribed to", () => {
    const subject = new BehaviorSubject("a");
    const subscribe = jest.spyOn(subject, "subscribe");
    expect([RenderToString(Panel(subject)), subscribe.mock.calls]).toEqual(["a", []]);
  });
});
