import { Element } from "lithium-ts/Common";
import { MutableValue, OnDestroy, OnInit, RememberRef, ValueReference, WithState } from "lithium-ts/Runtime";
import * as Utils from "lithium-ts/Utils";
import { Fire, Markup, Show } from "../Support";

const P = (...manipulators: Parameters<ReturnType<typeof Element>["Manipulate"]>) =>
  Element("p").Manipulate(...manipulators);

describe("DefineManipulator", () => {
  let log: string[];
  beforeEach(() => (log = []));

  const Mark = Utils.DefineManipulator<[name: string]>((element, latest, scope) => {
    const [first] = latest();
    log.push(`attach ${first} ${element.isConnected}`);
    scope.On(element, "click", () => log.push(`${first} hears as ${latest()[0]}`));
    return () => void log.push(`detach ${first} ${element.isConnected}`);
  });

  test("attaches once per element, sees the latest arguments, and detaches when dropped", () => {
    const view = Show(P(Mark("a")));
    view.Update(P(Mark("b")));
    view.Find("p").click();
    view.Update(P());
    view.Find("p").click();
    expect(log).toEqual(["attach a true", "a hears as b", "detach a true"]);
  });

  test("follows a body to the element that it swaps in", () => {
    const tag = new MutableValue<"p" | "b">("p");
    Show(WithState(() => Element(tag.Value)).Manipulate(Mark("a")));
    tag.Value = "b";
    expect(log).toEqual(["attach a true", "detach a true", "attach a true"]);
  });

  test("keeps its state when a manipulator of another sort comes or goes", () => {
    const view = Show(P(Mark("a")));
    view.Update(P(Utils.Disabled(), Mark("a")));
    view.Update(P(Mark("a")));
    expect(log).toEqual(["attach a true"]);
  });

  test("keeps its state when one of its own sort before it gives way to a hole", () => {
    const view = Show(P(Mark("a"), Mark("b")));
    view.Update(P(false, Mark("b")));
    view.Find("p").click();
    expect(log.slice(2)).toEqual(["detach a true", "b hears as b"]);
  });

  test("keeps its state on a body when the element inside gains one of the same sort", () => {
    const isOn = new MutableValue(false);
    const view = Show(WithState(() => (isOn.Value ? P(Mark("inner")) : P())).Manipulate(Mark("outer")));
    isOn.Value = true;
    view.Find("p").click();
    expect(log.slice(1).sort()).toEqual(["attach inner true", "inner hears as inner", "outer hears as outer"]);
  });

  test("sends an error in attaching to Try", () => {
    const Broken = Utils.DefineManipulator(() => JSON.parse("{"));
    const view = Show(
      Utils.Try(
        () => P(Broken()),
        () => "failed",
      ),
    );
    expect(view.Text()).toBe("failed");
  });
});

describe("On", () => {
  test.each([
    ["click", Utils.OnClick],
    ["mouseenter", Utils.OnMouseEnter],
    ["mouseleave", Utils.OnMouseLeave],
    ["focus", Utils.OnFocus],
    ["blur", Utils.OnBlur],
    ["keydown", (handler: () => void) => Utils.OnKey(handler)],
    ["my-event", (handler: () => void) => Utils.On("my-event", handler)],
  ])("%s reaches the latest handler, until that is dropped", (type, Listen) => {
    const [first, second] = [jest.fn(), jest.fn()];
    const view = Show(P(Listen(first)));
    view.Update(P(Listen(second)));
    const event = Fire(view.Find("p"), type);
    view.Update(P());
    Fire(view.Find("p"), type);
    expect([first.mock.calls, second.mock.calls]).toEqual([[], [[event]]]);
  });

  test("takes capture and once, which a render does not arm again", () => {
    const log: string[] = [];
    const Tree = () =>
      Element("div", Element("p", { onClick: () => log.push("inner") })).Manipulate(
        Utils.On("click", () => log.push("outer"), { capture: true, once: true }),
      );
    const view = Show(Tree());
    view.Find("p").click();
    view.Update(Tree());
    view.Find("p").click();
    expect(log).toEqual(["outer", "inner", "inner"]);
  });

  test("hears a click whose own update drops a listener of another type before it", () => {
    const isOn = new MutableValue(true);
    const onClick = jest.fn();
    const inner = Element("p", { onClick: () => (isOn.Value = false) });
    const hover = Utils.OnMouseEnter(() => {});
    Show(WithState(() => Element("div", inner).Manipulate(isOn.Value && hover, Utils.OnClick(onClick))))
      .Find("p")
      .click();
    expect(onClick).toHaveBeenCalledTimes(1);
  });

  test("is silent once its element has gone", () => {
    const handler = jest.fn();
    const view = Show(Element("p", { onClick: handler }).Manipulate(Utils.OnClick(handler)));
    const p = view.Find("p");
    view.Update(null);
    p.click();
    expect(handler).not.toHaveBeenCalled();
  });
});

