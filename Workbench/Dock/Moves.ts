// The moves that a user makes, by a drag, a menu or a key. Each takes the focus along, and is announced.
import { AfterUpdate, type ComponentId } from "../../Runtime";
import { Announce } from "../../Utils";
import type { DockSide, IDockMove } from "./Data/Types";
import { FocusTab, TabOf } from "./Focus";
import type { DockHandle } from "./Handle";
import type { DockModel } from "./Model";

/** Says what has become of a panel, in the window that has the focus by then. `{name}` stands for the panel's. */
export function Tell(dock: DockModel, text: string, id?: ComponentId, values?: Record<string, string | number>): void {
  const said = dock.Translate(text, { name: id === undefined ? "" : dock.NameOf(id), ...values });
  AfterUpdate(() => {
    const near = TabOf(dock, id) ?? dock.main.element.Value;
    if (near) Announce(near, said);
  });
}

/** As `Tell`, and gives the panel's tab the focus. */
export function Follow(dock: DockModel, text: string, id: ComponentId, values?: Record<string, string | number>): void {
  FocusTab(dock, id);
  Tell(dock, text, id, values);
}

/** The words for each side: in a menu of a group, in the menu of the whole dock, and once a panel is there. */
const Words = {
  left: ["To the left", "Left edge", "Moved {name} to the left of {other}.", "Moved {name} to the left edge."],
  right: ["To the right", "Right edge", "Moved {name} to the right of {other}.", "Moved {name} to the right edge."],
  top: ["Above", "Top edge", "Moved {name} above {other}.", "Moved {name} to the top edge."],
  bottom: ["Below", "Bottom edge", "Moved {name} below {other}.", "Moved {name} to the bottom edge."],
} as const;

export function WordsFor(dock: DockModel, side: Exclude<DockSide, "center">) {
  if (side === "top" || side === "bottom") return Words[side];
  return (side === "start") !== dock.main.IsRightToLeft ? Words.left : Words.right;
}

export function MovePanel(handle: DockHandle, id: ComponentId, move: IDockMove): void {
  const { dock } = handle;
  const { to, side = "center" } = move;
  const wasThere = dock.GroupOf(id) === dock.GroupOf(to);
  const other =
    to === undefined
      ? ""
      : dock.NameOf(dock.GroupOf(to)?.ids.find((each) => each !== id && (to === id || each === to)) ?? to);
  handle.Move(id, move);
  if (side !== "center") return Follow(dock, WordsFor(dock, side)[to === undefined ? 3 : 2], id, { other });
  const ids = dock.GroupOf(id)?.ids ?? [];
  const text =
    wasThere || to === undefined
      ? "Moved {name} to position {index} of {count}."
      : "Moved {name} to the group of {other}.";
  Follow(dock, text, id, { other, index: ids.indexOf(id) + 1, count: ids.length });
}

/** Moves a tab to an index among the tabs that its group shows. */
export function MoveTab(handle: DockHandle, id: ComponentId, index: number): void {
  const others = handle.dock.GroupOf(id)!.ids.filter((other) => other !== id);
  MovePanel(handle, id, { to: id, before: others[index] });
}

export const ClosePanel = (handle: DockHandle, id: ComponentId): void =>
  handle.AskToClose(id, () => Tell(handle.dock, "Closed {name}.", id));

export function PutPanelBack(handle: DockHandle, id: ComponentId): void {
  handle.PutBack(id);
  Follow(handle.dock, "Put {name} back.", id);
}

export function FloatPanel(handle: DockHandle, ...[id, box]: Parameters<DockHandle["Float"]>): void {
  handle.Float(id, box);
  Follow(handle.dock, "{name} is floating.", id);
}

export function MaximizePanel(handle: DockHandle, id: ComponentId): void {
  handle.Maximize(id);
  Tell(handle.dock, handle.dock.Plan.maximized === id ? "Maximised {name}." : "Restored {name}.", id);
}
