/** @jest-environment node */

const Prototypes = () =>
  [Object, Array, Function, String, Number, Boolean, Map, Set, Promise].map((type) => Reflect.ownKeys(type.prototype));

test("the package loads and describes components with no DOM, and patches no prototype", async () => {
  const before = Prototypes();
  const { Common, Layout, Styling } = await import("lithium-ts");
  Layout.Row(Common.Button(() => {}, "a")).WithClasses(Styling.Sheet({ color: "red" }));
  expect(typeof document).toBe("undefined");
  expect(Prototypes()).toEqual(before);
});
