import { AfterUpdate } from "../../../Runtime";
import type { IPoint, ISize } from "../../../Utils";
import { Axes, IsSameKey, ReadCurves, WithCurves, type AnyCurveField, type Axis, type IShownCurve } from "../Read";
import { ReachOf, type Extent } from "../Stretches";
import { Following, SelectedCount, SelectedExtent, WithNoneSelected, type ILane, type Lanes } from "./Lanes";
import { View } from "./View";

/** What one editor knows beyond its value: the selection and the view. All its writes go through here. */
export class Session {
  Lanes: Lanes = [];
  View = new View({ Width: 466, Height: 254 }, [0, 1], [0, 1]);
  Plot: HTMLElement | null = null;
  /** Where the pointer is, while it is over the plot. */
  Pointer?: IPoint;
  /** The corners of the box that is being drawn around keys. */
  Box?: [IPoint, IPoint];
  IsSnapping = false;
  /** The selected keys have been told to be broken. While their slopes are still equal, the data cannot say so. */
  IsBreaking = false;
  /** While a pointer is down, the view holds still. */
  IsDragging = false;
  #current = 0;
  /** Whether the view is the user's. Otherwise it keeps the curves in sight. */
  #hasNavigated = false;
  #needsFit = true;

  constructor(readonly Field: AnyCurveField) {}

  /** The index of the lane that gets new keys, and has the keyboard's cursor. */
  get Current(): number {
    return Math.min(this.#current, this.Lanes.length - 1);
  }

  get Lane(): ILane {
    return this.Lanes[this.Current]!;
  }

  /** The lanes, with another in the place of the current one. With `isAlone`, no other has a selection. */
  With(lane: ILane, isAlone = false): Lanes {
    return (isAlone ? WithNoneSelected(this.Lanes) : this.Lanes).with(this.Current, lane);
  }

  /** Takes the field's curves as they are now. */
  Follow(curves: readonly IShownCurve[] = ReadCurves(this.Field)): void {
    const old = this.Lanes;
    const Old = ({ name }: IShownCurve): ILane | undefined => old.find((lane) => lane.name === name);
    const isNews = curves.some((curve) => !IsSameCurve(Old(curve), curve)) || curves.length !== old.length;
    this.Lanes = curves.map((curve) => Following(Old(curve), curve));
    if (this.Lane.isHidden) this.Lanes = this.With({ ...this.Lane, isHidden: false });
    if (!this.#hasNavigated && !this.IsDragging && !this.Field.Gesture) this.#KeepInSight(isNews);
  }

  /** Ends what was under way, and catches up with a source that is not tracked. Each gesture begins with this. */
  Begin(): void {
    this.Field.Commit();
    this.Field.Refuse();
    this.Follow();
  }

  Select(lanes: Lanes, current = this.Current): void {
    this.Lanes = lanes;
    this.#current = current;
    this.IsBreaking = false;
    this.Field.Refresh();
  }

  /** Writes the curves that differ, as a part of the gesture under way. Bad data is mended only in those, or in `forced`. */
  Write(lanes: Lanes, forced = (_lane: ILane): boolean => false): void {
    const { Field } = this;
    if (!Field.IsEditable) return;
    const IsChanged = (lane: ILane, index: number): boolean =>
      forced(lane) || (Field.IsMixed && index === this.Current) || !IsSameCurve(this.Lanes[index], lane);
    const changed = lanes.filter(IsChanged);
    const old = this.Lanes;
    this.Lanes = lanes;
    Field.Refresh();
    if (!changed.length) Field.Refuse();
    else if (Field.IsMixed && Field.Several && changed[0]!.name !== undefined) {
      // Each object keeps those of its curves that were not edited.
      Field.Delegate(() => Field.Several!.Edit((value) => WithCurves(value, changed)));
    } else if (!Field.Set(WithCurves(Field.Value, changed))) this.Lanes = old;
  }

  /** A whole gesture of one write. */
  Edit(edit: () => Lanes, forced?: (lane: ILane) => boolean): void {
    this.Begin();
    this.Write(edit(), forced);
    this.Field.Commit();
  }

  Navigate(view: View): void {
    this.#hasNavigated ||= view !== this.View;
    this.View = view;
    this.Field.Refresh();
  }

  Resize(size: ISize): void {
    if (size.Width && size.Height) this.View = new View(size, this.View.time.Extent, this.View.value.Extent);
    this.Field.Refresh();
  }

  /** Shows all the curves, and goes on doing so. */
  FitAll(): void {
    this.#hasNavigated = false;
    this.#needsFit = true;
    this.Field.Refresh();
  }

  /** Shows the selected keys, or everything if there are fewer than two. */
  FitSelection(): void {
    if (SelectedCount(this.Lanes) < 2) return this.FitAll();
    const [times, values] = Axes.map((axis): Extent => {
      const [low, high] = SelectedExtent(this.Lanes, axis);
      const half = LengthOf(this.View[axis].Extent) / 2;
      return high - low > 1e-7 * Math.abs(low) ? [low, high] : [low - half, low + half];
    });
    this.Navigate(new View(this.View.Size, times!, values!));
  }

  /** Pans a view that is the user's to the cursor. Any other has the cursor in sight once the gesture ends. */
  Reveal(): void {
    const key = this.Lane.keys[this.Lane.cursor];
    if (key && this.#hasNavigated) this.Navigate(this.View.Revealing(key));
  }

  FocusPlot(): void {
    this.Plot?.focus({ preventScroll: true });
  }

  /** Goes to the first number box, once the selection has enabled it. */
  FocusNumbers(): void {
    AfterUpdate(() => {
      const box = this.Plot?.parentElement!.querySelector<HTMLInputElement>("[role=spinbutton]");
      box?.focus();
      box?.select();
    });
  }

  /** How far an arrow key moves a key. */
  Increment(axis: Axis): number {
    const ruler = this.View[axis];
    return this.Lane.ranges[axis].step || (this.IsSnapping ? ruler.Grid[1] : ruler.Increment(1));
  }

  /** Fits an axis that the curves have left, or that has become far too long for curves that came from outside. */
  #KeepInSight(isNews: boolean): void {
    const shown = this.Lanes.filter(({ isHidden }) => !isHidden);
    const [times, values] = Axes.map((axis) => {
      const [reach, { Extent, Scale }] = [ReachOf(shown, axis), this.View[axis]];
      const slack = 12 / Math.abs(Scale);
      const hasLeft = reach[0] < Extent[0] - slack || reach[1] > Extent[1] + slack;
      return this.#needsFit || hasLeft || (isNews && LengthOf(reach) < LengthOf(Extent) / 3) ? reach : Extent;
    });
    this.#needsFit = false;
    if (times !== this.View.time.Extent || values !== this.View.value.Extent)
      this.View = new View(this.View.Size, times!, values!);
  }
}

const LengthOf = ([low, high]: Extent): number => high - low;

const IsSameCurve = (a: IShownCurve | undefined, b: IShownCurve): boolean =>
  !!a &&
  a.before === b.before &&
  a.after === b.after &&
  (a.keys === b.keys || (a.keys.length === b.keys.length && b.keys.every((key, i) => IsSameKey(a.keys[i], key))));
