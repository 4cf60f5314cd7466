import { Text } from "lithium-ts/Common";
import { Box } from "lithium-ts/Layout";
import {
  Composable,
  CreateContext,
  Memo,
  MutableValue,
  OnChange,
  ProvideContext,
  Remember,
  RememberF,
  UseContext,
  WithSetup,
  WithState,
  type Child,
} from "lithium-ts/Runtime";
import { Show } from "../Support";

describe("Memo", () => {
  test("is skipped while every argument is Object.is the last", () => {
    const body = jest.fn((..._: unknown[]) => null);
    const Card = Memo(body);
    const view = Show(null);
    const runs = [[NaN, 0], [NaN, 0], [NaN, -0], [NaN, -0, undefined], [{}], [{}]].map((args) => {
      view.Update(Card(...args));
      return body.mock.calls.length;
    });
    expect(runs).toEqual([1, 1, 2, 3, 4, 5]);
  });

  test("still follows the values that it reads, with its latest arguments", () => {
    const value = new MutableValue(1);
    const Card = Memo((name: string) => name + value.Value);
    const view = Show(Card("a"));
    view.Update(Card("b"));
    view.Update(Card("b"));
    value.Value = 2;
    expect(view.Text()).toBe("b2");
  });
});

describe("WithSetup", () => {
  test("sets up once per place, and renders with the latest arguments", () => {
    let setups = 0;
    let renders = 0;
    const Card = WithSetup(() => {
      const serial = Remember(++setups);
      return (name: string) => (renders++, name + serial.Value);
    });
    const view = Show(Box(Card("a"), Card("b")));
    view.Update(Box(Card("c"), Card("b")));
    expect([view.Text(), setups, renders]).toEqual(["c1b2", 2, 3]);
  });

  test("lets its render function use a context", () => {
    const key = CreateContext<string>("Name");
    const name = new MutableValue("a");
    const card = WithSetup(() => () => UseContext(key))();
    const view = Show(WithState(() => (ProvideContext(key, name.Value), card)));
    name.Value = "b";
    expect(view.Text()).toBe("b");
  });

  test("refuses any other state call in its render function", () => {
    const Card = WithSetup(() => () => Remember(0).Value, { name: "Card" });
    expect(() => Show(Card())).toThrow(/Remember.*Card/);
  });

  test("follows a mutable dependency of its setup through every change", () => {
    const value = new MutableValue(0);
    const seen: number[] = [];
    const Card = WithSetup(() => {
      OnChange(() => seen.push(value.Value), value);
      return () => null;
    });
    Show(Card());
    value.Value++;
    value.Value++;
    expect(seen).toEqual([0, 1, 2]);
  });
});

describe("Composable", () => {
  class Card extends Composable {
    constructor(readonly name: string) {
      super();
    }

    protected Layout(): Child {
      return Text(RememberF(() => this.name).Value + this.name);
    }
  }
  class Special extends Card {}

  test("keeps state from one instance of a class to the next", () => {
    const view = Show(new Card("a"));
    view.Update(new Card("b").WithClasses("x"));
    expect(view.Html()).toBe('<span class="x">ab</span>');
  });

  test("does not pass state to a subclass", () => {
    const view = Show(new Card("a"));
    view.Update(new Special("b"));
    expect(view.Text()).toBe("bb");
  });

  test("is skipped when the same instance comes again", () => {
    const card = new Card("a");
    const layout = jest.spyOn(card as any, "Layout");
    Show(Box(card)).Update(Box(card));
    expect(layout).toHaveBeenCalledTimes(1);
  });
});
