import type { Schema } from "lithium-ts/Editor";
import { MutableDictionary, MutableList, MutableValue } from "lithium-ts/Runtime";

export const Falloffs = { Linear: (t: number) => t, Square: (t: number) => t * t };

/** The object that Version1.json is a preset of. */
export const NewLamp = () => ({
  name: "Lamp",
  power: new MutableValue(1),
  range: 10,
  shadows: true,
  seed: 1n,
  made: new Date(0),
  position: { x: 0, y: 0 },
  tags: new MutableList(["new"]),
  gels: new MutableDictionary([["top", 1]]),
  falloff: Falloffs.Linear,
  target: null as unknown,
});

export const schema: Schema<ReturnType<typeof NewLamp>> = { power: { min: 0, max: 1 }, falloff: { choices: Falloffs } };

export const Preset = (values: unknown): string => JSON.stringify({ format: "lithium-preset", version: 1, values });
