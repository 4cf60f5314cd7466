import type { INumberOptions, INumberPart } from "../Numbers/NumberBox";

/** Options that speak of the numbers as they are stored. Whoever gives one of them works in radians. */
const RadianOptions = ["min", "max", "step", "unit", "format", "parse", "parts"];

// A rotation that has been through a quaternion has dust in its last few digits.
const ToDegrees = (radians: number): number => +(radians * (180 / Math.PI)).toFixed(10) + 0;

/** An angle that reads as it did keeps all of its bits. */
const ToRadians = (degrees: number, old: number): number =>
  degrees === ToDegrees(old) ? old : degrees * (Math.PI / 180);

/** Whether a vector is one of three.js's `Euler` rotations, and its field is free to show it in degrees. */
export const IsShownInDegrees = (value: unknown, options: object): boolean =>
  (value as { isEuler?: unknown } | undefined)?.isEuler === true &&
  RadianOptions.every((name) => (options as Record<string, unknown>)[name] === undefined);

/** A component in radians, seen in degrees for as long as `isOn` says so. */
export const InDegrees = (part: INumberPart, isOn: () => boolean): INumberPart => ({
  ...part,
  Get: () => (isOn() ? ToDegrees(part.Get()) : part.Get()),
  Set: (value) => part.Set(isOn() ? ToRadians(value, part.Get()) : value),
  Options: () => (isOn() ? DegreeOptions(part.Options()) : part.Options()),
  DragIncrement: () => (isOn() ? 1 : undefined),
});

const DegreeOptions = ({ onAdjust }: INumberOptions): INumberOptions => ({
  unit: "°",
  onAdjust: onAdjust && ((adjust, key) => onAdjust((radians) => ToRadians(adjust(ToDegrees(radians)), radians), key)),
});
