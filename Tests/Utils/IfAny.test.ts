import fc from "fast-check";
import { Load } from "lithium-ts/Async";
import { Element } from "lithium-ts/Common";
import { Link, Portal } from "lithium-ts/Portals";
import {
  Batch,
  Hydrate,
  MutableList,
  MutableValue,
  OnInit,
  RememberRef,
  WithState,
  type Child,
  type IComponent,
  type LoadResults,
} from "lithium-ts/Runtime";
import { RenderToString, RenderToStringAsync } from "lithium-ts/Server";
import { ForEach, If, IfAny, Ref, RenderSlot, Try } from "lithium-ts/Utils";
import { Check, Choice, Shuffled } from "../Properties/Check";
import { NewContainer, Show, Stateful, Warnings } from "../Support";

let isShown: MutableValue<boolean>;
let log: string[];
beforeEach(() => {
  isShown = new MutableValue(false);
  log = [];
});

const Logged = (name: string, body: () => Child) =>
  WithState(() => {
    OnInit(() => (log.push(`+${name}`), () => log.push(`-${name}`)));
    return body();
  });
const Content = () => Logged("content", () => isShown.Value && Element("i"));
const Frame = (content: IComponent) => Logged("frame", () => Element("p", "[", content, "]"));

test("the wrapper follows the content's own renders, and the content lives throughout", () => {
  const view = Show(["<", IfAny(Content(), Frame, "none"), ">"]);
  const After = (value: boolean) => ((isShown.Value = value), view.Html());
  expect([After(false), After(true), After(false), After(true)]).toEqual([
    "&lt;none&gt;",
    "&lt;<p>[<i></i>]</p>&gt;",
    "&lt;none&gt;",
    "&lt;<p>[<i></i>]</p>&gt;",
  ]);
  expect(log).toEqual(["+content", "+frame", "-frame", "+frame"]);
  view.Dispose();
  expect([view.Html(), log.slice(4)]).toEqual(["", ["-content", "-frame"]]);
});

test("a new description reaches the content and the wrapper, and costs neither its state", () => {
  const Panel = (name: string) =>
    IfAny(Stateful(name), (content) => Element("p", Stateful(name.toUpperCase()), content));
  const view = Show(Panel("a"));
  view.Update(Panel("b"));
  expect(view.Html()).toBe("<p>(A&gt;B)(a&gt;b)</p>");
});

test("a list's changes run the wrapper only when the list fills", () => {
  const items = new MutableList<string>();
  const wrap = jest.fn((content: IComponent) => Element("ul", content, "end"));
  const view = Show(
    IfAny(
      ForEach(items, String, (item) => Element("li", item)),
      wrap,
    ),
  );
  items.Add("a");
  items.Add("b");
  items.Move(0, 1);
  expect([view.Html(), wrap.mock.calls.length]).toEqual(["<ul><li>b</li><li>a</li>end</ul>", 1]);
  items.Clear();
  expect(view.Html()).toBe("");
});

test("content is on the page by the time of its OnInit", () => {
  const content = () => {
    const element = RememberRef<HTMLElement | null>(null);
    OnInit(() => log.push(`${element.Value!.isConnected}`));
    return Element("i").Manipulate(Ref(element));
  };
  Show(IfAny(content, (inner) => Element("p", inner)));
  expect(log).toEqual(["true"]);
});

test("a wrapper may show its content later, as a closed foldout does, and drop it again", () => {
  const isOpen = new MutableValue(false);
  isShown.Value = true;
  const view = Show(
    IfAny(Content(), (content) =>
      Element(
        "p",
        If(isOpen.Value, () => content),
      ),
    ),
  );
  const After = (value: boolean) => ((isOpen.Value = value), view.Html());
  expect([After(false), After(true), After(false), After(true)]).toEqual([
    "<p></p>",
    "<p><i></i></p>",
    "<p></p>",
    "<p><i></i></p>",
  ]);
  expect(log).toEqual(["+content", "-content", "+content"]);
});

