import { SpaceOf, type IPoint } from "../../Utils";
import { IsRightToLeft } from "../Focus";

/** A place between two tabs, or at an end of their row. */
export interface ITabGap extends IPoint {
  /** How many tabs come before it. `X` and `Y` are its upper end, in the window. */
  readonly Index: number;
}

/** The gap of a `TabList`'s element that is nearest to a point of the window. The list must have a tab. */
export function TabGapAt(list: Element, point: IPoint): ITabGap {
  const gaps = [...list.querySelectorAll("[role=tab]")].map((tab, index) => {
    const { Width, Height, ToLocal, ToWindow } = SpaceOf(tab);
    const { X, Y } = ToLocal(point);
    const isRight = X > Width / 2;
    return {
      across: Math.max(0, -Y, Y - Height),
      along: Math.max(0, -X, X - Width),
      gap: { Index: index + Number(isRight !== IsRightToLeft(tab)), ...ToWindow({ X: isRight ? Width : 0, Y: 0 }) },
    };
  });
  // Tabs may wrap, so the nearest line counts first.
  return gaps.sort((a, b) => Math.round(a.across - b.across) || a.along - b.along)[0]!.gap;
}
