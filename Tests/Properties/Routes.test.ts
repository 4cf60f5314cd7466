import fc from "fast-check";
import { HashRouter, HistoryRouter, MatchPath, MemoryRouter, PathTo } from "lithium-ts/Utils";
import { Check } from "./Check";

const Awkward = fc.constantFrom(
  ..."/\\.%?#:*@ \t\n\0",
  "%2e",
  "%2F",
  "%E0",
  "..",
  "//",
  "a",
  "é",
  "http:",
  "__proto__",
);
const Text = fc.string({
  unit: fc.oneof(
    { arbitrary: Awkward, weight: 4 },
    { arbitrary: fc.string({ unit: "binary", maxLength: 1 }), weight: 1 },
  ),
});
const Value = Text.filter((text) => !/^\.{0,2}$/.test(text));

test("parameters come back unchanged from a path that has been through any router", () => {
  const parts = fc.array(fc.record({ isParam: fc.boolean(), value: Value }), { maxLength: 4 });
  const routers = [new MemoryRouter(), new HashRouter(), new HistoryRouter({ base: "/my app" })];
  Check(
    100,
    fc.property(parts, fc.option(fc.array(Value, { maxLength: 3 })), (segments, rest) => {
      const words = segments.map(({ isParam, value }, i) =>
        isParam ? `:p${i}` : encodeURIComponent(value).replace("*", "%2A"),
      );
      const pattern: string = `/${[...words, ...(rest ? ["*rest"] : [])].join("/")}`;
      const params = Object.fromEntries(
        segments.flatMap(({ isParam, value }, i) => (isParam ? [[`p${i}`, value]] : [])),
      );
      const given = { ...params, ...(rest && { rest }) };
      for (const router of routers) {
        router.Go(PathTo(pattern, given), { replace: true });
        expect(MatchPath(pattern, router.Location)).toEqual(given);
      }
    }),
  );
});

test("any address is read without an error, as a location that reads the same again", () => {
  Check(
    300,
    fc.property(Text, (address) => {
      const { Location, Path } = new MemoryRouter(address);
      expect(Location).toMatch(/^\/(?![/\\])/);
      expect(new MemoryRouter(Location).Location).toBe(Location);
      expect(MatchPath("/*all", Path)!.all).toHaveLength(Path.split("/").filter(Boolean).length);
    }),
  );
});

test("any pattern is either refused by name or usable", () => {
  Check(
    300,
    fc.property(Text, Text, (tail, path) => {
      try {
        MatchPath(`/${tail}`, path);
      } catch (error) {
        expect((error as Error).message).toContain("is no route pattern");
      }
    }),
  );
});

test("a link either is refused or stays under the app's base", () => {
  const router = new MemoryRouter("/app/a/b", { base: "/app" });
  Check(
    500,
    fc.property(Text, (to) => {
      let href;
      try {
        href = router.Href(to);
      } catch (error) {
        return void expect((error as Error).message).toContain("leads out of the app");
      }
      expect(new URL(href, "https://site.invalid/").href).toMatch(/^https:\/\/site\.invalid\/app\//);
    }),
  );
});
