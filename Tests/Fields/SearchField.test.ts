import { SearchField, type ISearchFieldOptions } from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";
import { All, One, Press, Show, Type } from "./Support";

const Offered = () => All("[role=option]").map((option) => option.textContent);
const Active = () => document.getElementById(One().getAttribute("aria-activedescendant")!)?.textContent;

function Start(options?: ISearchFieldOptions) {
  const [source, onCommit] = [new MutableValue(""), jest.fn()];
  Show(SearchField(source, { suggestions: ["Caméra", "Lamp", "Mesh"], onCommit, ...options }));
  return { source, commits: onCommit.mock.calls };
}

describe.each([false, true])("with delayed %s", (delayed) => {
  test("suggestions are those that contain the text, whatever its case and accents", () => {
    Start({ delayed });
    Type(One(), "ME");
    expect([Offered(), One().getAttribute("aria-expanded")]).toEqual([["Caméra", "Mesh"], "true"]);
    Type(One(), "zzz");
    expect([Offered(), One().getAttribute("aria-expanded")]).toEqual([[], "false"]);
  });

  test("arrow keys wrap round, and Enter picks as one gesture with the typing", () => {
    const { commits } = Start({ delayed });
    Type(One(), "am");
    expect(["ArrowUp", "ArrowDown", "ArrowDown"].map((key) => (Press(One(), key), Active()))).toEqual([
      "Lamp",
      "Caméra",
      "Lamp",
    ]);
    Press(One(), "Enter");
    expect([One().value, commits, Offered()]).toEqual(["Lamp", [["Lamp"]], []]);
  });

  test("Enter with no suggestion active takes the text as it is", () => {
    const { commits } = Start({ delayed });
    Type(One(), "am");
    Press(One(), "Enter");
    expect([commits, Offered()]).toEqual([[["am"]], []]);
  });

  test("Escape closes the list, then undoes the typing, then clears, then is left alone", () => {
    const { source } = Start({ delayed });
    source.Value = "old";
    Type(One(), "am");
    const steps = [1, 2, 3, 4].map(() => [Press(One(), "Escape"), One().value]);
    expect(steps).toEqual([
      [true, "am"],
      [true, "old"],
      [true, ""],
      [false, ""],
    ]);
  });
});

test("the button clears the text and leaves the focus in the box", () => {
  const { source } = Start();
  source.Value = "x";
  One("button").click();
  expect([source.Value, document.activeElement, All("button")]).toEqual(["", One(), []]);
});

test("a function picks its own suggestions, and is read no further than the limit", () => {
  function* suggestions(text: string) {
    for (let i = 0; ; i++) yield `${text.length}-${i}`;
  }
  Start({ suggestions, maxSuggestions: 2 });
  Type(One(), "abc");
  expect(Offered()).toEqual(["3-0", "3-1"]);
});
