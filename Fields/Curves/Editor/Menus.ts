import type { IMenuItem, MenuEntry } from "../../../Layout";
import { SpaceOf } from "../../../Utils";
import { Mend } from "../Read";
import type { CurveEnd, ICurve } from "../Types";
import { ActionsOf } from "./Actions";
import { Replaced } from "./Keys";
import { Selecting, WithNoneSelected } from "./Lanes";
import type { Session } from "./Session";
import { BuiltInShapes, Shaped, ShapeIcon } from "./Shapes";
import { TargetAt } from "./Targets";

/** What has no button in the toolbar. */
export function MoreMenu(session: Session): MenuEntry[] {
  const { cut, copy, copyCurve, paste, selectAll, flipTimes, flipValues, zoomIn, zoomOut, fitAll } = ActionsOf(session);
  const ends = [EndMenu(session, "before"), EndMenu(session, "after")];
  return Groups([cut, copy, copyCurve, paste, selectAll], [flipTimes, flipValues, ...ends], [zoomIn, zoomOut, fitAll]);
}

/** The menu of a right click, which first selects the key that it is on. */
export function PlotMenu(session: Session, event: MouseEvent): MenuEntry[] {
  session.Begin();
  const point = session.Pointer && SpaceOf(session.Plot!).ToLocal(event);
  const target = point && TargetAt(session, point);
  if (target?.sort === "key" && !session.Lanes[target.lane]!.selected.has(target.index)) {
    const lanes = WithNoneSelected(session.Lanes);
    session.Select(lanes.with(target.lane, Selecting(lanes[target.lane]!, [target.index])), target.lane);
  }
  const { add, remove, kinds, flatten, cut, copy, paste, fit } = ActionsOf(session, point);
  return Groups([target?.sort !== "key" && add, remove], kinds, [flatten], [cut, copy, paste], [fit]);
}

const Groups = (...groups: MenuEntry[][]): MenuEntry[] =>
  groups.flatMap((group): MenuEntry[] => [...group, "separator"]);

export function ShapeMenu(session: Session): MenuEntry[] {
  const { Options, Translate } = session.Field;
  const Item = (label: string, shape: ICurve, apply: typeof Shaped): IMenuItem => ({
    label,
    icon: ShapeIcon(shape),
    onSelect: () => session.Edit(() => session.With(apply(session.Lane, shape), true)),
  });
  return [
    ...Object.entries(Options.shapes ?? {}).map(([label, shape]) => Item(label, Mend(shape, Translate), Replaced)),
    "separator",
    ...BuiltInShapes().map(([label, shape]) => Item(Translate(label), shape, Shaped)),
  ];
}

function EndMenu(session: Session, end: "before" | "after"): IMenuItem {
  const { Translate, IsEditable } = session.Field;
  const Item = (way: CurveEnd, label: string): IMenuItem => ({
    label: Translate(label),
    radio: true,
    checked: (session.Lane[end] ?? "clamp") === way,
    disabled: !IsEditable,
    onSelect: () =>
      (session.Lane[end] ?? "clamp") !== way && session.Edit(() => session.With({ ...session.Lane, [end]: way })),
  });
  const label = Translate(end === "before" ? "Before the first key" : "After the last key");
  return { label, items: [Item("clamp", "Hold"), Item("loop", "Loop"), Item("pingpong", "Back and forth")] };
}
