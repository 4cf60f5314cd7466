// A plan is a layout that has been checked and copied, in a form that is easy to change in place.
//
// Its areas lie in three layers. Every panel has its home in the first, and shows in the highest one that holds it,
// unless it is closed. So closing, floating and popping out change nothing in the tree that a panel leaves, and it comes
// back to the very place and size that it had.
import type { ComponentId } from "../../../Runtime";
import type { IDockBox } from "./Types";

interface IShare {
  size?: number;
  weight?: number;
}

export interface IGroup extends IShare {
  tabs: ComponentId[];
  selected?: ComponentId;
}

export interface ISplit extends IShare {
  axis: "row" | "column";
  parts: Part[];
}

export type Part = IGroup | ISplit;

export const enum Layer {
  Docked,
  Floating,
  PoppedOut,
}

/** The dock itself, a floating window or a pop-out. */
export interface IArea {
  readonly layer: Layer;
  root: Part;
  /** A pop-out heeds only its size, and the dock none of it. */
  box: IDockBox;
}

export interface IPlan {
  /** The dock is the first. */
  areas: [IArea, ...IArea[]];
  readonly closed: Set<ComponentId>;
  maximized?: ComponentId;
}

export const GroupsIn = (part: Part): IGroup[] => ("tabs" in part ? [part] : part.parts.flatMap(GroupsIn));

export const IdsIn = (part: Part): ComponentId[] => ("tabs" in part ? part.tabs : part.parts.flatMap(IdsIn));

export function ParentOf(root: Part, part: Part): ISplit | undefined {
  if ("tabs" in root) return undefined;
  return root.parts.includes(part) ? root : root.parts.map((inner) => ParentOf(inner, part)).find(Boolean);
}

export interface ISpot {
  readonly area: IArea;
  readonly group: IGroup;
}

/** Where each panel shows, or would show if it were not closed. */
export function SpotsOf(plan: IPlan): Map<ComponentId, ISpot> {
  const spots = new Map<ComponentId, ISpot>();
  for (const area of plan.areas.toSorted((a, b) => a.layer - b.layer)) {
    for (const group of GroupsIn(area.root)) for (const id of group.tabs) spots.set(id, { area, group });
  }
  return spots;
}

/** The group that the rest is arranged around: the first that has no fixed size. */
export const MainGroupOf = (part: Part): IGroup =>
  "tabs" in part ? part : MainGroupOf(part.parts.find(({ size }) => size === undefined) ?? part.parts[0]!);

/** The tab that a group shows, among those that it can: the selected one, or else its nearest neighbour. */
export function SelectedIn({ tabs, selected }: IGroup, canShow: (id: ComponentId) => boolean): ComponentId | undefined {
  const index = Math.max(0, tabs.indexOf(selected!));
  return tabs.slice(index).find(canShow) ?? tabs.findLast(canShow);
}

/** A part with no empty group in it, and no row or column of one. Nothing is left of one that has no tabs. */
export function Tidy(part: Part): Part | undefined {
  if ("tabs" in part) return part.tabs.length ? part : undefined;
  const parts = part.parts.flatMap((inner) => Tidy(inner) ?? []);
  if (parts.length > 1) return { ...part, parts };
  return parts[0] && { ...parts[0], size: part.size, weight: part.weight };
}
