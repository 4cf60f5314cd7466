// Random trees of every sort of element, nested only in ways that an HTML parser leaves alone.
import { Element } from "lithium-ts/Common";
import type { Child } from "lithium-ts/Runtime";
import { ForEach } from "lithium-ts/Utils";
import { Random } from "../../Endurance/Random";

type Choices = Record<string, readonly unknown[]>;
type Make = () => Child;

const pieces = [
  "a",
  "b c",
  " ",
  "\n",
  "\r",
  "\t",
  "<",
  ">",
  "&",
  "&amp;",
  '"',
  "'",
  "</p>",
  "<!--",
  "é",
  "😀",
  "\u00a0",
];
const flag = [true, false, undefined];
const numbers = [0, 1, 2.5, -3, 7, 50, 200, 1000];

const common: Choices = {
  hidden: flag,
  tabindex: [0, -1],
  class: ["a", "a b", "", undefined],
  dir: ["rtl", "auto"],
  draggable: flag,
  spellcheck: flag,
  "aria-busy": flag,
  "data-n": numbers,
  style: [
    { width: 10, opacity: 0.5 },
    { color: "red !important", "--gap": "1px" },
    { margin: 1, marginTop: "2px!important" },
    { backgroundImage: 'url("data:,a;b")', WebkitLineClamp: 2 },
    { "--gap": "2px !important" },
    {},
  ],
};

const limits: Choices = { min: numbers, max: numbers, step: [0.5, 3, "any"], value: [...numbers, "", "x", undefined] };
const inputs: Record<string, Choices> = {
  text: { maxlength: [2], readonly: flag },
  search: {},
  // A client keeps a password out of the markup.
  password: { value: [undefined] },
  hidden: {},
  submit: {},
  email: { multiple: flag, value: [" a@b.c ", "a@b.c, d@e.f"] },
  url: { value: [" a ", ""] },
  number: limits,
  range: limits,
  date: { value: ["2024-02-29", "2023-02-29", ""], min: ["2025-01-01"] },
  time: { value: ["12:30", "25:00"], step: [1] },
  "datetime-local": { value: ["2024-02-29 12:30:00", "2024-02-29T01:00"] },
  color: { value: ["#AABBCC", "#123456", "x"] },
  checkbox: { checked: flag },
  radio: { checked: flag },
  file: { multiple: flag, value: [undefined] },
};