test("OnKey hears exactly its shortcut, and prevents its default", () => {
  const p = Show(P(Utils.OnKey("Ctrl+S", () => {}))).Find("p");
  const presses = [{ ctrlKey: true }, {}, { ctrlKey: true, shiftKey: true }, { ctrlKey: true, isComposing: true }];
  const taken = presses.map((keys) => Fire(p, "keydown", { key: "s", ...keys }).defaultPrevented);
  expect(taken).toEqual([true, false, false, false]);
});

describe("Ref", () => {
  test("holds the element in OnInit and OnDestroy, and null afterwards", () => {
    const seen: unknown[] = [];
    let ref!: ValueReference<HTMLElement | null>;
    const body = () => {
      ref = RememberRef<HTMLElement | null>(null);
      OnInit(() => seen.push(ref.Value?.isConnected));
      OnDestroy(() => seen.push(ref.Value?.isConnected));
      return P(Utils.Ref(ref));
    };
    Show(WithState(body)).Dispose();
    expect([...seen, ref.Value]).toEqual([true, true, null]);
  });

  test("follows from one element to another, in either direction", () => {
    const ref = new ValueReference<HTMLElement | null>(null);
    const Pair = (at: number) => [0, 1].map((i) => Element("p", i).Manipulate(i === at && Utils.Ref(ref)));
    const view = Show(Pair(0));
    expect([1, 0, 2].map((at) => (view.Update(Pair(at)), ref.Value?.textContent))).toEqual(["1", "0", undefined]);
  });

  test("calls a callback that is added ahead of another, and only that one", () => {
    const [added, kept] = [jest.fn(), jest.fn()];
    const view = Show(P(false, Utils.Ref(kept)));
    view.Update(P(Utils.Ref(added), Utils.Ref(kept)));
    expect([added.mock.calls.length, kept.mock.calls.length]).toEqual([1, 1]);
  });

  test("reaches the control of a wrapper, also after that is swapped alone", () => {
    const tag = new MutableValue<"input" | "textarea">("input");
    const ref = new ValueReference<HTMLElement | null>(null);
    const control = WithState(() => Element(tag.Value, { "data-control": "" }));
    const view = Show(Element("div", { "data-field": "" }, control).Manipulate(Utils.Ref(ref), Utils.Disabled()));
    expect(ref.Value).toBe(view.Find("input:disabled"));
    tag.Value = "textarea";
    expect(ref.Value).toBe(view.Find("textarea:disabled"));
  });
});

describe("Attributes", () => {
  test("lie over the element's own, which come back when they go", () => {
    const Titled = (title: string) => Element("p", { title, lang: "en" });
    const overlay = Utils.Attributes({ title: "over", lang: null, role: "note" });
    const view = Show(Titled("a").Manipulate(overlay));
    view.Update(Titled("b").Manipulate(overlay));
    expect(Markup(view.container)).toBe("<p role=note title=over></>");
    view.Update(Titled("b"));
    expect(Markup(view.container)).toBe("<p lang=en title=b></>");
  });

  test("of a body still win when the element inside gains its own later", () => {
    const isOn = new MutableValue(false);
    const inner = WithState(() => P(isOn.Value && Utils.Attributes({ title: "inner" })));
    const view = Show(inner.Manipulate(Utils.Attributes({ title: "outer" })));
    isOn.Value = true;
    expect(view.Find("p").title).toBe("outer");
  });

  test.each([{ onclick: "go()" }, { href: "javascript:go()" }, { srcdoc: "<b>" }])("refuse %p", (values) => {
    expect(() => Show(P(Utils.Attributes(values)))).toThrow(/Refused/);
  });
});

test("Disabled disables a control, and makes anything else inert, while its condition holds", () => {
  const Both = (isDisabled?: boolean) =>
    WithState(() => [Element("button"), Element("p")]).Manipulate(Utils.Disabled(isDisabled));
  const view = Show(Both(true));
  expect(Markup(view.container)).toBe("<button disabled=></><p aria-disabled=true inert=></>");
  view.Update(Both(undefined));
  expect(Markup(view.container)).toBe("<button></><p></>");
});

test("OnDrag leaves a user's touchAction alone", () => {
  const Handle = (isOn: boolean) => P(isOn && Utils.OnDrag(() => {})).WithStyle({ touchAction: "pan-y" });
  const view = Show(Handle(true));
  const during = view.Find("p").style.touchAction;
  view.Update(Handle(false));
  expect([during, view.Find("p").style.touchAction]).toEqual(["pan-y", "pan-y"]);
});
