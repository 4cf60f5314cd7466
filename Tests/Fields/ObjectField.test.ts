import { DefineType, History, Inspector, MultiInspector } from "lithium-ts/Editor";
import { ObjectField } from "lithium-ts/Fields";
import { Box } from "lithium-ts/Layout";
import { MutableValue, type Child } from "lithium-ts/Runtime";
import { CreateDragType, Draggable, OnKey } from "lithium-ts/Utils";
import { Fire, Show } from "../Support";
import { Keys, Said } from "../Support/Drags";

class Texture {
  constructor(readonly name: string) {}
}
DefineType(Texture, { reference: true });

const choices = ["Red brick", "Brique rosée", "<i>Oak</i>"].map((name) => new Texture(name));
const [brick, rose, oak] = choices as [Texture, Texture, Texture];
const dragType = CreateDragType<Texture>("texture");

const All = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
const Offered = () => All("[role=option]").map((option) => option.textContent);
const Clear = () => All("[aria-label=Clear]")[0];

function Start(child: Child): HTMLElement {
  const button = Show(child).Find("[role=combobox]");
  button.focus();
  return button;
}

function Search(text: string): void {
  (document.activeElement as HTMLInputElement).value = text;
  Fire(document.activeElement!, "input");
}

function DragToField(texture: Texture): void {
  Show(Box("It").Manipulate(Draggable(dragType, texture)))
    .Find("div")
    .focus();
  Keys("Enter", "Enter");
}

test("a search finds every word, whatever its case, accents and order, and Enter picks", () => {
  const value = new MutableValue<Texture | null>(null);
  const button = Start(ObjectField(value, { choices }));
  Keys("b");
  expect(Offered()).toEqual(["Red brick", "Brique rosée"]);
  Search("nothing");
  Keys("Enter");
  expect([value.Value, All("[role=status]")[0]!.textContent]).toEqual([null, "Nothing matches"]);
  Search("ROSEE bri");
  Keys("Enter");
  expect([value.Value, button.textContent, Offered()]).toEqual([rose, "Brique rosée", []]);
});

test("the list opens at the value, also one far down a long list, of which it renders a part", () => {
  const many = Array.from({ length: 50_000 }, (_, index) => new Texture(`T${index}`));
  const labelOf = jest.fn(({ name }: Texture) => name);
  Start(ObjectField(new MutableValue<Texture | null>(many[40_000]!), { choices: many, labelOf }));
  expect(labelOf).toHaveBeenCalledTimes(1);
  Keys("ArrowDown");
  expect([Offered().length, All("[aria-selected=true]")[0]!.textContent]).toEqual([100, "T40000"]);
  Keys(...Array<string>(15).fill("PageDown"));
  expect(All("[aria-selected=true]")[0]!.textContent).toBe("T149");
});

test("Delete and the button clear it, unless it is required, and the app's Delete does not run", () => {
  const [value, kept, run] = [new MutableValue<Texture | null>(oak), new MutableValue(oak), jest.fn()];
  const button = Start(Box(ObjectField(value, { choices })).Manipulate(OnKey("Delete", run)));
  expect(button.textContent).toBe("<i>Oak</i>");
  Keys("Delete", "Delete");
  expect([value.Value, button.textContent, run.mock.calls]).toEqual([null, "None", []]);
  value.Value = brick;
  Clear()!.click();
  Start(ObjectField(kept, { choices, required: true }));
  Keys("Delete");
  expect([value.Value, kept.Value, Clear()]).toEqual([null, oak, undefined]);
});

test("it takes a drop only of a choice that could be picked, and writes the choice itself", () => {
  const value = new MutableValue<Texture | null>(null);
  const onCommit = jest.fn();
  const rules = {
    isDisabled: (texture: Texture) => texture === rose,
    validate: (texture: unknown) => texture === oak && "No",
  };
  const button = Start(
    ObjectField(value, { label: "Map", choices, dragType, idOf: ({ name }) => name, onCommit, ...rules }),
  );
  for (const texture of [new Texture("Stranger"), rose, oak]) DragToField(texture);
  expect(value.Value).toBe(null);
  DragToField(new Texture("Red brick"));
  expect([Said(), document.activeElement, onCommit.mock.calls.length]).toEqual(["Dropped It: Map", button, 1]);
  expect(value.Value).toBe(brick);
});

test("a choice that goes in mid-drag is not written", () => {
  const [value, list] = [new MutableValue<Texture | null>(null), [...choices]];
  Show([Box("It").Manipulate(Draggable(dragType, oak)), ObjectField(value, { choices: list, dragType })])
    .Find("div")
    .focus();
  Keys("Enter");
  list.pop();
  Keys("Enter");
  expect(value.Value).toBe(null);
});

test("a read-only one takes no drop, and choices may be named by their keys", () => {
  const value = new MutableValue<Texture | null>(oak);
  const button = Start(
    ObjectField(value, { choices: { Bare: null as never, Wall: brick, Floor: oak }, dragType, readOnly: true }),
  );
  DragToField(brick);
  expect([value.Value, button.textContent]).toEqual([oak, "Floor"]);
  value.Value = null;
  expect(button.textContent).toBe("Bare");
});

describe("in an inspector", () => {
  test("a reference with choices is dropped on, by identity, and undone", () => {
    const [material, history] = [{ map: null as Texture | null }, new History()];
    const button = Start(Inspector(material, { history, schema: { map: { choices, dragType } } }));
    DragToField(oak);
    expect(material.map).toBe(oak);
    Clear()!.click();
    expect(material.map).toBe(null);
    history.Undo();
    expect([material.map === oak, button.textContent]).toEqual([true, "<i>Oak</i>"]);
  });

  test("an item of a list of references is named after its list", () => {
    const material = { slots: [brick, rose] };
    Start(Inspector(material, { schema: { slots: { initiallyOpen: true, items: { choices, dragType } } } }));
    DragToField(oak);
    expect([Said(), material.slots[0] === oak]).toEqual(["Dropped It: Slots 2, 0", true]);
  });

  test.each([
    ["cannot be cleared if nothing says that it may", { choices }, oak],
    ["is cleared if it is nullable", { choices, nullable: true }, null],
    ["is cleared to the nothing that is among its choices", { choices: [undefined, ...choices] }, undefined],
  ])("it %s", (_, map, cleared) => {
    const material = { map: oak as Texture | null | undefined };
    Start(Inspector(material, { schema: { map } }));
    Keys("Delete");
    expect(material.map).toBe(cleared);
  });

  test("several objects that differ all get the pick, and choices that are no references stay a dropdown", () => {
    const sizes = [{ width: 1 }, { width: 2 }];
    const materials = [oak, rose].map((map) => ({ map, size: sizes[0]! }));
    const button = Start(MultiInspector(materials, { schema: { map: { choices }, size: { choices: sizes } } }));
    expect([button.textContent, All("select").length]).toEqual(["—", 1]);
    Keys("ArrowDown", "Enter");
    expect(materials.every(({ map }) => map === brick)).toBe(true);
  });
});
