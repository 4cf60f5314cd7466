// A layout outlives the list of panels that it was made for.
import type { ComponentId } from "../../../Runtime";
import { PutBeside, TakeOut } from "./Edits";
import { GroupsIn, IdsIn, Layer, MainGroupOf, ParentOf, SpotsOf, type IGroup, type IPlan } from "./Plan";

/** How many panels that the dock does not have keep their places, in case they come back. */
const MaxAbsent = 100;

/** Gives a place to each panel that a plan lacks: as near as can be to the one that it has in the initial plan. */
export function FitToPanels(plan: IPlan, ids: readonly ComponentId[], initial: () => IPlan): void {
  const placed = new Set(IdsIn(plan.areas[0].root));
  const missing = ids.filter((id) => !placed.has(id));
  const model = missing.length ? initial() : undefined;
  for (const id of missing) Admit(plan, id, model!);

  for (const id of ids) placed.delete(id);
  for (const id of [...placed].slice(0, -MaxAbsent)) {
    TakeOut(plan, id, Layer.Docked);
    plan.closed.delete(id);
  }
}

function Admit(plan: IPlan, id: ComponentId, model: IPlan): void {
  const [dock] = plan.areas;
  const GroupOf = (other: ComponentId): IGroup | undefined =>
    GroupsIn(dock.root).find(({ tabs }) => tabs.includes(other));
  const home = GroupsIn(model.areas[0].root).find(({ tabs }) => tabs.includes(id));
  const mates = home?.tabs.map(GroupOf).find(Boolean);
  const split = home && ParentOf(model.areas[0].root, home);
  const index = split?.parts.indexOf(home!) ?? 0;
  const [before, after] = [split?.parts.slice(0, index) ?? [], split?.parts.slice(index + 1) ?? []];
  const previous = before.flatMap(IdsIn).map(GroupOf).findLast(Boolean);
  const neighbour = previous ?? after.flatMap(IdsIn).map(GroupOf).find(Boolean);

  if (mates || !neighbour) (mates ?? MainGroupOf(dock.root)).tabs.push(id);
  else {
    const side = split!.axis === "row" ? (previous ? "end" : "start") : previous ? "bottom" : "top";
    const isAtEdge = split === model.areas[0].root && !(previous ? after : before).length && home!.size !== undefined;
    PutBeside(dock, isAtEdge ? dock.root : neighbour, side, { tabs: [id], size: home!.size });
  }
  const area = SpotsOf(model).get(id)?.area;
  if (area?.layer === Layer.Floating) plan.areas.push({ ...area, root: { tabs: [id] } });
  if (model.closed.has(id)) plan.closed.add(id);
}
