// What can be done to a panel, as changes of a plan in place. They may leave empty groups, which a layout never gets.
import type { ComponentId } from "../../../Runtime";
import { GroupsIn, IdsIn, Layer, MainGroupOf, ParentOf, SelectedIn, SpotsOf } from "./Plan";
import type { IArea, IGroup, IPlan, ISpot, Part } from "./Plan";
import type { DockSide, IDockBox, IDockMove } from "./Types";

/** The size that a panel gets at an edge of the whole dock. */
const EdgeSize = 220;

/** Where a panel is. One that the plan does not know yet joins the main group. */
function SpotOf(plan: IPlan, id: ComponentId): ISpot {
  const spot = SpotsOf(plan).get(id);
  if (spot) return spot;
  const [area] = plan.areas;
  const group = MainGroupOf(area.root);
  group.tabs.push(id);
  return { area, group };
}

/** Takes a panel out of a layer, and out of those above it. */
export function TakeOut(plan: IPlan, id: ComponentId, from: Layer): void {
  for (const group of plan.areas.flatMap(({ layer, root }) => (layer < from ? [] : GroupsIn(root)))) {
    if (group.selected === id) group.selected = SelectedIn(group, (other) => other !== id);
    group.tabs = group.tabs.filter((other) => other !== id);
  }
}

/** Puts a new group on one side of a part. Unless the group has a size, the two share the room that the part had. */
export function PutBeside(area: IArea, part: Part, side: Exclude<DockSide, "center">, group: IGroup): void {
  const axis = side === "top" || side === "bottom" ? "column" : "row";
  const isAfter = side === "end" || side === "bottom";
  const parent = ParentOf(area.root, part);
  const isSized = group.size !== undefined;
  if (isSized && "axis" in part && part.axis === axis) {
    part.parts.splice(isAfter ? Infinity : 0, 0, group);
  } else if (parent?.axis === axis && (isSized || part.size === undefined)) {
    if (!isSized) part.weight = group.weight = (part.weight ?? 1) / 2;
    parent.parts.splice(parent.parts.indexOf(part) + Number(isAfter), 0, group);
  } else {
    // The pair has the part's size, which the part gets back if the group leaves again.
    const pair: Part = { axis, parts: isAfter ? [part, group] : [group, part], size: part.size, weight: part.weight };
    part.size = part.weight = undefined;
    if (parent) parent.parts[parent.parts.indexOf(part)] = pair;
    else area.root = pair;
  }
}

/** Makes a panel show: open, selected, and behind no maximised group. */
export function Open(plan: IPlan, id: ComponentId): void {
  const { area, group } = SpotOf(plan, id);
  const large = SpotsOf(plan).get(plan.maximized!);
  const isApart = area !== large?.area && [area, large?.area].some((each) => each?.layer === Layer.PoppedOut);
  if (large?.group !== group && !isApart) plan.maximized = undefined;
  plan.closed.delete(id);
  group.selected = id;
}

export function Close(plan: IPlan, id: ComponentId): void {
  SpotOf(plan, id);
  // So that opening it again needs no new window, which a browser may refuse.
  TakeOut(plan, id, Layer.PoppedOut);
  plan.closed.add(id);
  if (plan.maximized === id) plan.maximized = undefined;
}

export function Maximize(plan: IPlan, id: ComponentId, isOn = !IsMaximized(plan, id)): void {
  if (isOn) Open(plan, id);
  if (isOn || IsMaximized(plan, id)) plan.maximized = isOn ? id : undefined;
}

export function IsMaximized(plan: IPlan, id: ComponentId): boolean {
  const spots = SpotsOf(plan);
  return spots.has(id) && spots.get(id)!.group === spots.get(plan.maximized!)?.group;
}

/** Sends a panel from its pop-out or floating window to where it was before. */
export function PutBack(plan: IPlan, id: ComponentId): void {
  const { layer } = SpotOf(plan, id).area;
  if (layer !== Layer.Docked) TakeOut(plan, id, layer);
  if (layer !== Layer.Docked && plan.maximized === id) plan.maximized = undefined;
  Open(plan, id);
}

export function Move(plan: IPlan, id: ComponentId, { to, side = "center", before }: IDockMove): void {
  if (!/^(start|end|top|bottom|center)$/.test(side)) {
    throw new TypeError(`A panel cannot move to the side "${side}". Give "start", "end", "top", "bottom" or "center".`);
  }
  const own = SpotOf(plan, id);
  const spots = SpotsOf(plan);
  const target = spots.get(to!);
  if (to !== undefined && !target) throw new Error(`The panel "${id}" cannot move to "${to}": there is no such panel.`);
  const [dock] = plan.areas;

  if (side === "center") {
    const { area, group } = target ?? { area: dock, group: MainGroupOf(dock.root) };
    if (before !== id || group !== own.group) {
      TakeOut(plan, id, area.layer);
      group.tabs.splice(group.tabs.includes(before!) ? group.tabs.indexOf(before!) : Infinity, 0, id);
    }
  } else {
    const Stays = (other: ComponentId) =>
      other !== id && spots.get(other)!.group === own.group && !plan.closed.has(other);
    // A panel that is alone has nothing to stand beside in its own group.
    if (target?.group !== own.group || own.group.tabs.some(Stays)) {
      const area = target?.area ?? dock;
      TakeOut(plan, id, area.layer);
      PutBeside(area, target?.group ?? dock.root, side, { tabs: [id], size: target ? undefined : EdgeSize });
    }
  }
  if (plan.maximized === id && SpotsOf(plan).get(id)!.group !== own.group) plan.maximized = undefined;
  Open(plan, id);
}

/** Gives a panel a floating window or a pop-out of its own, and returns that. One that it has to itself stays. */
export function Detach(plan: IPlan, id: ComponentId, layer: Layer, box: Partial<IDockBox> = {}): IArea {
  SpotOf(plan, id);
  const peers = plan.areas.filter((area) => area.layer === layer);
  const own = peers.find(({ root }) => IdsIn(root).length === 1 && IdsIn(root)[0] === id);
  const offset = 48 + 32 * (peers.length % 8);
  const last = own?.box ?? { x: offset, y: offset, width: 320, height: 280 };
  const { x = last.x, y = last.y, width = last.width, height = last.height } = box;
  TakeOut(plan, id, layer);
  const area = Object.assign(own ?? { layer }, { root: { tabs: [id] }, box: { x, y, width, height } });
  if (!own) plan.areas.push(area);
  plan.maximized = undefined;
  Open(plan, id);
  return area;
}
