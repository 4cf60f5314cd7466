import type { IFrameBox } from "./Data/Arrange";
import { IdsIn } from "./Data/Plan";
import type { DockModel } from "./Model";

/** The floating windows from the back to the front. That order is no part of the layout, so a click is no undo step. */
export function FramesInOrder(dock: DockModel): IFrameBox[] {
  const UsedAt = ({ area }: IFrameBox) => Math.max(...IdsIn(area.root).map((id) => dock.seats.get(id)?.usedAt ?? 0));
  return dock.Arrangement.frames.toSorted((a, b) => UsedAt(a) - UsedAt(b));
}
