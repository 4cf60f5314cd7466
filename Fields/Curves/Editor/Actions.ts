// All that an editor can be told to do. Its toolbar, its menus and its keys are made of these.
import { AddIcon, CopyIcon, ExpandIcon, GridIcon, TrashIcon } from "../../../Common";
import type { IMenuItem } from "../../../Layout";
import type { IPoint } from "../../../Utils";
import type { Axis } from "../Read";
import { AskAndPaste, Copy, CopyCurve } from "./Clipboard";
import { AddKeyAt } from "./Drags";
import { KindOf, WithKind, type HandleKind } from "./Handles";
import { TimeNearCursor, WithKeyOnCurve, WithoutSelected } from "./Keys";
import { SelectedCount, Selecting, type ILane } from "./Lanes";
import { Flipped } from "./Moves";
import type { Session } from "./Session";

export interface IAction extends IMenuItem {
  onSelect: () => unknown;
  checked?: boolean;
}

export const KindLabels = {
  auto: "Automatic",
  smooth: "Smooth",
  broken: "Broken",
  linear: "Linear",
  step: "Stepped",
} as const;

const KindIcons = {
  auto: "M1.5 13C4 13 5 4 8 4s4 9 6.5 9",
  smooth: "M1.5 11 14.5 5M6.5 8a1.5 1.5 0 1 0 3 0 1.5 1.5 0 0 0-3 0z",
  broken: "M2 3.5l5 6m7-6-5 6M6.5 11a1.5 1.5 0 1 0 3 0 1.5 1.5 0 0 0-3 0z",
  linear: "m1.5 13 5.5-9 3.5 6 4-5",
  step: "M1.5 13H6V8h4.5V3h4",
};
const FlatIcon = "M1.5 8h5m3 0h5M6.5 8a1.5 1.5 0 1 0 3 0 1.5 1.5 0 0 0-3 0z";

/** The kind of a key, counting a break that the data does not show yet. */
export function ShownKind(session: Session, { keys, selected }: ILane, index: number): HandleKind {
  const kind = KindOf(keys, index);
  return kind === "smooth" && session.IsBreaking && selected.has(index) ? "broken" : kind;
}

/** The actions as they are now. `point` is where a menu was opened, if it was by a pointer. */
export function ActionsOf(session: Session, point?: IPoint) {
  const { Field, Lanes } = session;
  const isLocked = !Field.IsEditable;
  const cannotEditKeys = isLocked || !SelectedCount(Lanes);
  const Action = (label: string, onSelect: () => unknown, more?: Partial<IAction>): IAction => ({
    label: Field.Translate(label),
    onSelect,
    ...more,
  });
  const EditAll = (edit: (lane: ILane) => ILane): void =>
    session.Edit(() => session.Lanes.map((lane) => (lane.selected.size ? edit(lane) : lane)));

  const kinds = new Set(Lanes.flatMap((lane) => [...lane.selected].map((index) => ShownKind(session, lane, index))));
  const SetKind = (kind: HandleKind | "flat"): void => {
    session.IsBreaking = kind === "broken";
    EditAll((lane) => WithKind(lane, kind));
  };
  const Kind = (kind: HandleKind, index: number): IAction =>
    Action(KindLabels[kind], () => SetKind(kind), {
      icon: KindIcons[kind],
      shortcut: String(index + 1),
      radio: true,
      checked: kinds.size === 1 && kinds.has(kind),
      disabled: cannotEditKeys,
    });

  const Add = (): void => {
    session.IsBreaking = false;
    if (point) AddKeyAt(session, point);
    else session.Edit(() => session.With(WithKeyOnCurve(session.Lane, TimeNearCursor(session.Lane)), true));
  };
  const Remove = (): void => {
    // The button that was pressed is about to be disabled.
    session.FocusPlot();
    EditAll(WithoutSelected);
  };
  const Cut = (): void => {
    Copy(session);
    session.Edit(() => session.With(WithoutSelected(session.Lane)));
  };
  const SelectAll = (): void => session.Select(session.Lanes.map((lane) => Selecting(lane, lane.keys.keys())));
  const Snap = (): void => {
    session.IsSnapping = !session.IsSnapping;
    Field.Refresh();
  };
  const Zoom = (factor: number): void => session.Navigate(session.View.Zoomed(factor, factor));
  /** Flips the selection, or with fewer than two keys in it, the current curve. */
  const Flip = (axis: Axis): void => {
    if (SelectedCount(session.Lanes) > 1) return EditAll((lane) => Flipped(lane, axis));
    const all = Selecting(session.Lane, session.Lane.keys.keys());
    session.Edit(() => session.With(Selecting(Flipped(all, axis), []), true));
  };
  const Repair = (): void => {
    session.FocusPlot();
    session.Edit(
      () => session.Lanes,
      ({ problem }) => !!problem,
    );
  };

  return {
    add: Action("Add key", Add, { icon: AddIcon, shortcut: "K", disabled: isLocked }),
    remove: Action("Delete keys", Remove, { icon: TrashIcon, shortcut: "Delete", disabled: cannotEditKeys }),
    kinds: (Object.keys(KindLabels) as HandleKind[]).map(Kind),
    flatten: Action("Flatten", () => SetKind("flat"), { icon: FlatIcon, shortcut: "0", disabled: cannotEditKeys }),
    cut: Action("Cut", Cut, { shortcut: "Mod+X", disabled: isLocked || !session.Lane.selected.size }),
    copy: Action("Copy", () => Copy(session), { icon: CopyIcon, shortcut: "Mod+C" }),
    copyCurve: Action("Copy curve", () => CopyCurve(session)),
    paste: Action("Paste", () => AskAndPaste(session, point), { shortcut: "Mod+V", disabled: isLocked }),
    selectAll: Action("Select all", SelectAll, { shortcut: "Mod+A" }),
    flipTimes: Action("Flip times", () => Flip("time"), { disabled: isLocked }),
    flipValues: Action("Flip values", () => Flip("value"), { disabled: isLocked }),
    snap: Action("Snap to the grid", Snap, { icon: GridIcon, shortcut: "G", checked: session.IsSnapping }),
    fit: Action("Fit", () => session.FitSelection(), { icon: ExpandIcon, shortcut: "F" }),
    fitAll: Action("Fit all", () => session.FitAll(), { shortcut: "Shift+F" }),
    zoomIn: Action("Zoom in", () => Zoom(1.5), { shortcut: "+" }),
    zoomOut: Action("Zoom out", () => Zoom(1 / 1.5), { shortcut: "-" }),
    repair: Action("Repair", Repair, { disabled: isLocked }),
  };
}
