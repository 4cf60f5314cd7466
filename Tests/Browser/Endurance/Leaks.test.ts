import { TestIn } from "../Harness";
import type * as Cycles from "./Cycles";
import { OpenModule } from "./OpenModule";

/** Opens the page. `Piles` collects garbage, and names what there is more of than at its last call. */
async function Open() {
  const [page, module] = await OpenModule<typeof Cycles>("Cycles.ts");
  const session = await page.createCDPSession();
  let last: Record<string, number> = {};
  const Piles = async (): Promise<Record<string, number>> => {
    // The second collection frees what the DOM's own collector let go of in the first.
    await session.send("HeapProfiler.collectGarbage");
    await session.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners: listeners } = await session.send("Memory.getDOMCounters");
    const before = last;
    last = { nodes, listeners, ...(await module.evaluate(({ Count }) => Count())) };
    const growth = Object.entries(last).map(([what, count]) => [what, count - before[what]!] as const);
    return Object.fromEntries(growth.filter(([, count]) => count > 0));
  };
  return { module, Piles };
}

// Only Chromium collects garbage on request, and counts its nodes and listeners.
TestIn("chromium").each(["Common", "Layout", "Fields", "Editor"])(
  "nothing piles up when each control of %s is mounted and disposed 1,000 times",
  async (folder) => {
    const { module, Piles } = await Open();
    const Cycle = (name: string, count: number) =>
      module.evaluate(({ Cycle }, name, count) => Cycle(name, count), name, count);
    const names = (await module.evaluate(({ Names }) => Names)).filter((name) => name.startsWith(folder));
    expect(names.length).toBeGreaterThan(4);
    // The first use adds the rules, and whatever else is made once.
    for (const name of names) await Cycle(name, 1);
    await Piles();
    const piles: Record<string, unknown> = {};
    for (const name of names) {
      await Cycle(name, 1000);
      const pile = await Piles();
      if (Object.keys(pile).length) piles[name] = pile;
    }
    expect(piles).toEqual({});
  },
  300_000,
);

TestIn("chromium")("a control that is not disposed shows in every count", async () => {
  const { module, Piles } = await Open();
  await Piles();
  await module.evaluate(({ Start }) => {
    for (const name of ["Layout.Toolbar", "Editor.Inspector"]) Start(name);
  });
  expect(Object.keys(await Piles())).toEqual(["nodes", "listeners", "states", "timers", "observers", "rules"]);
});
