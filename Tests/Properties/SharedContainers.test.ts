import fc from "fast-check";
import { Element } from "lithium-ts/Common";
import { Anchor, Link, Portal } from "lithium-ts/Portals";
import { Batch, Mount, MutableValue, WithState, type Child } from "lithium-ts/Runtime";
import { Show } from "../Support";
import { Check } from "./Check";

const Ids = fc.shuffledSubarray([0, 1, 2]);
const Batches = <T>(change: fc.Arbitrary<T>) =>
  fc.array(fc.array(fc.tuple(fc.nat(2), change), { minLength: 1, maxLength: 3 }), { maxLength: 10, size: "max" });

const Part = (name: number, ids: MutableValue<number[]>): Child =>
  WithState(() => ids.Value.map((id) => Element("p", `${name}.${id} `).Id(id)));
const TextOf = (name: number, ids: MutableValue<number[]>) => ids.Value.map((id) => `${name}.${id} `).join("");

test.each([
  ["with foreign nodes between them", "|"],
  ["side by side", ""],
])("roots in one container keep their order, %s", (_, between) => {
  const property = fc.property(fc.tuple(Ids, Ids, Ids), Batches(Ids), (first, batches) => {
    const container = document.createElement("div");
    const parts = first.map((ids) => new MutableValue(ids));
    const roots = parts.map((ids, name) => {
      if (between) container.append(between);
      return Mount(Part(name, ids), container);
    });
    for (const changes of batches) {
      Batch(() => changes.forEach(([name, ids]) => (parts[name]!.Value = ids)));
      expect(container.textContent).toBe(parts.map((ids, name) => between + TextOf(name, ids)).join(""));
    }
    for (const root of roots) root.Dispose();
    expect(container.childNodes.length).toBe(between ? 3 : 0);
  });
  Check(200, property);
});

test("portals that share a link keep their order while their content and the anchor change", () => {
  const change = fc.oneof(Ids, Ids, fc.constantFrom("p", "b", null));
  const property = fc.property(fc.tuple(Ids, Ids, Ids), Batches(change), (first, batches) => {
    const link = new Link();
    const parts = first.map((ids) => new MutableValue(ids));
    const tag = new MutableValue<"p" | "b" | null>("p");
    const view = Show([
      parts.map((ids, name) => Portal(Part(name, ids), link).Id(name)),
      WithState(() => tag.Value && Element(tag.Value, Anchor(link))),
    ]);
    for (const changes of batches) {
      Batch(() => changes.forEach(([name, to]) => (Array.isArray(to) ? (parts[name]!.Value = to) : (tag.Value = to))));
      expect(view.Text()).toBe(tag.Value ? parts.map((ids, name) => TextOf(name, ids)).join("") : "");
    }
    view.Dispose();
  });
  Check(200, property);
});
