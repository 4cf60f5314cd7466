import type { IFieldOptions } from "../Base/Types";
import type { INumberRange } from "../Numbers/Range";
import type { ICurve } from "./Types";

/** Where keys may lie along one axis, and what its numbers count. */
export interface ICurveAxis extends INumberRange {
  unit?: string;
}

/** One of several curves in an editor. Its limits and its unit go over those of the field. */
export interface ICurveInfo extends ICurveAxis {
  /** By default the name of its property. */
  label?: string;
  /** Any CSS colour. */
  color?: string;
}

/** Several curves, by name. */
export type Curves<T> = object & { readonly [TName in keyof T]: ICurve };

/** What `CurveField` and `CurveEditor` take. `min`, `max`, `step` and `unit` are those of the values. */
export interface ICurveFieldOptions<T = ICurve> extends IFieldOptions<T>, ICurveAxis {
  /** The limits, step and unit of the times. */
  time?: ICurveAxis;
  /** The CSS colour of a single curve. By default the theme's accent. */
  color?: string;
  /** For a value that holds several curves: which of its properties to show, in this order. By default all. */
  curves?: T extends ICurve ? never : { [TName in keyof T]?: ICurveInfo };
  /** Ready shapes of your own, by their labels. They come before the built-in ones. */
  shapes?: Readonly<Record<string, ICurve>>;
}

/** The options as the code of the field sees them, whatever the value. */
export interface IAnyCurveOptions extends Omit<ICurveFieldOptions<unknown>, "curves"> {
  curves?: Record<string, ICurveInfo | undefined>;
}
