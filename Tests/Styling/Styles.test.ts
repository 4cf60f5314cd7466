import { Text } from "lithium-ts/Common";
import { Sheet, Styled, Theme, type Style } from "lithium-ts/Styling";
import { Markup, Show } from "../Support";

test("a number means pixels, except in a custom property and where CSS takes a bare number", () => {
  const view = Show(Text("").WithStyle({ width: 2, opacity: 0.5, zIndex: 3, lineHeight: 1.5, "--myWidth": 4 }));
  expect(Markup(view.container)).toContain("--myWidth: 4;line-height: 1.5;opacity: 0.5;width: 2px;z-index: 3");
});

test("a custom property that is no longer given goes", () => {
  const view = Show(Text("a").WithStyle({ "--x": 0 }));
  expect(view.Find("span").style.getPropertyValue("--x")).toBe("0");
  view.Update(Text("a"));
  expect(view.Html()).toBe("<span>a</span>");
});

test("Styled styles a component, a helper, or a helper under a condition", () => {
  const Red = Styled({ color: "red" } satisfies Style);
  const view = Show([Red(Text("a")), Red.S(Text)("b"), Red.Cs(true, Text)("c"), Red.Cs(null, Text)("d")]);
  expect([...view.container.querySelectorAll("span")].map(({ style }) => style.color)).toEqual([
    "red",
    "red",
    "red",
    "",
  ]);
});

describe("Sheet", () => {
  const Rules = (name: string) =>
    [...document.styleSheets]
      .flatMap(({ cssRules }) => [...cssRules])
      .map(({ cssText }) => cssText.replace(/\s+/g, " ").replaceAll(name, "it"))
      .filter((text) => /\.it\b/.test(text));

  test("styles only the elements that have its class, also when it is made after they are mounted", () => {
    const view = Show([Text("a"), Text("b")]);
    view.Update([Text("a").WithClasses(Sheet({ top: 7 })), Text("b")]);
    expect([...view.container.children].map((span) => getComputedStyle(span).top)).toEqual(["7px", ""]);
  });

  test("scopes nested selectors and at-rules", () => {
    const name = Sheet({ "&:hover, & > b": { top: 1 }, "@media print": { "&.on": { top: 2 } } });
    Show(Text("a").WithClasses(name));
    expect(Rules(name)).toEqual([".it:hover {top: 1px;}", ".it > b {top: 1px;}", "@media print {.it.on {top: 2px;}}"]);
  });

  test("leaves an ampersand in a quoted attribute value alone", () => {
    const name = Sheet({ '&[title="a&b"]': { top: 1 } });
    Show(Text("a").WithClasses(name));
    expect(Rules(name)).toEqual(['.it[title="a&b"] {top: 1px;}']);
  });

  test("gives equal styles one class, and others another", () => {
    expect(Sheet({ top: 1 })).toBe(Sheet({ top: 1 }));
    expect(Sheet({ top: 1 })).not.toBe(Sheet({ top: 2 }));
  });

  test.each(["red;top:0", "red}body{top:0", '"open', "rgb(0", "red/*"])("refuses the value %s", (color) => {
    expect(() => Sheet({ color })).toThrow(/cannot go in a Sheet/);
  });

  test.each(['";}"', "url(data:image/png;base64,AA==)", `url("data:image/svg+xml,<svg a='b(c)'/>")`, '"\\""'])(
    "takes the value %s",
    (content) => {
      expect(() => Sheet({ content })).not.toThrow();
    },
  );
});

test("each value of the theme comes from a CSS variable", () => {
  for (const value of Object.values(Theme)) expect(value).toContain("var(--li-");
});
