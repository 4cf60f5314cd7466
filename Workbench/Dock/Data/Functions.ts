// The operations on a layout, for use without a dock. Each returns a new layout, and throws for a damaged one.
import type { ComponentId } from "../../../Runtime";
import * as Edits from "./Edits";
import { LayoutOf, PlanOf } from "./Format";
import { Layer, type IPlan } from "./Plan";
import type { DockLayout, IDockBox, IDockMove } from "./Types";

function Edited(layout: unknown, edit?: (plan: IPlan) => unknown): DockLayout {
  const plan = PlanOf(layout);
  edit?.(plan);
  return LayoutOf(plan);
}

/** Checks data from a file or a server, and gives it as a tidy layout. The error for a damaged one names the place. */
export const ReadLayout = (data: unknown): DockLayout => Edited(data);

/** A layout in which a panel is open and selected, where it last was. */
export const OpenPanel = (layout: DockLayout, id: ComponentId): DockLayout =>
  Edited(layout, (plan) => Edits.Open(plan, id));

/** A layout in which a panel is closed. It keeps its place. */
export const ClosePanel = (layout: DockLayout, id: ComponentId): DockLayout =>
  Edited(layout, (plan) => Edits.Close(plan, id));

/** A layout in which a panel has joined another, or stands beside it or at an edge of the dock. */
export const MovePanel = (layout: DockLayout, id: ComponentId, move: IDockMove): DockLayout =>
  Edited(layout, (plan) => Edits.Move(plan, id, move));

/** A layout in which a panel floats in a window of its own. */
export const FloatPanel = (layout: DockLayout, id: ComponentId, box?: Partial<IDockBox>): DockLayout =>
  Edited(layout, (plan) => Edits.Detach(plan, id, Layer.Floating, box));

/** A layout in which a panel has a browser window of its own. */
export const PopOutPanel = (layout: DockLayout, id: ComponentId, box?: Partial<IDockBox>): DockLayout =>
  Edited(layout, (plan) => Edits.Detach(plan, id, Layer.PoppedOut, box));

/** A layout in which a panel is back from its pop-out or its floating window. */
export const PutPanelBack = (layout: DockLayout, id: ComponentId): DockLayout =>
  Edited(layout, (plan) => Edits.PutBack(plan, id));

/** A layout in which a panel's group fills the dock, or no longer does. By default it is the other of the two. */
export const MaximizePanel = (layout: DockLayout, id: ComponentId, isOn?: boolean): DockLayout =>
  Edited(layout, (plan) => Edits.Maximize(plan, id, isOn));
