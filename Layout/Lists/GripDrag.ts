import type { IManipulator } from "../../Runtime";
import { OnDrag, type IDrag } from "../../Utils";
import type { Model } from "./Model";
import { Move, PlanMove, RowsInHand } from "./Moves";
import { PlacesAt } from "./Places";
import type { IRow } from "./Row";

/**
 * Reorders the rows of a grid by their grips. Rows that can go nowhere else need no preview and no targets, so a grid
 * ships the machinery of typed drags only if it is given a type.
 */
export function GripDrag<T>(model: Model<T>): IManipulator {
  const { drag, rows, viewport } = model;
  const InHand = (): IRow<T>[] => [...(drag.Value?.ids ?? [])].flatMap((id) => rows.Get(id) ?? []);
  const onStart = ({ Event: { target } }: IDrag): boolean => {
    const [id] = [...viewport.elements].find(([, row]) => row.firstChild === target) ?? [];
    const row = rows.Get(id);
    const CanDrag = ({ item }: IRow<T>): boolean => model.options.canDrag?.(item) ?? true;
    if (!row || !CanDrag(row)) return false;
    model.Focus(row);
    if (!model.IsSelected(row)) model.Pick(row);
    drag.Value = {
      ids: new Set(
        RowsInHand(model, row)
          .filter(CanDrag)
          .map(({ id }) => id),
      ),
    };
    return true;
  };
  const onMove = ({ Local }: IDrag): void => {
    const inHand = InHand();
    const drop = PlacesAt(model, Local, false).find((place) => place.side !== "on" && PlanMove(model, inHand, place));
    drag.Value &&= { ids: drag.Value.ids, drop };
    // At the view's edge, that is a row beyond it.
    const beyond = [-1, 1].map((side) => rows.RowAt(Local.Y - viewport.inset + viewport.top + side * 12));
    if (drop) viewport.ScrollTo(beyond[+(Local.DeltaY > 0)]!.id);
  };
  const onEnd = (end: IDrag): void => {
    if (!end.IsCancelled) onMove(end);
    const [inHand, drop] = [InHand(), drag.Value?.drop];
    drag.Value = undefined;
    if (drop && !end.IsCancelled) Move(model, inHand, drop);
  };
  return OnDrag({ threshold: 4, touchAction: "auto", grip: "[data-grip]", onStart, onMove, onEnd });
}
