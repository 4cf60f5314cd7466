import * as Library from "lithium-ts";
import { Link } from "lithium-ts/Common";
import { RenderToString, StylesFor } from "lithium-ts/Server";
import { NewContainer, Settle, Show } from "../Support";
import { Controls, Open, WithOverlay } from "./Controls";

const Plain = "Plain";
const Texts = [
  `"'><b id=x>&amp;</b></textarea></select></style><!--`,
  // What a replacement, a translation, a pattern or a selector would read as its own.
  "$& $1 {label} {name} ([\\",
  "constructor",
  "__proto__",
];
const names = Object.keys(Controls(Plain));

/** Each element with the names of its attributes, and each text or attribute that shows `text`, with `Plain` for it. */
function Outline(container: Element, text: string): string[] {
  const Shown = (value: string) => (value.includes(text) ? `=${value.split(text).join(Plain)}` : "");
  return [container, ...container.querySelectorAll("*")].map((element) =>
    [
      element.localName,
      ...[...element.attributes].map(({ name, value }) => name + Shown(value)),
      ...[...element.childNodes].map((node) => Shown(node.nodeValue ?? "")),
      Shown(String((element as HTMLInputElement).value)),
    ].join(" "),
  );
}

/** An inspector turns a key into words, so there only the elements are compared. */
const Comparable = (name: string, outline: string[]): string[] =>
  name === "Editor.Inspector" ? outline.map((line) => line.split(" ")[0]!) : outline;

test("the list of controls lacks none", () => {
  const others =
    /\.((Parse|Format|Evaluate|Sample|Constrain|Step|Create|Commit|Remember|Provide|Use|Notify|Guard)[A-Z]|WithUnit|LabelOf|Bind|History|Undoable|Define(Drawer|Element|Type))|Preset|ToCss|GapAt|Workbench\.(\w+Panel|PutPanelBack|ReadLayout)/;
  const exported = (["Common", "Layout", "Fields", "Editor", "Tables", "Workbench"] as const).flatMap((folder) =>
    Object.entries(Library[folder]).flatMap(([name, value]) =>
      typeof value === "function" ? `${folder}.${name}` : [],
    ),
  );
  expect(exported.filter((name) => !others.test(name)).sort()).toEqual([...names].sort());
});

describe.each(names)("%s", (name) => {
  test("shows a user's text as text", async () => {
    const outlines = [];
    for (const text of [Plain, ...Texts]) {
      const { container, Dispose } = Show(Controls(text)[name]!());
      if (WithOverlay.test(name)) {
        Open(name, container);
        await Settle();
        expect(container.querySelector("[data-overlay]")).not.toBeNull();
      }
      outlines.push(Outline(container, text));
      Dispose();
    }
    expect(outlines[0]!.join()).toContain(Plain);
    for (const outline of outlines) expect(Comparable(name, outline)).toEqual(Comparable(name, outlines[0]!));
  });

  test("writes a user's text as text on a server", () => {
    const outlines = [Plain, ...Texts].map((text) => {
      const html = RenderToString(Controls(text)[name]!());
      const container = NewContainer();
      container.innerHTML = `<style>${StylesFor(html)}</style>${html}`;
      container.firstElementChild!.remove();
      return Comparable(name, Outline(container, text));
    });
    for (const outline of outlines) expect(outline).toEqual(outlines[0]);
  });
});

test.each(["javascript:a()", " JavaScript:a()", "java\nscript:a()", "\u0001javascript:a()", "java\tscript\r:a()"])(
  "the address %j never becomes a link that runs code",
  (address) => {
    expect(() => Show(Link(address, "Link"))).toThrow(/javascript/i);
    expect(() => RenderToString(Link(address, "Link"))).toThrow(/javascript/i);
    const { Update, Find } = Show(Link("#a", "Link"));
    expect(() => Update(Link(address, "Link"))).toThrow(/javascript/i);
    expect(Find("a").getAttribute("href")).toBe("#a");
  },
);
