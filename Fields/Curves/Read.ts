// A field's value as curves that are safe to draw and to edit, and the way back.
import { Theme } from "../../Styling";
import type { Translate } from "../../Utils";
import { CopyWith } from "../Base/CopyWith";
import { IsObject } from "../Base/Properties";
import type { IField } from "../Base/Types";
import type { IAnyCurveOptions, ICurveAxis } from "./Options";
import type { CurveEnd, ICurve, ICurveKey } from "./Types";

export type AnyCurveField = IField<unknown, IAnyCurveOptions>;

export interface IMendedCurve extends ICurve {
  /** The first thing that had to be mended. */
  readonly problem?: string;
}

/** One of a field's curves. */
export interface IShownCurve extends IMendedCurve {
  /** Its property, unless it is the whole value. */
  readonly name?: string;
  readonly label?: string;
  readonly color: string;
  readonly ranges: Readonly<Record<Axis, ICurveAxis>>;
}

// Write a record by axis with `value` first. With `time` first it would share its hidden class with keys, whose numbers
// V8 would then box, also in `EvaluateCurve`.
export type Axis = "time" | "value";
export const Axes = ["time", "value"] as const;

const Red = "light-dark(#d1242f,#ff7b72)";
const Green = "light-dark(#15803d,#6fd394)";
const Blue = "light-dark(#2360d8,#78a9ff)";
const Purple = "light-dark(#a21caf,#e59bf5)";
const Orange = "light-dark(#c2410c,#fb9a5b)";
const Colors = [Blue, Orange, Green, Purple, "light-dark(#0e7490,#5ad7ee)", "light-dark(#856400,#ecd05c)"];

/** The components of a vector or a colour get the colours that other tools give them. Other curves take turns. */
function ColorOf(names: string[], index: number): string {
  const components = ["xyzw", "rgba"].find((letters) =>
    names.every((name) => [...letters].includes(name.toLowerCase())),
  );
  return components
    ? [Red, Green, Blue, Purple][components.indexOf(names[index]!.toLowerCase())]!
    : Colors[index % Colors.length]!;
}

export function ReadCurves({ Value, Options, Translate }: AnyCurveField): IShownCurve[] {
  const names = Options.curves ? Object.keys(Options.curves) : CurvesIn(Value);
  const Ranges = (own?: ICurveAxis): IShownCurve["ranges"] => {
    const { min, max, step, unit } = { ...Options, ...own };
    return { value: { min, max, step, unit }, time: Options.time ?? {} };
  };
  if (!names.length) return [{ ...Mend(Value, Translate), color: Options.color ?? Theme.Accent, ranges: Ranges() }];
  return names.map((name, index) => {
    const info = Options.curves?.[name];
    const { label = name, color = ColorOf(names, index) } = info ?? {};
    const curve = Mend(IsObject(Value) ? Value[name] : undefined, Translate);
    const problem = curve.problem && `${label}: ${curve.problem}`;
    return { ...curve, name, label, color, problem, ranges: Ranges(info) };
  });
}

const HasKeys = (value: unknown): value is ICurve => IsObject(value) && Array.isArray(value.keys);

function CurvesIn(value: unknown): string[] {
  if (!IsObject(value) || HasKeys(value)) return [];
  return Object.keys(value).filter((name) => HasKeys(value[name]));
}

/** A copy of a field's value that has these curves, and all else that it had. */
export function WithCurves(value: unknown, curves: readonly IShownCurve[]): unknown {
  if (curves[0]!.name === undefined) return WithCurve(value, curves[0]!);
  const whole = IsObject(value) ? value : {};
  const parts = Object.fromEntries(curves.map((curve) => [curve.name, WithCurve(whole[curve.name!], curve)]));
  return Array.isArray(whole) ? Object.assign([...whole], parts) : CopyWith(whole, parts);
}

function WithCurve(given: unknown, { keys, before, after }: ICurve): ICurve {
  const old: Partial<ICurve> = HasKeys(given) ? given : {};
  const ends = { ...(before !== old.before && { before }), ...(after !== old.after && { after }) };
  return CopyWith(old as ICurve, { keys, ...ends });
}

/** The nearest sound curve to whatever was given. That of a sound one has the very same keys. */
export function Mend(given: unknown, translate: Translate): IMendedCurve {
  if (given == null) return { keys: [] };
  if (!HasKeys(given)) return { keys: [], problem: translate("This is not a curve. It needs a list of keys.") };
  const problems: string[] = [];
  let { keys } = given;
  const index = keys.findIndex((key, index) => FaultOf(key, keys[index - 1]));
  if (index >= 0) {
    problems.push(translate(FaultOf(keys[index], keys[index - 1])!, { key: index + 1, previous: index }));
    keys = keys.filter((key) => Number.isFinite(key?.time)).map(MendKey);
    keys = keys.toSorted((a, b) => a.time - b.time);
  }
  const End = (end: CurveEnd | undefined): CurveEnd | undefined => {
    if (end == null || ["clamp", "loop", "pingpong"].includes(end)) return end;
    problems.push(translate('An end is "clamp", "loop" or "pingpong", and not "{text}".', { text: String(end) }));
    return "clamp";
  };
  return { keys, before: End(given.before), after: End(given.after), problem: problems[0] };
}

const IsSlope = (slope: unknown): boolean => slope == null || (typeof slope === "number" && !Number.isNaN(slope));
const IsMode = (mode: unknown): boolean => mode == null || mode === "linear" || mode === "step";

function FaultOf(key: ICurveKey | undefined, previous?: ICurveKey): string | undefined {
  if (!key || !Number.isFinite(key.time)) return "The time of key {key} is not a number.";
  if (!Number.isFinite(key.value)) return "The value of key {key} is not a number.";
  if (!IsSlope(key.inSlope) || !IsSlope(key.outSlope)) return "A slope of key {key} is not a number.";
  if (!IsMode(key.mode)) return 'The mode of key {key} is neither "linear" nor "step".';
  if (previous && key.time < previous.time) return "Key {key} has an earlier time than key {previous}.";
}

function MendKey(key: ICurveKey): ICurveKey {
  if (!FaultOf(key)) return key;
  const mended = { ...key, value: Number.isFinite(+key.value) ? +key.value : 0 };
  if (!IsSlope(key.inSlope)) delete mended.inSlope;
  if (!IsSlope(key.outSlope)) delete mended.outSlope;
  if (!IsMode(key.mode)) delete mended.mode;
  return mended;
}

export const IsSameKey = (a: ICurveKey | undefined, b: ICurveKey): boolean =>
  a === b ||
  (!!a &&
    a.time === b.time &&
    a.value === b.value &&
    a.inSlope === b.inSlope &&
    a.outSlope === b.outSlope &&
    a.mode === b.mode);
