import fc from "fast-check";

/** Checks a property with a fixed seed. To search further, set `SEED`, and `EFFORT` to multiply the runs. */
export function Check<TArgs>(runs: number, property: fc.IRawProperty<TArgs>): Promise<void> | void {
  return fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: runs * Number(process.env.EFFORT ?? 1),
    includeErrorInReport: true,
  });
}

/** A number that picks from a list whose length is not known yet. */
export const Choice = fc.nat(999);

export const Pick = <T>(items: readonly T[], choice: number): T => items[choice % items.length]!;

/** The same choice always gives the same order. */
export function Shuffled<T>(items: readonly T[], choice: number): T[] {
  const rest = [...items];
  return items.map(() => rest.splice((choice = (choice * 7919 + 13) % 10007) % rest.length, 1)[0]!);
}
