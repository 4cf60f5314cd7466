import type { IPoint, ISize } from "../../../Utils";
import { Add, Clamp } from "../../Numbers/Range";
import type { Axis } from "../Read";
import type { Extent } from "../Stretches";

/** The pixels around what a view is fitted to. They leave room for the labels, and for handles to be reached. */
const Margins = { left: 44, right: 22, top: 22, bottom: 32 };

/** The least number of pixels between two labels. */
const LabelGaps = { value: 30, time: 56 };

/** One axis of a view: which numbers lie at which pixels. */
export class Ruler {
  /** Pixels for each unit. It is negative for values, which grow upwards. */
  readonly Scale: number;

  constructor(
    readonly Extent: Extent,
    private readonly start: number,
    end: number,
    private readonly labelGap: number,
  ) {
    this.Scale = (end - start) / (Extent[1] - Extent[0]);
  }

  PixelOf(number: number): number {
    return this.start + (number - this.Extent[0]) * this.Scale;
  }

  NumberAt(pixel: number): number {
    return this.Extent[0] + (pixel - this.start) / this.Scale;
  }

  /** The distance between labelled lines, which is 1, 2 or 5 times a power of ten, and that between all lines. */
  get Grid(): [major: number, minor: number] {
    const least = this.labelGap / Math.abs(this.Scale);
    const exponent = Math.floor(Math.log10(least));
    const [major, minor] = [
      [1, 0.5],
      [2, 1],
      [5, 1],
      [10, 5],
    ].find(([major]) => major! * 10 ** exponent >= least) ?? [10, 5];
    return [+`${major}e${exponent}`, +`${minor}e${exponent}`];
  }

  /** The least power of ten that is so many pixels long. */
  Increment(pixels: number): number {
    return +`1e${Math.ceil(Math.log10(pixels / Math.abs(this.Scale)))}`;
  }

  /** A number with no more digits than a pointer can mean, or else on the grid. */
  Round(number: number, isSnapping: boolean): number {
    const size = isSnapping ? this.Grid[1] : this.Increment(0.2);
    return Add(0, Math.round(number / size), size);
  }

  Panned(pixels: number): Extent {
    return this.Extent.map((end) => end - pixels / this.Scale) as Extent;
  }

  /** Magnifies about a pixel, for as long as numbers can tell the two ends apart. */
  Zoomed(factor: number, pixel: number): Extent {
    const pivot = this.NumberAt(pixel);
    const length = this.Extent[1] - this.Extent[0];
    const shrink =
      Clamp(length / factor, Math.min(length, Math.max(1e-9, 1e-7 * Math.abs(pivot))), Math.max(length, 1e15)) / length;
    return this.Extent.map((end) => pivot + (end - pivot) * shrink) as Extent;
  }
}

/** Which part of the plane a plot of some size shows. */
export class View {
  readonly time: Ruler;
  readonly value: Ruler;

  constructor(
    readonly Size: ISize,
    times: Extent,
    values: Extent,
  ) {
    // A low plot has less of each, so that it still has a scale.
    const room = Math.min(1, Size.Height / 160);
    const { left, right } = Margins;
    const [top, bottom] = [Margins.top * room, Math.max(Margins.bottom * room, 24)];
    this.time = new Ruler(times, left, Math.max(left + 10, Size.Width - right), LabelGaps.time);
    this.value = new Ruler(values, Math.max(top + 10, Size.Height - bottom), top, Math.max(11, LabelGaps.value * room));
  }

  PointOf({ time, value }: Record<Axis, number>): IPoint {
    return { X: this.time.PixelOf(time), Y: this.value.PixelOf(value) };
  }

  Panned(x: number, y: number): View {
    return new View(this.Size, this.time.Panned(x), this.value.Panned(y));
  }

  Zoomed(x: number, y: number, { X, Y }: IPoint = { X: this.Size.Width / 2, Y: this.Size.Height / 2 }): View {
    return new View(this.Size, this.time.Zoomed(x, X), this.value.Zoomed(y, Y));
  }

  /** Pans as little as brings a key into sight. */
  Revealing(key: Record<Axis, number>): View {
    const { X, Y } = this.PointOf(key);
    const { Width, Height } = this.Size;
    const [x, y] = [Clamp(X, 12, Width - 12) - X, Clamp(Y, 12, Height - 12) - Y];
    return x || y ? this.Panned(x, y) : this;
  }
}

/** The coordinate of a point that runs along each axis. */
export const CoordinateOf = { value: "Y", time: "X" } as const;
