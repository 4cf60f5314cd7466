// The places in a view where a drag can land, as the pointer and the keys find them.
import { SpaceOf, type IPoint } from "../../Utils";
import { Indent } from "./Look";
import type { IPlace, Model } from "./Model";
import { EndOf } from "./Moves";
import { Closest, type IRow } from "./Row";

/** A pointer that is this many pixels beside the view still means its rows. */
const Reach = 24;

/** The places that a point of the scrolling element may mean, the likeliest first. */
export function PlacesAt<T>(model: Model<T>, { X, Y }: IPoint, isOnlyOn: boolean): IPlace<T>[] {
  const { viewport, rows } = model;
  const { Width, Height } = SpaceOf(viewport.scroller!);
  if (X < -Reach || X > Width + Reach) return [];
  const y = Math.max(0, Math.min(Y, Height) - viewport.inset) + viewport.top;
  const x = model.isRightToLeft ? Width - X : X;
  const first = rows.RowAt(y);
  if (!first) return PlacesInGap(model, 0);

  // How far through the row the point is: downwards, or in a line of tiles, along that.
  let [row, part] = [first, (y - rows.StartOf(first.position)) / rows.HeightOf(first)];
  if (rows.columns) {
    const along = part > 1 ? Infinity : Math.max(0, Math.min(x / viewport.scroller!.clientWidth, 0.999)) * rows.columns;
    row = rows.At(Math.min(first.position + Math.floor(along), rows.count - 1))!;
    part = along - (row.position - first.position);
  }
  if (isOnlyOn && part <= 1) return PlacesOn(model, row);
  const inside = part > 0.25 && part < 0.75 ? PlacesOn(model, row) : [];
  if (inside.some(({ side }) => side === "into") && model.drag.Value?.ids.has(row.id)) return [];

  const side = part < 0.5 ? "before" : "after";
  // Where branches end, one gap belongs to several depths, and the pointer's distance from the edge chooses.
  const pointed = part > 1 ? 0 : x / Indent - 1;
  const Miss = ({ parent }: IPlace<T>): number => Math.abs((parent?.depth ?? -1) + 1 - pointed);
  const between = PlacesInGap(model, row.position + +(side === "after")).sort((a, b) => Miss(a) - Miss(b));
  return [...inside, ...between.map((place) => ({ ...place, row, side }) as const)];
}

/** On a row, and at the end of its children if it can have any. */
export function PlacesOn<T>(model: Model<T>, row: IRow<T>): IPlace<T>[] {
  const end = EndOf(model, row);
  const on = { parent: row.parent, index: row.index, row, side: "on" } as const;
  return end ? [on, { ...end, row, side: "into" }] : [on];
}

/** The places ahead of the row at a position, the deepest first. */
export function PlacesInGap<T>({ rows }: Model<T>, position: number): IPlace<T>[] {
  const [above, below] = [rows.At(position - 1), rows.At(position)];
  if (!above || below?.parent === above) return [{ parent: below?.parent, index: 0, row: below, side: "before" }];
  const ends: IRow<T>[] = [];
  Closest(above, (ancestor) => ends.push(ancestor) > above.depth - (below?.depth ?? 0));
  return ends.map(({ parent, index }) => ({ parent, index: index + 1, row: above, side: "after" }));
}

/** Where a drag by keyboard is. Even slots are the gaps, and odd ones the rows between them. A slot has some places. */
export interface ICursor {
  readonly slot: number;
  readonly choice: number;
}

/** The first place that passes a test, from a cursor on, forwards or backwards. */
export function Seek<T>(
  model: Model<T>,
  from: ICursor,
  step: number,
  test: (place: IPlace<T>) => unknown,
): [ICursor, IPlace<T>] | undefined {
  for (let { slot } = from; slot >= 0 && slot <= 2 * model.rows.count; slot += step) {
    const places = slot % 2 ? PlacesOn(model, model.rows.At(slot >> 1)!) : PlacesInGap(model, slot >> 1);
    const IsGood = (place: IPlace<T>, choice: number): unknown =>
      (slot !== from.slot || (choice - from.choice) * step >= 0) && test(place);
    const choice = step > 0 ? places.findIndex(IsGood) : places.findLastIndex(IsGood);
    if (choice >= 0) return [{ slot, choice }, places[choice]!];
  }
  return undefined;
}
