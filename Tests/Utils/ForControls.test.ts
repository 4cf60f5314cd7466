// What the built-in controls stand on, and users' own controls can too.
import { DefineElement, Element } from "lithium-ts/Common";
import { Link, Portal } from "lithium-ts/Portals";
import {
  Batch,
  Derive,
  MutableDictionary,
  MutableList,
  MutableValue,
  OnNextChange,
  WithState,
} from "lithium-ts/Runtime";
import { IsComposingIn, JoinTimer, KeepScroll, OnOutside, RenderSlot, SettleSlot } from "lithium-ts/Utils";
import { Fire, NewContainer, Show, Stateful } from "../Support";

describe("DefineElement", () => {
  const Card = DefineElement("Card", "section", { class: "card" });
  const Note = DefineElement("Note", "section", { class: "card" });

  test("keeps state for its own kind only", () => {
    const shown = Show(Card(Stateful("a")));
    shown.Update(Card(Stateful("b")));
    expect(shown.Html()).toBe('<section class="card">(a&gt;b)</section>');
    shown.Update(Note(Stateful("c")));
    expect(shown.Text()).toBe("(c)");
  });

  test("follows the rules of Element", () => {
    expect(() => DefineElement("Code", "script" as "div")).toThrow("Refused the tag");
    const shown = Show(DefineElement("Later", "template")("text"));
    expect(shown.Find<HTMLTemplateElement>("template").content.textContent).toBe("text");
  });
});

describe("OnNextChange", () => {
  test("calls once, inside the batch, and again when asked again", () => {
    const [list, note] = [new MutableList<number>(), jest.fn()];
    const shown = Show(WithState(() => list.Count));
    Batch(() => {
      OnNextChange(list, note);
      list.Add(1);
      list.Add(2);
      expect(note).toHaveBeenCalledTimes(1);
      OnNextChange(list, note);
      list.Add(3);
      expect(note).toHaveBeenCalledTimes(2);
    });
    list.Add(4);
    expect(note).toHaveBeenCalledTimes(2);
    expect(shown.Text()).toBe("4");
  });

  test("hears a derived value, and can be called off", () => {
    const [value, heard, unheard] = [new MutableValue(1), jest.fn(), jest.fn()];
    OnNextChange(
      Derive(() => value.Value * 2),
      heard,
    );
    OnNextChange(value, unheard)();
    value.Value = 2;
    expect([heard.mock.calls.length, unheard.mock.calls.length]).toEqual([1, 0]);
  });

  test("lets later readers hear the change when a note throws", () => {
    const value = new MutableValue(1);
    OnNextChange(value, () => {
      throw new Error("Bad note");
    });
    const shown = Show(WithState(() => value.Value));
    expect(() => (value.Value = 2)).toThrow("Bad note");
    expect(shown.Text()).toBe("2");
  });
});

test("JoinTimer shares one timer, and each joining is left by itself", () => {
  jest.useFakeTimers();
  const tick = jest.fn();
  const [first, second] = [JoinTimer(tick, 50), JoinTimer(tick, 50)];
  expect(jest.getTimerCount()).toBe(1);
  first();
  first();
  jest.advanceTimersByTime(100);
  expect(tick).toHaveBeenCalledTimes(2);
  second();
  expect(jest.getTimerCount()).toBe(0);
  jest.useRealTimers();
});

test("SettleSlot lets a generator be shown twice", () => {
  const slot = SettleSlot(["a", "b"].values());
  expect(Show([RenderSlot(slot), RenderSlot(slot)]).Text()).toBe("abab");
});

test("OnOutside hears only what lands outside the element and its portals", () => {
  const [away, heard] = [NewContainer(), [] as string[]];
  const content = Element("div", Portal(Element("b"), new Link(away))).Manipulate(
    OnOutside(({ type }) => heard.push(type)),
  );
  const shown = Show(content);
  for (const type of ["pointerdown", "focusin", "click"])
    for (const target of [shown.Find("div"), away.querySelector("b")!, document.body]) Fire(target, type);
  expect(heard).toEqual(["pointerdown", "focusin", "click"]);
});

test("KeepScroll puts back a position that a move has lost", () => {
  const area = Element("div").Manipulate(KeepScroll()).Id("area");
  const others = [Element("p").Id(1), Element("p").Id(2)];
  const shown = Show([area, ...others]);
  const element = shown.Find("div");
  element.scrollTop = 70;
  Batch(() => {
    const insertBefore = shown.container.insertBefore.bind(shown.container);
    shown.container.insertBefore = (node, before) => ((element.scrollTop = 0), insertBefore(node, before));
    shown.Update([...others, area]);
  });
  expect([shown.container.lastChild, element.scrollTop]).toEqual([element, 70]);
});

test("IsComposingIn follows an input method", () => {
  const input = Show(Element("input", { value: "" })).Find("input");
  Fire(input, "compositionstart");
  expect(IsComposingIn(input)).toBe(true);
  Fire(input, "compositionend");
  expect(IsComposingIn(input)).toBe(false);
});

test("FollowKeys lists the keys that have changed since it was called", () => {
  const sizes = new MutableDictionary([["a", 1]]);
  const Changed = sizes.FollowKeys();
  sizes.Set("a", 1);
  sizes.Set("b", 2);
  sizes.Remove("a");
  expect([Changed(), sizes.FollowKeys()()]).toEqual([["b", "a"], []]);
  sizes.Clear();
  expect(Changed()).toBeUndefined();
});

test("a note that asks again hears each change once", () => {
  const [value, heard] = [new MutableValue(0), jest.fn()];
  const Ask = (): unknown => OnNextChange(value, () => heard.mock.calls.length < 9 && (heard(), Ask()));
  Ask();
  Batch(() => [1, 2, 3].forEach((next) => (value.Value = next)));
  expect(heard).toHaveBeenCalledTimes(3);
});

test("an endless interval does not tick", () => {
  jest.useFakeTimers();
  const tick = jest.fn();
  const stop = JoinTimer(tick, Infinity);
  jest.advanceTimersByTime(1000);
  stop();
  jest.useRealTimers();
  expect(tick).not.toHaveBeenCalled();
});

test.each([
  ["DefineElement needs", () => (DefineElement as any)("section")],
  ["JoinTimer needs", () => JoinTimer(() => {}, 0)],
  ["OnNextChange needs", () => OnNextChange(5 as any, () => {})],
  ["Call it", () => Element("p").Manipulate(KeepScroll as any)],
])("a wrong argument is told: %s", (message, action) => expect(action).toThrow(message));
