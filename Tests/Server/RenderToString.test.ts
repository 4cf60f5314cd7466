/** @jest-environment node */
import { Await, Load } from "lithium-ts/Async";
import { Button, Element, Text, UnsafeHtml } from "lithium-ts/Common";
import { Box, Row } from "lithium-ts/Layout";
import { Anchor, Link, Portal } from "lithium-ts/Portals";
import {
  Batch,
  CreateContext,
  MutableValue,
  OnChange,
  OnDestroy,
  OnInit,
  ProvideContext,
  Use,
  UseContext,
  UseId,
  WithState,
  type Child,
} from "lithium-ts/Runtime";
import { RenderToString, RenderToStringAsync, StylesFor } from "lithium-ts/Server";
import { Keyframes, Sheet } from "lithium-ts/Styling";
import { Attributes, Disabled, ForEach, Ref, Try } from "lithium-ts/Utils";

const Broken = WithState(() => {
  throw new Error("Broken");
});

const Loaded = (load: (signal: AbortSignal) => Promise<Child>) =>
  WithState(() => Await(Load(load), { result: (child) => child, loading: () => "Loading" }));

describe("RenderToString", () => {
  test("needs no DOM", () => {
    expect(typeof document).toBe("undefined");
    const items = ForEach([1, 2], String, (n) => Element("li", { class: "item" }, n));
    expect(RenderToString(Element("ul", items).WithStyle({ marginTop: 4, opacity: 0.5 }))).toBe(
      '<ul style="margin-top: 4px; opacity: 0.5;"><li class="item">1</li><li class="item">2</li></ul>',
    );
  });

  test("runs no lifecycle callback and no manipulator, but disposes what a body owns", () => {
    const [called, Dispose] = [jest.fn(), jest.fn()];
    const body = () => {
      OnInit(called);
      OnChange(called, 1);
      OnDestroy(called);
      Use(() => ({ Subscribe: () => () => {}, Dispose }));
      return Text("a").Manipulate(Ref(called));
    };
    expect(RenderToString(WithState(body))).toBe("<span>a</span>");
    expect([called.mock.calls.length, Dispose.mock.calls.length]).toEqual([0, 1]);
  });

  test("writes what Attributes and Disabled set", () => {
    const input = Element("input").Manipulate(Attributes({ name: "a" }), Disabled());
    expect(RenderToString(input)).toBe('<input name="a" disabled="">');
  });

  test("writes the live state of controls", () => {
    const options = [Element("option", { value: "a" }, "A"), Element("option", "b")];
    expect(RenderToString(Element("select", { value: "b" }, options))).toBe(
      '<select><option value="a">A</option><option selected="">b</option></select>',
    );
    expect(RenderToString(Element("input", { value: 0, checked: true }))).toBe('<input value="0" checked="">');
    expect(RenderToString(Element("textarea", { value: "\n<" }))).toBe("<textarea>\n\n&lt;</textarea>");
  });

  test("shows a fallback, and portal content at its anchor, also from inside a batch", () => {
    const link = new Link();
    const child = [Portal("sent", link), Try(() => Broken, String), Anchor(link), UnsafeHtml("<b>&amp;</b>")];
    expect(Batch(() => RenderToString(child))).toBe("Error: Broken<div>sent</div><div><b>&amp;</b></div>");
  });

  test("throws an error that nothing takes, or gives it to onError and renders the rest", () => {
    expect(() => RenderToString(["a", Broken])).toThrow("Broken");
    const onError = jest.fn();
    expect(RenderToString(["a", Broken, "b"], { onError })).toBe("ab");
    expect(onError).toHaveBeenCalledTimes(1);
  });

  test("shows a load as loading, and does not start it", () => {
    const load = jest.fn();
    expect(RenderToString(Loaded(load))).toBe("Loading");
    expect(load).not.toHaveBeenCalled();
  });

  test("lets go of the values that it read", () => {
    const value = new MutableValue(1);
    const body = jest.fn(() => value.Value);
    RenderToString(WithState(body));
    value.Value++;
    expect(body).toHaveBeenCalledTimes(1);
  });

  test("gives the same ids each time, and others under another prefix", () => {
    const Named = WithState(() => Element("p", { id: UseId() }));
    const html = RenderToString(Box(Named, Named));
    expect(new Set(html.match(/id="[^"]+"/g)).size).toBe(2);
    expect(RenderToString(Box(Named, Named))).toBe(html);
    expect(RenderToString(Named, { idPrefix: "aside" })).toMatch(/^<p id="aside-/);
  });

  test.each(['a"b', "a b", "a>b", "a=b", ""])("refuses the attribute name %j", (name) => {
    expect(() => RenderToString(Element("x-y", { [name]: "c" }))).toThrow("is no attribute name");
  });

  test("refuses what a client refuses", () => {
    expect(() => RenderToString(Element("a", { href: " java\nscript:x" }))).toThrow("Refused href");
    expect(() => RenderToString(Element("x-y", { onclick: "x" }))).toThrow("Refused onclick");
  });

  test.each(["red; position: fixed", "red}", "url(", '"a', "red /*", "url(a'b);c:d;e:url(')"])(
    "leaves out the style value %j, which would reach beyond its property",
    (color) => expect(RenderToString(Box().WithStyle({ color, top: 0 }))).toBe('<div style="top: 0;"></div>'),
  );
});

describe("RenderToStringAsync", () => {
  test("waits for loads, and for those that their results start", async () => {
    expect(await RenderToStringAsync(Loaded(async () => ["a", Loaded(async () => "b")]))).toBe("ab");
  });

  test("keeps two requests apart", async () => {
    const User = CreateContext<string>("User");
    const answers: (() => void)[] = [];
    const Greeting = Loaded(() => new Promise((done) => answers.push(() => done(WithState(() => UseContext(User))))));
    const Page = (user: string, ...more: Child[]) => WithState(() => (ProvideContext(User, user), [Greeting, more]));
    const failing = Loaded(() => Promise.reject(new Error("Only mine")));
    const pages = [Page("first"), Page("second"), Page("third", failing)].map((page) => RenderToStringAsync(page));
    for (const answer of answers.reverse()) answer();
    const outcomes = await Promise.all(pages.map((page) => page.catch(String)));
    expect(outcomes).toEqual(["first", "second", "Error: Only mine"]);
  });

  test("gives up when its signal aborts, and aborts its loads", async () => {
    const controller = new AbortController();
    let loadSignal!: AbortSignal;
    const never = Loaded((signal) => new Promise(() => (loadSignal = signal)));
    const page = RenderToStringAsync(never, { signal: controller.signal });
    controller.abort(new Error("Too slow"));
    await expect(page).rejects.toThrow("Too slow");
    expect(loadSignal.aborted).toBe(true);
  });

  test("refuses loads that never end", async () => {
    const Endless = (): Child => Loaded(async () => Endless());
    await expect(RenderToStringAsync(Endless())).rejects.toThrow("over 100 times");
  });
});

describe("StylesFor", () => {
  test("gives the rules that the HTML uses, with their animations, and no others", () => {
    const spin = Keyframes({ to: { rotate: "1turn" } });
    const [used, unused] = [Sheet({ animationName: spin }), Sheet({ color: "plum" })];
    const css = StylesFor(RenderToString(Row(Button(() => {}, "a").WithClasses(used))));
    expect(css).toContain(`@keyframes ${spin}{to{rotate:1turn;}}`);
    expect(css).toContain(`.${used}{animation-name:${spin};}`);
    expect(css).toContain("flex-direction:row");
    expect(css).not.toContain(unused);
  });

  test("cannot close its style element", () => {
    const css = StylesFor(Sheet({ "&::after": { content: '"</style>"' } }));
    expect(css).toContain('content:"\\3c /style>"');
  });
});
