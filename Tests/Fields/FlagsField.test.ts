import { FlagsField, type IFlagsFieldOptions } from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";
import { All, Message, One, Show } from "./Support";

enum Access {
  Nobody = 0,
  Read = 1,
  Write = 2,
  Run = 4,
  Edit = Read | Write,
  Everything = Edit | Run,
}

const Summary = () => One("button").textContent;
const Lines = () => All<HTMLElement>("label").map((label) => label.textContent);
const Tick = (name: string) => All<HTMLElement>("label")[Lines().indexOf(name)]!.click();

function Open(first: number, options?: Partial<IFlagsFieldOptions>) {
  const source = new MutableValue(first);
  Show(FlagsField(source, { choices: Access, ...options }));
  One("button").click();
  return source;
}

test.each([
  [0, "Nobody"],
  [5, "Read, Run"],
  [3, "Edit"],
  [7, "Everything"],
  [0x102, "Write, 0x100"],
  [-1, "Everything, 0xfffffff8"],
  [1.5, "1.5"],
])("%d reads %j", (value, summary) => {
  Open(value);
  expect(Summary()).toBe(summary);
});

test("a choice of several bits is partly ticked, and sets or clears them all", () => {
  const source = Open(Access.Read);
  expect([Lines(), All("input")[4]!.indeterminate]).toEqual([["Everything", "Read", "Write", "Run", "Edit"], true]);
  Tick("Edit");
  expect(source.Value).toBe(3);
  Tick("Edit");
  expect(source.Value).toBe(0);
});

test.each([0x100, 2 ** 31, 2 ** 45, 1 << 31, ~7])("the unknown bits of %d live through All and back", (unknown) => {
  const source = Open(unknown);
  Tick("Everything");
  expect(source.Value).toBe(unknown + 7);
  Tick("Everything");
  expect(source.Value).toBe(unknown);
});

test.each([1 << 31, 2 ** 31, 2 ** 40])("the bit %d is written as its choice has it", (High) => {
  const source = Open(1, { choices: { Low: 1, High } });
  Tick("High");
  expect([source.Value, Summary()]).toEqual([High + 1, "Low, High"]);
});

test("a disabled bit stays as it is, also under a choice that includes it", () => {
  const source = Open(Access.Write, { isDisabled: (bit) => bit === Access.Write });
  for (const name of ["Write", "Everything", "Edit"]) Tick(name);
  expect(source.Value).toBe(Access.Write | Access.Run);
});

test("a choice that is no whole number is refused by name", () => {
  expect(() => Open(0, { choices: { Half: 0.5 } })).toThrow(/"Half" of a FlagsField is no whole number/);
});

test("a value of another type says so, and an edit keeps its bits", () => {
  const source = Open(5n as never);
  expect(Message()).toBe("The bigint 5 is not a set of bits.");
  Tick("Read");
  expect([source.Value, Message()]).toEqual([4, undefined]);
});
