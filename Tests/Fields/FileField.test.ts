import { FileField } from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";
import { Drop, Message, One, Show } from "./Support";

const json = new File([], "Scene.JSON");
const png = new File([], "a.png", { type: "image/png" });
const text = new File([], "a.txt", { type: "text/plain" });

test("a drop is held to accept, by extension and by type", () => {
  const source = new MutableValue<File[]>([]);
  Show(FileField(source, { multiple: true, accept: ".json, image/*" }));
  Drop(One(), png, text);
  expect([source.Value.length, Message()]).toEqual([0, "a.txt is not one of .json, image/*."]);
  Drop(One(), json, png);
  expect([source.Value.map(({ name }) => name), Message()]).toEqual([["Scene.JSON", "a.png"], undefined]);
});

test("several files are refused where one is wanted", () => {
  const source = new MutableValue<File | null>(null);
  Show(FileField(source));
  Drop(One(), json, png);
  expect([source.Value, Message()]).toEqual([null, "Choose one file only."]);
});

test("the button clears the file", () => {
  const source = new MutableValue<File | null>(json);
  Show(FileField(source));
  One("button").click();
  expect(source.Value).toBeNull();
});
