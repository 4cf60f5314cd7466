import type * as Scenarios from "../../../Benchmarks/Scale/Scenarios";
import { TestIn } from "../Harness";
import { OpenModule } from "./OpenModule";

/** Each body looks upwards for its element, which is quadratic. The limit on depth keeps that small. */
const Bounded = "depth: bodies alone";

// Work is how often any block of code ran, as Chromium counts it for coverage: exact, however busy the machine is.
// It leaves out what the browser does natively, which the `scale` benchmark times.
TestIn("chromium").each(["list", "dictionary", "depth", "contexts", "portals", "subscribers"])(
  "ten times the size is about ten times the work: %s",
  async (group) => {
    const [page, module] = await OpenModule<typeof Scenarios>("../../../Benchmarks/Scale/Scenarios.ts");
    const session = await page.createCDPSession();
    await session.send("Profiler.enable");
    await session.send("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
    const Work = async (name: string, size: number): Promise<number> => {
      await module.evaluate(({ Start }, name, size) => Start(name, size)(), name, size);
      const { result } = await session.send("Profiler.takePreciseCoverage");
      const blocks = result.flatMap(({ functions }) => functions).flatMap(({ ranges }) => ranges);
      return blocks.reduce((sum, { count }) => sum + count, 0);
    };

    const names = await module.evaluate(({ scenarios }) => Object.keys(scenarios));
    const ratios: [string, number][] = [];
    for (const name of names.filter((name) => name.startsWith(group) && name !== Bounded)) {
      await Work(name, 25);
      const small = await Work(name, 200);
      ratios.push([name, Math.round((await Work(name, 2000)) / small)]);
    }
    expect(ratios.length).toBeGreaterThan(1);
    // Sorting and reordering add a logarithm. Anything quadratic comes near 100.
    expect(ratios.filter(([, ratio]) => !(ratio >= 7 && ratio <= 14))).toEqual([]);
  },
);
