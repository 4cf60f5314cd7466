// The document. With its schema it gives the inspector, the file format and the checks on opening a file.
import type * as Editor from "lithium-ts/Editor";
import * as Fields from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";

/** A curve or a gradient runs over a particle's life, from 0 to 1. */
export interface ISettings {
  name: string;
  count: number;
  life: number;
  width: number;
  direction: number;
  spread: number;
  speed: number;
  speedOverLife: Fields.ICurve;
  gravity: number;
  size: number;
  sizeOverLife: Fields.ICurve;
  colorOverLife: Fields.IGradient;
  opacity: number;
  glows: boolean;
}

/** Each setting is a mutable value of its own, so an edit wakes only what reads that one. */
export type Effect = { readonly [TKey in keyof ISettings]: MutableValue<ISettings[TKey]> };

export const CreateEffect = (settings: ISettings): Effect =>
  Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, new MutableValue(value)])) as Effect;

/** Both curves are shares of a setting, so they fit on the same axes. */
export const CurveLimits = { min: 0, max: 1, time: { min: 0, max: 1 } };

export const CurveColors = { size: "light-dark(#2360d8, #78a9ff)", speed: "light-dark(#c2410c, #fb9a5b)" };

const CurveIn =
  (color: string): Editor.DrawValue<Fields.ICurve> =>
  (source, options) =>
    Fields.CurveField(source, { ...options, ...CurveLimits, color });

export const EffectSchema: Editor.Schema<Effect> = {
  count: { group: "Emitter", label: "Particles", min: 1, max: 20_000, integer: true, logarithmic: true },
  life: { group: "Emitter", min: 0.1, max: 10, unit: "s" },
  width: { group: "Emitter", min: 0, max: 600 },
  direction: { group: "Emitter", drawer: Fields.AngleField },
  spread: { group: "Emitter", min: 0, max: 360, unit: "°" },
  speed: { group: "Motion", min: 0, max: 600 },
  speedOverLife: { group: "Motion", drawer: CurveIn(CurveColors.speed) },
  gravity: { group: "Motion", min: -400, max: 400 },
  size: { group: "Look", min: 1, max: 120 },
  sizeOverLife: { group: "Look", drawer: CurveIn(CurveColors.size) },
  colorOverLife: { group: "Look", label: "Colour", drawer: Fields.GradientField },
  opacity: { group: "Look", min: 0, max: 1 },
  glows: { group: "Look", hint: "Adds up the light of particles that overlap." },
};
