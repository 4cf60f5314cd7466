import { EditEach } from "../../Base/Several";
import type { IField, IFieldOptions } from "../../Base/Types";
import type { IColorFieldOptions } from "../../Colors/ColorField";
import type { ColorValue } from "../../Colors/Types";
import { StopsOf, type Edited, type Lane, type Stop } from "../Edits";
import { FormOf, InFormOf } from "../Import";
import { IsGradient, Mended } from "../Problems";
import type { IGradient, IGradientOptions } from "../Types";

/** What `GradientField` and `GradientEditor` take. */
export interface IGradientFieldOptions<T = IGradient>
  extends IFieldOptions<T>, IGradientOptions, Pick<IColorFieldOptions, "swatches"> {
  /** `false` leaves the opacity stops out of the editor. Any that the gradient has stay as they are. */
  alpha?: boolean;
  /** Gradients to start from, by name. By default there are six, and `{}` shows none. */
  presets?: Readonly<Record<string, IGradient>>;
}

export type GradientField = IField<IGradient, IGradientFieldOptions>;

/** What to give the functions that read and write a field's colours. To them, `alpha` would mean something else. */
export const ColorOptionsOf = ({ Options: { normalized, linear } }: GradientField): IGradientOptions => ({
  normalized,
  linear,
});

/** The selected stop. It is one object for as long as it is one stop, wherever that moves. */
export interface ISelection {
  readonly id: number;
  readonly lane: Lane;
  index: number;
}

/** What the parts of a gradient's editor share: the gradient as it can be edited, and the selection. */
export class GradientModel {
  #selection: ISelection = { id: 0, lane: "colors", index: 0 };
  /** The selection before the gesture under way, which Escape brings back. */
  #before?: ISelection;
  /** What the last render showed, unless the editor has written or selected since. */
  #shown?: { stops: readonly Stop[]; index: number };
  #generation: number;

  constructor(readonly field: GradientField) {
    this.#generation = field.Generation;
  }

  get Gradient(): IGradient {
    return Mended(this.field.Value);
  }

  get ColorOptions(): IGradientOptions {
    return ColorOptionsOf(this.field);
  }

  get Selection(): ISelection {
    return this.#selection;
  }

  /** The stops of the selection's lane. */
  get Stops(): readonly Stop[] {
    return StopsOf(this.Gradient, this.#selection.lane);
  }

  Select(lane: Lane, index: number): void {
    if (lane !== this.#selection.lane || index !== this.#selection.index) this.#SelectAnother(lane, index);
  }

  /** Writes a gradient, as a part of the gesture under way. One that is no different is no edit. */
  Write(gradient: IGradient): boolean {
    const { field } = this;
    if (!field.Gesture) this.#before = { ...this.#selection };
    this.#shown = undefined;
    const FormIn = (value: IGradient): ColorValue => FormOf(Mended(value), this.ColorOptions);
    const forms = new Set(field.Several?.Values.map((value) => FormIn(value).constructor));
    if (forms.size < 2) return field.Set(IsSame(gradient, field.Value) ? field.Value : gradient);
    return EditEach(field, (value) => Mended({ ...gradient, ...InFormOf(gradient, FormIn(value), this.ColorOptions) }));
  }

  /** Writes an edit of a stop, which a selection goes along with. */
  Change([gradient, index]: Edited, selection = this.#selection): void {
    if (this.Write(gradient)) selection.index = index;
  }

  /** Writes an edit after which another stop is selected. */
  ChangeAndSelect([gradient, index]: Edited, lane: Lane): boolean {
    const isTaken = this.Write(gradient);
    if (isTaken) this.#SelectAnother(lane, index);
    return isTaken;
  }

  /** Brings the selection in step with what Escape, undo or the app has done. Each render begins with it. */
  Update(): void {
    const { field } = this;
    if (this.#generation !== field.Generation && this.#before) {
      // The same object, if it is the same stop, since a box that has the focus writes through it.
      const isSameStop = this.#before.id === this.#selection.id;
      this.#selection = isSameStop ? Object.assign(this.#selection, this.#before) : this.#before;
    } else if (this.#shown) this.#selection.index = IndexNow(this.#shown.stops, this.#shown.index, this.Stops);
    this.#generation = field.Generation;
    if (!field.Gesture) this.#before = undefined;
    if (field.Options.alpha === false && this.#selection.lane === "alphas") this.#SelectAnother("colors", 0);
    this.#selection.index = Math.min(this.#selection.index, this.Stops.length - 1);
    this.#shown = { stops: this.Stops, index: this.#selection.index };
  }

  #SelectAnother(lane: Lane, index: number): void {
    this.#selection = { id: this.#selection.id + 1, lane, index };
    this.#shown = undefined;
    this.field.Refresh();
  }
}

/** Where a stop is after a change from outside: it is the same, or has moved with its value, or else has the same index. */
function IndexNow(before: readonly Stop[], index: number, now: readonly Stop[]): number {
  const ValueOf = (stop: Stop): unknown => ("color" in stop ? stop.color : stop.alpha);
  const IsAlike = (a: Stop, b: Stop | undefined): boolean => a.at === b?.at && ValueOf(a) === ValueOf(b);
  const stop = before[index]!;
  if (IsAlike(stop, now[index])) return index;
  const same = now.findIndex((other) => IsAlike(stop, other));
  const moved = now.findIndex(
    (other) => ValueOf(other) === ValueOf(stop) && !before.some((old) => IsAlike(old, other)),
  );
  return [same, moved].find((found) => found >= 0) ?? index;
}

function IsSame(gradient: IGradient, other: unknown): boolean {
  const Parts = ({ colors, alphas, blend }: IGradient): unknown[] => [
    blend,
    colors.length,
    ...[...colors, ...(alphas ?? [])].flatMap((stop) => Object.entries(stop ?? {}).flat()),
  ];
  if (!IsGradient(other)) return false;
  const [ours, theirs] = [Parts(gradient), Parts(other)];
  return ours.length === theirs.length && ours.every((part, index) => Object.is(part, theirs[index]));
}
