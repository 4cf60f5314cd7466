import { Element, Text } from "lithium-ts/Common";
import { Box } from "lithium-ts/Layout";
import { Anchor, Link, Portal } from "lithium-ts/Portals";
import {
  Batch,
  CreateContext,
  OnDestroy,
  OnInit,
  ProvideContext,
  UseContext,
  WithState,
  type Child,
} from "lithium-ts/Runtime";
import { DefineManipulator, DefinePerDocument, Try } from "lithium-ts/Utils";
import { Markup, NewContainer, Show, Stateful } from "../Support";

let link: Link;
beforeEach(() => (link = new Link()));

describe.each(["portal", "anchor"])("with the %s first, content is the direct child of the anchor", (first) => {
  const Ends = () =>
    first === "portal" ? [Portal(Text("a"), link), Anchor(link)] : [Anchor(link), Portal(Text("a"), link)];

  test("within one root", () => {
    expect(Markup(Show(Ends()).container)).toBe('<div><span>"a"</></>');
  });

  test("across two roots", () => {
    const views = Ends().map((end) => Show(end));
    expect(views.map((view) => view.Html()).join("")).toBe("<div><span>a</span></div>");
  });
});

test("content is on the page in its OnInit and OnDestroy, though its anchor comes after it", () => {
  const seen: unknown[] = [];
  const See = () => seen.push(document.body.textContent);
  Show([
    Portal(
      WithState(() => (OnInit(See), OnDestroy(See), "a")),
      link,
    ),
    Anchor(link),
  ]).Dispose();
  expect(seen).toEqual(["a", "a"]);
});

test("content is still on the page in the OnDestroy of the body that sent it", () => {
  const foreign = NewContainer();
  let seen: unknown;
  Show(WithState(() => (OnDestroy(() => (seen = foreign.textContent)), Portal("a", new Link(foreign))))).Dispose();
  expect([seen, foreign.textContent]).toEqual(["a", ""]);
});

test("the latest anchor gets the content, and the earlier has it back when that goes", () => {
  const first = Show([Portal("a", link), Anchor(link)]);
  const second = Show(Anchor(link));
  expect([first.Text(), second.Text()]).toEqual(["", "a"]);
  second.Dispose();
  expect(first.Text()).toBe("a");
});

test("content keeps its state and its nodes when the anchor moves or goes, and renders meanwhile", () => {
  const Tree = (label: string, anchor: Child) => [Portal(Element("p", Stateful(label)), link), anchor];
  const view = Show(Tree("a", Anchor(link)));
  const p = view.Find("p");
  view.Update(Tree("b", Box(Anchor(link))));
  view.Update(Tree("c", null));
  expect([view.Text(), p.textContent]).toEqual(["", "(a>c)"]);
  view.Update(Tree("d", Anchor(link)));
  expect(view.Find("p")).toBe(p);
});

test("content has the context of its own place, and follows it", () => {
  const key = CreateContext<string>("Name");
  const Named = (name: string, child: Child) => WithState(() => (ProvideContext(key, name), child));
  const portal = Portal(
    WithState(() => UseContext(key)),
    link,
  );
  const target = Show(Named("anchor", Anchor(link)));
  Show(Named("a", portal)).Update(Named("b", portal));
  expect(target.Text()).toBe("b");
});

test("an error in content goes to the Try around its portal", () => {
  const content = () =>
    Portal(
      WithState(() => JSON.parse("{")),
      link,
    );
  expect(Show([Try(content, () => "failed"), Anchor(link)]).Text()).toBe("failed");
});

test("Container sends content to a foreign element, and leaves its other children alone", () => {
  const [first, second] = [NewContainer(), NewContainer()];
  first.append("own");
  link = new Link(first);
  const view = Show(
    Portal(
      Array.from({ length: 20 }, () => "."),
      link,
    ),
  );
  view.Update(Portal(Stateful("a"), link));
  expect(first.textContent).toBe("own(a)");
  link.Container = second;
  view.Update(Portal(Stateful("b"), link));
  expect([first.textContent, second.textContent]).toEqual(["own", "(a>b)"]);
  view.Dispose();
  expect(second.childNodes).toHaveLength(0);
});

