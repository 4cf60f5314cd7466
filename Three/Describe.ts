// What the definitions of this folder are written with.
import type * as THREE from "three";
import { DefineType, type IObjectDefinition, type Schema } from "../Editor";
import type { ClassOf } from "../Runtime";
import type { ConstantName, ThreeNamespace } from "./Namespace";

/** Defines a class, if this version has it. The keys of the schema are all that is shown and saved, in their order. */
export function Describe<T extends object>(
  type: ClassOf<T> | undefined,
  schema: NoInfer<Schema<T>>,
  rest?: NoInfer<Omit<IObjectDefinition<T>, "schema" | "only">>,
): void {
  if (type) DefineType(type, { ...rest, schema, only: Object.keys(schema) as never[] });
}

/** The same properties, under a heading. */
export const Group = <T extends Record<string, object>>(group: string, properties: T): T =>
  Object.fromEntries(Object.entries(properties).map(([key, schema]) => [key, { group, ...schema }])) as unknown as T;

/** Properties that presets hold and the inspector leaves out. */
export const Unlisted = <TKey extends string>(...keys: TKey[]) =>
  Object.fromEntries(keys.map((key) => [key, { hidden: true }])) as Record<TKey, { hidden: true }>;

/** A dropdown over those of some constants that this version has, by label. */
export function Constants<TName extends ConstantName>(three: ThreeNamespace, names: Record<string, TName>) {
  const all = three as typeof THREE;
  const known = Object.entries(names).filter(([, name]) => name in all);
  return { choices: Object.fromEntries(known.map(([label, name]) => [label, all[name]])) };
}

export const Fraction = { min: 0, max: 1 };

/** For an amount that files may give any size, so that a slider's end would refuse some. */
export const Amount = { min: 0 };
