import { ExportPreset, History, ImportPreset, PropertyField } from "lithium-ts/Editor";
import { ImageField } from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";
import { Drop, Message, One, Press, Show } from "./Support";

const Png = (name: string, content = name) => new File([content], name, { type: "image/png" });

function Paste(...files: File[]): boolean {
  const event = new Event("paste", { bubbles: true, cancelable: true });
  return !document.body.dispatchEvent(Object.assign(event, { clipboardData: { files } }));
}

async function Until(condition: () => unknown): Promise<void> {
  while (!condition()) await new Promise((done) => setTimeout(done));
}

afterEach(() => Reflect.deleteProperty(window, "createImageBitmap"));

test("an object URL lives for as long as its file is shown", () => {
  const live = new Set<string>();
  URL.createObjectURL = (file) => (live.add(`blob:${(file as File).name}`), `blob:${(file as File).name}`);
  URL.revokeObjectURL = (url) => void live.delete(url);
  const source = new MutableValue<File | null>(Png("a"));
  const root = Show(ImageField(source));
  Drop(One(), Png("b"));
  expect([[...live], One<HTMLImageElement>("img").src]).toEqual([["blob:b"], "blob:b"]);
  One("button").click();
  expect([[...live], source.Value]).toEqual([[], null]);
  source.Value = Png("c");
  root.Dispose();
  expect([...live]).toEqual([]);
});

test("a paste counts only while it has the focus", () => {
  const source = new MutableValue<File | null>(null);
  Show(ImageField(source));
  expect([Paste(Png("a")), source.Value]).toEqual([false, null]);
  One().focus();
  expect([Paste(), Message()]).toEqual([true, "There is no image on the clipboard."]);
  expect([Paste(Png("b")), source.Value?.name, Message()]).toEqual([true, "b", undefined]);
});

test("what is no image is refused, and the old one stays", async () => {
  Object.assign(window, { createImageBitmap: () => Promise.reject(new Error()) });
  const source = new MutableValue<File | null>(Png("a"));
  Show(ImageField(source));
  Drop(One(), new File([], "notes.txt", { type: "text/plain" }));
  expect(Message()).toBe("notes.txt cannot be read as an image.");
  Drop(One(), Png("broken.png"));
  await Until(() => Message()?.startsWith("broken"));
  expect([Message(), source.Value!.name]).toEqual(["broken.png cannot be read as an image.", "a"]);
});

test("a file that is slow to read gives way to a later one, and never reaches another source", async () => {
  const waiting: (() => void)[] = [];
  Object.assign(window, { createImageBitmap: () => new Promise((done) => waiting.push(() => done({ close() {} }))) });
  const [one, other] = [new MutableValue<File | null>(null), new MutableValue<File | null>(null)];
  const root = Show(ImageField(one));
  const Finish = (): Promise<unknown> => (waiting.pop()!(), new Promise((done) => setTimeout(done)));
  for (const name of ["slow", "fast"]) Drop(One(), Png(name));
  await Finish();
  await Finish();
  Drop(One(), Png("late"));
  root.Update(ImageField(other));
  await Finish();
  expect([one.Value!.name, other.Value]).toEqual(["fast", null]);
});

test("over a string it writes a data URL, as one step, which a preset holds", async () => {
  const [material, history] = [{ map: "textures/brick.png?v=2" }, new History()];
  Show(PropertyField(material, "map", { drawer: ImageField, history }));
  expect(One("[aria-hidden] span").textContent).toBe("brick.png");
  Drop(One(), Png("moss.png", "moss"));
  await Until(() => history.CanUndo);
  expect(One("[aria-hidden] span").textContent).toBe("moss.png");
  const preset = ExportPreset(material);
  One("[aria-label=Clear]").click();
  expect(material.map).toBe("");
  ImportPreset(material, preset);
  expect(material.map).toBe(`data:image/png;base64,${btoa("moss")}`);
});

test("a drop gives it the focus, and Delete then clears it", () => {
  const source = new MutableValue<File | null>(null);
  Show(ImageField(source));
  Drop(One(), Png("a"));
  expect([document.activeElement, source.Value?.name]).toEqual([One(), "a"]);
  expect([Press(One(), "Delete"), source.Value, Press(One(), "Delete")]).toEqual([true, null, false]);
});
