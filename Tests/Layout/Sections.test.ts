import { Element } from "lithium-ts/Common";
import { Col, Foldout, ProvideEagerContent, Section, Tabs } from "lithium-ts/Layout";
import { WithState, type Child } from "lithium-ts/Runtime";
import { All, One, Show } from "../Fields/Support";

const Row = (text: string) => Element("p", text);
const Made = () => All("p").map((row) => row.textContent + (row.closest("[hidden]") ? " hidden" : ""));

const Eager = (isEager: boolean, child: Child) =>
  WithState(() => {
    ProvideEagerContent(isEager);
    return child;
  });

test("a section starts open, and folds", () => {
  Show(Section("Lamp", Row("a"), false, Row("b")));
  expect(Made()).toEqual(["a", "b"]);
  One("button").click();
  expect(Made()).toEqual(["a hidden", "b hidden"]);
});

test("eager content is made at once unless it is a function, and the nearest call wins", () => {
  const tabs = ["first", "second"].map((id) => ({ id, label: id, content: Row(id) }));
  const lazy = Foldout("Lazy", () => Row("function"));
  Show(Eager(true, Col(Foldout("Closed", Row("closed")), lazy, Tabs(tabs), Eager(false, Foldout("Off", Row("off"))))));
  Show(Foldout("Outside", Row("outside")));
  expect(Made()).toEqual(["closed hidden", "first", "second hidden"]);
});