test("content sent to a foreign svg is SVG", () => {
  const svg = Show(Element("svg")).Find("svg");
  Show(Portal(Element("circle"), new Link(svg)));
  expect(Markup(svg)).toBe("<svg:circle></>");
});

test("Content puts a foreign node in the anchor, whichever comes first", () => {
  link.Content = document.createElement("canvas");
  const view = Show(Anchor(link));
  expect(view.Html()).toBe("<div><canvas></canvas></div>");
  link.Content = document.createElement("video");
  view.Update(Box(Anchor(link)));
  expect(view.Html()).toBe("<div><div><video></video></div></div>");
  link.Content = null;
  expect(view.Html()).toBe("<div><div></div></div>");
});

test("several portals share a link, and each takes only its own content away", () => {
  const Tree = (...ids: string[]) => [Anchor(link), ids.map((id) => Portal(id, link).Id(id))];
  const view = Show(Tree("a", "b", "c"));
  view.Update(Tree("a", "c", "d"));
  expect(view.Text()).toBe("acd");
});

test("a portal that is given another link takes its state along", () => {
  const other = new Link(NewContainer());
  const view = Show([Anchor(link), Portal(Stateful("a"), link)]);
  view.Update([Anchor(link), Portal(Stateful("b"), other)]);
  expect([view.Text(), other.Container!.textContent]).toEqual(["", "(a>b)"]);
});

test("an anchor inside its own link's content is an error that says so", () => {
  expect(() => Show(Portal(Anchor(link), link))).toThrow(/inside the content of its own link/);
});

test("a portal may take the link of an anchor that leaves its content in the same update", () => {
  const [other, page] = [new Link(), NewContainer()];
  other.Container = page;
  const view = Show(Portal([Stateful("a"), Anchor(other)], link));
  view.Update(Portal([Stateful("b"), null], other));
  expect(page.textContent).toBe("(a>b)");
});

test("two portals may trade which of them holds the other, in one update", () => {
  const [other, page] = [new Link(), NewContainer()];
  const [first, second] = [NewContainer(), NewContainer()];
  link.Container = page;
  other.Container = first;
  const [holdsFirst, holdsSecond] = [new Link(), new Link()];
  [holdsFirst.Content, holdsSecond.Content] = [first, second];
  Show([Portal(["a", Anchor(holdsFirst)], link), Portal(["b", Anchor(holdsSecond)], other)]);
  expect(page.textContent).toBe("ab");
  Batch(() => {
    link.Container = second;
    other.Container = page;
  });
  expect(page.textContent).toBe("ba");
});

test("in another document, only a manipulator that asks for it attaches anew", () => {
  const frame = NewContainer().appendChild(document.createElement("iframe"));
  const log: string[] = [];
  const Logging = (name: string, define: typeof DefineManipulator) =>
    define((element, _, scope) => {
      const where = element.ownerDocument === document ? "page" : "frame";
      log.push(`${name} attaches in the ${where}`);
      scope.On(element.ownerDocument, "ping", () => log.push(`${name} hears the ${where}`));
      return { Update: () => log.push(`${name} updates`), Dispose: () => log.push(`${name} leaves the ${where}`) };
    })();
  link.Container = NewContainer();
  Show(Portal(Box().Manipulate(Logging("A", DefinePerDocument), Logging("B", DefineManipulator)), link));
  log.length = 0;
  link.Container = frame.contentDocument!.body;
  for (const page of [document, frame.contentDocument!]) page.dispatchEvent(new Event("ping"));
  expect(log).toEqual([
    "A leaves the page",
    "A attaches in the frame",
    "B updates",
    "B hears the page",
    "A hears the frame",
  ]);
});
