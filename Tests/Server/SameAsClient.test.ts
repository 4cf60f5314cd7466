import fc from "fast-check";
import { Element } from "lithium-ts/Common";
import { Hydrate, Memo, Mount, Remember, WithState, type Child } from "lithium-ts/Runtime";
import { RenderToString } from "lithium-ts/Server";
import { Attributes, ForEach, If } from "lithium-ts/Utils";
import { Check } from "../Properties/Check";
import { Markup, NewContainer, Warnings } from "../Support";

const pieces = [
  "a",
  " ",
  "\n",
  "\r",
  "<",
  ">",
  "&",
  "&amp;",
  '"',
  "'",
  "</p>",
  "<!--",
  "<script>",
  "é",
  "😀",
  "\u00a0",
];
const Text = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join(""));
const Passed = Memo((child: Child) => child);

const { Tree } = fc.letrec<{ Tree: Child; Children: Child[] }>((tie) => ({
  Children: fc.array(tie("Tree"), { maxLength: 4 }),
  Tree: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(Text, fc.nat(9), fc.constantFrom(null, false, Element("br"))),
    fc
      .tuple(fc.constantFrom("div", "span", "pre", "x-y"), Text, fc.boolean(), fc.nat(3), tie("Children"))
      .map(([tag, title, hidden, width, children]) =>
        Element(tag as "div", { title, hidden, "aria-busy": hidden, class: width ? "a" : "" }, ...children)
          .WithConditionalStyle(width > 1, { width, opacity: 0.5 })
          .WithClasses(hidden && "b")
          .Manipulate(width === 1 && Attributes({ "data-a": title })),
      ),
    Text.map((text) => Element("svg", { viewBox: "0 0 1 1" }, Element("text", { x: 1 }, text), Element("clipPath"))),
    tie("Children"),
    tie("Children").map((items) => ForEach(items.keys(), Number, (i) => items[i])),
    tie("Tree").map((child) => WithState(() => Remember(child).Value, { isStatic: true }).WithClasses("c")),
    tie("Tree").map((child) => If(true, () => Passed(child))),
  ),
}));

function Parsed(html: string): HTMLElement {
  const container = NewContainer();
  container.innerHTML = html;
  return container;
}

/** A client's markup, with its neighbouring texts joined as HTML has them. */
function Mounted(child: Child): string {
  const container = document.createElement("div");
  const root = Mount(child, container);
  const copy = container.cloneNode(true);
  root.Dispose();
  copy.normalize();
  return Markup(copy);
}

test("a server's HTML, parsed, equals a client's mount", () => {
  Check(
    200,
    fc.property(Tree, (child) => expect(Markup(Parsed(RenderToString(child)))).toBe(Mounted(child))),
  );
});

test("hydration adopts every element with no warning, and then updates as a mount does", () => {
  const property = fc.property(Tree, Tree, (child, next) => {
    const container = Parsed(RenderToString(child));
    const elements = [...container.querySelectorAll("*")];
    const root = Hydrate(child, container);
    const after = [...container.querySelectorAll("*")];
    expect([after.length, after.every((element, i) => element === elements[i])]).toEqual([elements.length, true]);
    expect(Warnings().filter((warning) => warning.includes("Hydrate"))).toEqual([]);
    root.Update(Element("section", next));
    container.normalize();
    expect(Markup(container)).toBe(Mounted(Element("section", next)));
    root.Dispose();
  });
  Check(150, property);
});

test("hydration repairs the HTML of any other tree", () => {
  const property = fc.property(Tree, Tree, (written, child) => {
    const container = Parsed(RenderToString(written));
    const root = Hydrate(child, container);
    container.normalize();
    expect(Markup(container)).toBe(Mounted(child));
    root.Dispose();
  });
  Check(200, property);
});

test.each(["style", "textarea", "title", "noscript", "iframe", "xmp"])("text cannot leave a %s element", (tag) => {
  const container = Parsed(RenderToString(Element(tag as "div", `</${tag}><img><!--`, "<", `/${tag}><img>`)));
  expect([...container.querySelectorAll("*")].map((element) => element.localName)).toEqual([tag]);
});
