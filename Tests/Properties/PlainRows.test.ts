// Rows of plain elements may be built by cloning. Nothing that a user can see may tell them from rows built by hand.
import fc from "fast-check";
import { Element } from "lithium-ts/Common";
import { Box } from "lithium-ts/Layout";
import { Memo, Mount, MutableList, MutableValue, WithState, type Child } from "lithium-ts/Runtime";
import { ForEach } from "lithium-ts/Utils";
import { Markup, NewContainer } from "../Support";
import { Check, Choice, Pick } from "./Check";

type Shape = "slot" | { tag: "p" | "b" | "svg"; attributes: string[]; events: string[]; children: Shape[] };

/** What fills a shape. Each blank takes the next of the choices. */
interface IRow {
  id: number;
  shape: number;
  choices: number[];
}

const Events = ["Click", "Focus"];

const ElementShape = (depth: number): fc.Arbitrary<Shape> =>
  fc.record({
    tag: fc.constantFrom("p", "p", "b", "svg"),
    attributes: fc.shuffledSubarray(["class", "title", "hidden", "data-x"]),
    events: fc.subarray(Events),
    children: fc.array(depth ? fc.oneof(fc.constant("slot"), ElementShape(depth - 1)) : fc.constant("slot"), {
      maxLength: 3,
    }),
  });

// Most choices keep the shape, so that most rows are clones.
const Texts: Child[] = [...Array.from({ length: 8 }, () => ["a", "b", "", 0, 7]).flat(), null, false];
const Values = { class: ["x", "y z", "", false, null], title: ["s", "", undefined], hidden: [true, false] };
const Reactions = [...Array.from({ length: 12 }, () => ["pass", "pass", "stop"]).flat(), "none"];

/** Fills a shape. `make` turns each element into a description or a DOM node. */
function Fill<T>(
  shapes: Shape[],
  row: IRow,
  log: string[],
  make: (tag: string, props: Record<string, any>, children: (T | Child)[], isSvg: boolean) => T,
): T {
  let used = 0;
  const Next = <TOption>(options: readonly TOption[]) => Pick(options, Pick(row.choices, used++) + used);
  const Visit = (shape: Shape, path: string, isSvg: boolean): T | Child => {
    if (shape === "slot") return Next(Texts);
    const props: Record<string, unknown> = {};
    for (const name of shape.attributes) props[name] = Next<unknown>(Values[name as "title"] ?? [0, 1, false, null]);
    for (const name of shape.events) {
      const reaction = Next(Reactions);
      props[`on${name}`] =
        reaction !== "none" &&
        ((event: Event) => {
          log.push(`${name} ${path} ${row.choices} on ${(event.currentTarget as Node).nodeName} ${event.eventPhase}`);
          if (reaction === "stop") event.stopPropagation();
        });
    }
    isSvg ||= shape.tag === "svg";
    const children = shape.children.map((child, i) => Visit(child, `${path}.${i}`, isSvg));
    return make(shape.tag, props, children, isSvg);
  };
  return Visit(Pick(shapes, row.shape), String(row.id), false) as T;
}

function ByHand(tag: string, props: Record<string, any>, children: unknown[], isSvg: boolean): Node {
  const element = isSvg ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(props)) {
    if (typeof value === "function") element.addEventListener(name.slice(2).toLowerCase(), value);
    else if (name === "data-x" ? value !== null : name === "title" ? value !== undefined : value) {
      element.setAttribute(name, name === "hidden" ? "" : value);
    }
  }
  element.append(...(children.filter((child) => child !== null && child !== false) as Node[]));
  return element;
}

const Content = fc.record({ shape: Choice, choices: fc.array(Choice, { minLength: 1, maxLength: 5 }) });
const Step = fc.record({
  sort: fc.constantFrom("insert", "set", "remove", "swap", "fire", "fire", "fire"),
  at: Choice,
  content: Content,
});

test.each(["ForEach", "Memo"])("plain rows under %s look and hear events as hand-made ones do", (way) => {
  const Shapes = fc.array(ElementShape(2), { minLength: 1, maxLength: 2 });
  const Contents = fc.array(Content, { minLength: 2, maxLength: 6 });
  const property = fc.property(Shapes, Contents, fc.array(Step, { maxLength: 12 }), (shapes, contents, steps) => {
    let count = 0;
    const list = new MutableList<IRow>(contents.map((content) => ({ id: count++, ...content })));
    const log: string[] = [];
    const Render = (row: IRow) =>
      Fill<Child>(shapes, row, log, (tag, props, children) => Element(tag as "p", props, ...children));
    const Row = Memo(Render);
    const rows =
      way === "Memo" ? WithState(() => list.Select((row) => Row(row).Id(row.id))) : ForEach(list, (r) => r.id, Render);
    const container = NewContainer();
    const root = Mount(Box(rows), container);

    const Hear = (box: globalThis.Element, choice: number, type: string): string[] => {
      const Outer = (event: Event) => void log.push(`outside ${event.eventPhase}`);
      const target = Pick([box, ...box.querySelectorAll("*")], choice);
      for (const capture of [true, false]) box.addEventListener(type, Outer, capture);
      target.dispatchEvent(new Event(type, { bubbles: type === "click" }));
      for (const capture of [true, false]) box.removeEventListener(type, Outer, capture);
      return log.splice(0);
    };

    for (const { sort, at, content } of [{ sort: "look", at: 0, content: contents[0]! }, ...steps]) {
      const index = at % list.Count;
      if (sort === "insert" || !list.Count) list.Insert(at % (list.Count + 1), { id: count++, ...content });
      else if (sort === "set") list.Set(index, { ...list.Get(index), choices: content.choices });
      else if (sort === "remove") list.RemoveAt(index);
      else if (sort === "swap") list.Swap(index, content.shape % list.Count);

      const box = container.firstElementChild!;
      const byHand = document.createElement("div");
      byHand.append(...list.Select((row) => Fill(shapes, row, log, ByHand)));
      expect(Markup(box)).toBe(Markup(byHand));
      const type = Pick(Events, content.shape).toLowerCase();
      if (sort === "fire") expect(Hear(box, at, type)).toEqual(Hear(byHand, at, type));
    }
    root.Dispose();
    container.remove();
  });
  Check(150, property);
});

test("modifiers that come and go on plain rows leave what a fresh mount does", () => {
  const Row = Memo((text: string, name: string) => Element("p", { class: name }, Element("b", text)));
  const Look = fc.record({ text: fc.constantFrom("a", "b"), name: fc.constantFrom("", "x"), isMarked: fc.boolean() });
  const property = fc.property(fc.array(fc.array(Look, { maxLength: 4 }), { minLength: 1 }), (frames) => {
    const frame = new MutableValue(frames[0]!);
    const app = WithState(() =>
      Box(
        frame.Value.map(({ text, name, isMarked }, i) =>
          Row(text, name)
            .Id(i)
            .When(isMarked, (row) => row.WithClasses("mark")),
        ),
      ),
    );
    const container = document.createElement("div");
    const root = Mount(app, container);
    for (frame.Value of frames) {
      const rows = frame.Value.map(({ text, name, isMarked }) => {
        const classes = `${name} ${isMarked ? "mark" : ""}`.trim();
        return `<p${classes && ` class=${classes}`}><b>"${text}"</></>`;
      });
      expect(Markup(container)).toBe(`<div>${rows.join("")}</>`);
    }
    root.Dispose();
  });
  Check(100, property);
});