export function RandomTree(seed: number): Child {
  const random = new Random(seed);
  const path: string[] = [];

  const Text = (): string => Array.from({ length: random.Below(4) }, () => random.Pick(pieces)).join("");
  const Texts = (): string[] => [Text(), Text(), Text()];
  const Some = (make: Make): Child[] => Array.from({ length: path.length > 4 ? 0 : random.Below(4) }, make);
  const Any = (...makers: Make[]): Child => random.Pick(makers)();

  /** An element with some of its props, in any order, and all those that are `fixed`. */
  function Tag(tag: string, choices: Choices = {}, content?: Make, fixed: object = {}): Child {
    const entries: [string, unknown][] = Object.entries(fixed);
    for (const [name, values] of Object.entries({ ...common, title: Texts(), ...choices })) {
      const isPicked = random.OneIn(name in choices ? 2 : 8);
      if (isPicked) entries.splice(random.Below(entries.length + 1), 0, [name, random.Pick(values)]);
    }
    path.push(tag);
    const children = content ? [content()].flat() : [];
    path.pop();
    return Element(tag as "div", Object.fromEntries(entries), ...(children as Child[]));
  }
  const Holding = (tag: string, make: Make, choices?: Choices) => () => Tag(tag, choices, () => Some(make));

  function Input(): Child {
    const type = random.Pick(Object.keys(inputs));
    const choices = { value: Texts(), disabled: flag, required: flag, ...inputs[type] };
    return Tag("input", choices, undefined, { type });
  }

  /** HTML cannot say that no option is chosen, so the value is among them. Either it or `selected` decides. */
  function Select(): Child {
    const hasValue = random.OneIn(2);
    const multiple = random.OneIn(4);
    const values = ["a", "", "b c", "1"].slice(0, 1 + random.Below(4));
    const chosen = random.Pick([...values, undefined]);
    const options = values.map((value) => {
      const selected = multiple ? random.Pick(flag) : value === chosen || random.Pick([false, undefined]);
      const isByText = random.OneIn(2);
      const text = isByText ? random.Pick([value, ` ${value.replace(" ", "\n ")}\t`]) : Text();
      const fixed = { ...(!isByText && { value }), ...(!hasValue && { selected }) };
      const option = Tag("option", { disabled: flag }, () => text, fixed);
      return random.OneIn(4) ? Tag("optgroup", { disabled: flag, label: Texts() }, () => option) : option;
    });
    return Tag("select", { size: [1, 3], required: flag }, () => options, {
      multiple,
      value: hasValue ? chosen : null,
    });
  }

  function Radios(): Child {
    const [name, chosen] = [`group${random.Below(1e9)}`, random.Below(4)];
    return [0, 1, 2].map((value) =>
      Tag("input", {}, undefined, { type: "radio", name, value, checked: value === chosen }),
    );
  }

  const Form = (): Child => !path.includes("form") && Holding("form", Flow, { novalidate: flag })();

  const Cell = (): Child => Holding(random.Pick(["td", "th"]), Flow, { colspan: [1, 2] })();
  const Rows = Holding("tr", () => Any(Cell, Cell, Holding("template", Cell)));
  // Firefox's parser loses its place after a table or a template in SVG or MathML in a table.
  const IsForeignInTable = (): boolean => /table.*(svg|math)/.test(path.join());
  const Table = (): Child =>
    !IsForeignInTable() &&
    Tag("table", {}, () => [
      random.OneIn(2) && Holding("caption", Phrase)(),
      random.OneIn(2) && Holding("colgroup", () => Tag("col", { span: [2] }))(),
      Some(Holding(random.Pick(["thead", "tbody", "tfoot"]), Rows)),
    ]);

  const svgProps = { viewBox: ["0 0 1 1"], "xlink:href": ["#a"], "xml:lang": ["en"], "stroke-width": numbers };
  const SvgPart = (): Child =>
    Any(
      Holding(random.Pick(["g", "a", "linearGradient", "clipPath", "feGaussianBlur", "svg", "use"]), SvgPart, svgProps),
      Holding(random.Pick(["text", "style", "textPath"]), Text),
      Holding(random.Pick(["foreignObject", "desc", "title"]), Flow),
    );
  const Svg = Holding("svg", SvgPart, { ...svgProps, xmlns: ["http://www.w3.org/2000/svg"], focusable: flag });

  const MathPart = (): Child =>
    Any(
      Holding(random.Pick(["mrow", "mstyle", "msqrt", "semantics", "mtable"]), MathPart, { displaystyle: ["true"] }),
      Holding(random.Pick(["mi", "mo", "mn", "ms", "mtext"]), () => Any(Text, Phrase, () => Tag("mglyph"))),
      () => Tag("annotation-xml", {}, () => Some(Flow), { encoding: random.Pick(["text/html", "TEXT/HTML"]) }),
      Holding("annotation-xml", () => Any(MathPart, Svg)),
    );

  const Custom = (): Child =>
    Any(
      Holding(random.Pick(["x-defined", "x-unknown"]), Phrase, {
        value: Texts(),
        checked: flag,
        online: ["yes", true],
      }),
      () => Tag("span", {}, Text, { is: "x-span" }),
    );

  // A parser reads no entities in raw text, and HTML has no way to write a carriage return or a tag there.
  const RawText = (): string => random.Pick(["a > b", "@media (width < 9px) {}", "&amp;", '"', "\n"]);

  const Phrase = (): Child =>
    Any(
      () => random.Pick([Text(), 0, null, false]),
      Text,
      Input,
      Input,
      Select,
      Radios,
      Svg,
      Custom,
      Holding("math", MathPart, { display: ["block"] }),
      Holding(random.Pick(["span", "label", "q", "canvas", "slot"]), Phrase),
      () => !IsForeignInTable() && Holding("template", () => Any(Phrase, Phrase, Table))(),
      () => Tag(random.Pick(["br", "wbr", "img"])),
      () => Tag("textarea", { rows: [2], value: Texts() }),
      () => Tag("textarea", { rows: [2] }, Texts),
      () => Tag(random.Pick(["progress", "meter", "data", "button"]), { value: numbers, max: numbers }, Text),
      () => Tag(random.Pick(["video", "audio"]), { muted: flag, loop: flag, controls: flag }),
      () => Tag("datalist", {}, () => Some(() => Tag("option", { value: Texts() }))),
      Holding(random.Pick(["style", "noembed"]), RawText),
      Holding(random.Pick(["title", "output"]), Text),
    );

  /** Rows of one shape, which are cloned from the first. */
  function Repeated(): Child {
    const rows = Array.from({ length: 3 }, () => [Text(), Text(), random.Pick(flag)] as const);
    const tags = random.Pick([["b"], ["textarea"], ["svg", "a"], ["math", "mi"], ["template", "b"], ["x-defined"]]);
    if (tags[0] === "template" && IsForeignInTable()) return null;
    const Row = (i: number): Child => {
      const [title, text, hidden] = rows[i]!;
      return tags.reduceRight<Child>((child, tag) => Element(tag as "b", { title, hidden }, child), text);
    };
    return ForEach(rows.keys(), Number, Row);
  }

  const Flow = (): Child =>
    Any(
      Phrase,
      Phrase,
      Phrase,
      Form,
      Table,
      () => Tag("div", {}, Repeated),
      Holding(random.Pick(["div", "pre", "fieldset", "section"]), Flow, { disabled: flag }),
      Holding(random.Pick(["details", "dialog"]), Flow, { open: flag }),
      Holding(random.Pick(["p", "h1"]), () => Any(Text, Input, Select)),
      Holding("ol", Holding("li", Phrase, { value: numbers }), { reversed: flag, start: numbers }),
      Holding("xmp", RawText),
    );

  return [Flow(), Flow(), Flow(), Flow()];
}
