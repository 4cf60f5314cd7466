import fc from "fast-check";
import { History } from "lithium-ts/Editor";
import { MutableValue } from "lithium-ts/Runtime";
import { ReadLayout, type DockLayout } from "lithium-ts/Workbench";
import { Fire } from "../Support";
import { BoxAround, Editor, FakeWindows, Ids, ShowDock } from "../Workbench/Dock/Support";
import { Check } from "./Check";

const Least = { tree: [120, 60], view: [150, 90], game: [80, 40], log: [80, 40], props: [100, 50] };
const id = fc.constantFrom(...Ids);
const anyId = fc.constantFrom<string | number>(...Ids, "gone", 3);
const length = fc.oneof(fc.nat(400), fc.double({ min: 0, max: 5000, noNaN: true }));
const share = fc.record({ size: length, weight: fc.double({ min: 0, max: 9, noNaN: true }) }, { requiredKeys: [] });
const Merged = (...parts: fc.Arbitrary<any>[]) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
const { part } = fc.letrec((tie) => ({
  part: fc.oneof(
    { maxDepth: 3 },
    Merged(fc.record({ tabs: fc.array(anyId, { maxLength: 3 }), selected: anyId }), share),
    Merged(fc.record({ row: fc.array(tie("part"), { maxLength: 3 }) }), share),
    Merged(fc.record({ column: fc.array(tie("part"), { maxLength: 3 }) }), share),
  ),
}));
const box = fc.record({ x: fc.integer({ min: -500, max: 3000 }), y: length, width: length, height: length });
const windows = fc.array(Merged(part, box), { maxLength: 2 });
const state = { floating: windows, poppedOut: windows, closed: fc.array(anyId, { maxLength: 2 }), maximized: anyId };
const stored = fc.oneof({ weight: 9, arbitrary: Merged(part, fc.record(state, { requiredKeys: [] })) }, fc.jsonValue());

const side = fc.constantFrom("start", "end", "top", "bottom", "center");
const operation = fc.oneof(
  fc.tuple(fc.constantFrom("Open", "Close", "Float", "PopOut", "PutBack", "Maximize"), id),
  {
    weight: 2,
    arbitrary: fc.tuple(fc.constant("Move"), id, fc.record({ to: id, side, before: id }, { requiredKeys: [] })),
  },
  fc.tuple(fc.constant("Resize"), fc.nat(), fc.constantFrom("Home", "End", "Enter", "ArrowLeft", "ArrowDown")),
  fc.oneof(fc.tuple(fc.constant("Load"), stored), fc.tuple(fc.constantFrom("Reset", "CloseWindow"))),
);

const GroupsIn = (part): any[] => (part.tabs ? [part] : (part.row ?? part.column).flatMap(GroupsIn));

afterEach(() => jest.restoreAllMocks());

test("random operations on random stored layouts keep every panel whole, and can all be undone", () => {
  const views = FakeWindows();
  const extras = Object.fromEntries(
    Object.entries(Least).map(([id, [minWidth, minHeight]]) => [id, { minWidth, minHeight }]),
  );
  const property = fc.property(
    fc.oneof(fc.constant(Editor), stored),
    fc.array(operation, { minLength: 4, maxLength: 12 }),
    (first, operations) => {
      const layout = new MutableValue(first as DockLayout);
      const text = JSON.stringify(first);
      const history = new History();
      history.Follow(layout);
      const { handle, container, All, inits, Dispose } = ShowDock({ layout }, Ids, extras);
      const Roots = () => [container, ...views.map((view) => view.document.body)];
      const Picture = () =>
        Roots()
          .flatMap((root) =>
            All("[role=tab]", root).map(
              (tab) => `${tab.textContent} ${tab.ariaSelected} ${root === container && BoxAround(tab)}`,
            ),
          )
          .sort();

      const Verify = (): void => {
        const now = handle.Layout;
        expect(ReadLayout(JSON.parse(JSON.stringify(now)))).toEqual(now);
        expect(
          [now, ...(now.floating ?? []), ...(now.poppedOut ?? [])].flatMap(GroupsIn).filter(({ tabs }) => !tabs.length),
        ).toEqual([]);
        const tabs = Roots().flatMap((root) => All("[role=tab]", root).map((tab) => tab.textContent!));
        const open = Ids.filter(handle.IsOpen);
        // A maximised group covers others.
        expect(tabs.toSorted()).toEqual(open.filter((id) => now.maximized === undefined || tabs.includes(id)).sort());
        expect(new Set(inits).size).toBe(inits.length);
        for (const root of Roots()) {
          const lists = All("[role=tablist]", root);
          const shown = All("[role=tabpanel]:not([hidden]) [data-content]", root).map(
            (content) => content.dataset.content,
          );
          expect(
            lists.map((list) =>
              All("[aria-selected=true]", list)
                .map((tab) => tab.textContent)
                .join(),
            ),
          ).toEqual(shown);
          expect(root === container || lists.length > 0).toBe(true);
        }
        const docked = All("[role=tablist]").filter(
          (list) => list.closest<HTMLElement>("[id$=-box]")!.style.zIndex === "0",
        );
        for (const list of All("[role=tablist]")) {
          const [x, y, width, height] = BoxAround(list) as [number, number, number, number];
          expect([x >= 0, y >= 0, x + width <= 1000, y + height <= 700]).toEqual([true, true, true, true]);
          for (const tab of All("[role=tab]", list)) {
            const [minWidth, minHeight] = Least[tab.textContent!];
            expect([tab.textContent, width >= minWidth, height >= minHeight + 28]).toEqual([
              tab.textContent,
              true,
              true,
            ]);
          }
        }
        // The docked groups and their dividers tile the dock.
        const Area = ({ style }: HTMLElement) => parseFloat(style.width) * parseFloat(style.height);
        const tiles = [
          ...docked.map((list) => list.closest<HTMLElement>("[id$=-box]")!),
          ...All("[role=separator]").filter(({ style }) => style.zIndex === "1"),
        ];
        expect(tiles.reduce((sum, tile) => sum + Area(tile), 0)).toBe(docked.length ? 700_000 : 0);
      };

      try {
        Verify();
        const picture = Picture();
        for (const [name, a, b] of operations as any[]) {
          const dividers = Roots().flatMap((root) => All("[role=separator]", root));
          if (name === "Load") layout.Value = a;
          else if (name === "CloseWindow") views[0]?.dispatchEvent(new Event("pagehide"));
          else if (name !== "Resize") handle[name](a, b);
          else if (dividers.length) Fire(dividers[a % dividers.length]!, "keydown", { key: b });
          Verify();
        }
        while (history.Undo()) Verify();
        expect([JSON.stringify(layout.Value), Picture()]).toEqual([text, picture]);
      } finally {
        Dispose();
      }
      expect(views).toEqual([]);
    },
  );
  Check(60, property);
});