test("modifiers reach the wrapper's top elements, and those of the stand-in reach the content", () => {
  isShown.Value = true;
  const view = Show(IfAny(Content(), (content) => Element("p", content.WithClasses("inner"))).WithClasses("outer"));
  expect(view.Html()).toBe('<p class="outer"><i class="inner"></i></p>');
});

test("what the content sends through a portal does not count", () => {
  const foreign = NewContainer();
  const view = Show(IfAny(Portal("away", new Link(foreign)), Frame, "none"));
  expect([view.Text(), foreign.textContent]).toEqual(["none", "away"]);
});

test("an error in the content reaches the Try around it", () => {
  const Broken = (): Child => {
    if (isShown.Value) throw new Error("broken");
    return "fine";
  };
  const view = Show(Try(() => IfAny(Broken, Frame), String));
  isShown.Value = true;
  expect(view.Text()).toBe("Error: broken");
});

test.each([false, true])("a server writes it, and Hydrate ends with the same (content: %s)", (value) => {
  isShown.Value = value;
  const Page = () =>
    Element(
      "div",
      IfAny(Content(), (content) => Element("p", content, Element("b")), "none"),
      Element("hr"),
    );
  const html = RenderToString(Page());
  expect(html).toBe(Show(Page()).Html());
  const container = Object.assign(NewContainer(), { innerHTML: html });
  const elements = [...container.querySelectorAll("*")];
  const root = Hydrate(Page(), container);
  expect([container.innerHTML, Warnings()]).toEqual([html, []]);
  expect(elements.every((element) => element.isConnected)).toBe(true);
  root.Dispose();
});

test("a load in nested content hands its result from the server to the client", async () => {
  const load = jest.fn(async () => "loaded");
  const Page = () =>
    IfAny(
      IfAny(
        () => Load(load).Result,
        (inner) => Element("b", inner),
      ),
      Frame,
    );
  const results: LoadResults = {};
  const container = Object.assign(NewContainer(), { innerHTML: await RenderToStringAsync(Page(), { results }) });
  const root = Hydrate(Page(), container, { results });
  expect([container.innerHTML, load.mock.calls.length, Warnings()]).toEqual(["<p>[<b>loaded</b>]</p>", 1, []]);
  root.Dispose();
});

test("nested wrappers, under any changes and moves, show what their leaves add up to", () => {
  const step = fc.record({ flips: fc.array(fc.nat(5), { maxLength: 3 }), order: fc.option(Choice) });
  Check(
    150,
    fc.property(fc.array(step), (steps) => {
      log = [];
      const leaves = Array.from({ length: 6 }, () => new MutableValue(false));
      const order = new MutableValue([0, 1, 2]);
      const Leaf = (i: number) => Logged(`${i}`, () => leaves[i]!.Value && `${i}`).Id(i);
      const wraps = [(c: Child) => c, (c: Child) => ["(", c, ")"], (c: Child) => Element("p", "{", c, "}")];
      const Pair = (i: number) => IfAny([Leaf(2 * i), Leaf(2 * i + 1)], wraps[i]!).Id(i);
      const view = Show(
        IfAny(
          () => order.Value.map(Pair),
          (all) => ["<", all, ">"],
          "none",
        ),
      );
      for (const { flips, order: choice } of steps) {
        Batch(() => {
          for (const i of flips) leaves[i]!.Value = !leaves[i]!.Value;
          if (choice !== null) order.Value = Shuffled(order.Value, choice);
        });
        const texts = order.Value.map((i) => {
          const text = [2 * i, 2 * i + 1].filter((leaf) => leaves[leaf]!.Value).join("");
          return text && [text, `(${text})`, `{${text}}`][i];
        });
        expect(view.Text()).toBe(texts.join("") ? `<${texts.join("")}>` : "none");
      }
      expect(log).toHaveLength(6);
      view.Dispose();
    }),
  );
});

test("a slot takes a child, or a function that runs as a body with the container's arguments", () => {
  const body = jest.fn((name: string) => `${name}:${isShown.Value}`);
  const outer = jest.fn(() => [RenderSlot("child "), RenderSlot(body, "a")]);
  const view = Show(WithState(outer));
  isShown.Value = true;
  expect([view.Text(), outer.mock.calls.length]).toEqual(["child a:true", 1]);
});
