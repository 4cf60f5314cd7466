import { IdOf, type Component } from "../Descriptions/Component";
import { Flag } from "../Places/Flags";
import type { Place } from "../Places/Place";
import { BodyOf, ChildrenOf, Find, OptionsOf, Where } from "../Places/Tree";

declare const process: { env: { NODE_ENV?: string } };

const warned = /*#__PURE__*/ new WeakSet<Place>();

const HoldsState = (top: Place): unknown => Find(top, (place) => place.flags & Flag.Body && place.slots);

function Warn(place: Place, problem: string): void {
  warned.add(place);
  console.warn(`${problem} Give each an Id, use ForEach for a list, or use If for a child that comes and goes.`);
}

const warnings = {
  /** Warns when look-alike siblings came or went, and cost the others their state. */
  CheckDiscarded(parent: Place, old: readonly Place[], positions: readonly number[]): void {
    const lost = !warned.has(parent) && positions.map((i) => old[i]!).find(HoldsState);
    if (!lost) return;
    Warn(parent, `The state of ${Where(lost)} was discarded: look-alike children of ${Where(parent)} came or went.`);
  },

  /** Warns when an iterable holds look-alike children with state and no id. */
  CheckGroup(group: Place): void {
    if (group.first === group.last || warned.has(group) || OptionsOf(BodyOf(group))?.isStatic) return;
    const seen = new Set<unknown>();
    for (const child of ChildrenOf(group)) {
      if (IdOf(child.shown) !== undefined || !HoldsState(child)) continue;
      const identity = child.kind.Identity?.(child.shown as Component) ?? child.kind;
      if (seen.has(identity)) {
        return Warn(group, `A list holds look-alike children with state and no id, such as ${Where(child)}.`);
      }
      seen.add(identity);
    }
  },

  /** Warns of what hydration had to repair. */
  ReportMismatches(mismatches: readonly [place: Place, problem: string][]): void {
    if (!mismatches.length) return;
    const lines = mismatches.slice(0, 10).map(([place, problem]) => `\n  ${Where(place)}: ${problem}`);
    console.warn(
      "Hydrate repaired HTML that differs from the first render. Render the same on both sides, and leave what only " +
        `a browser knows to OnInit.${lines.join("")}`,
    );
  },
};

/** What a production build leaves out, in the same way as `Development`. */
export let Warnings: typeof warnings | undefined;

try {
  if (process.env.NODE_ENV !== "production") Warnings = warnings;
} catch {
  Warnings = warnings;
}
