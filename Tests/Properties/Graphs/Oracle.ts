// What a graph holds, told class by class, with no help from the library.
import { MutableDictionary, MutableList, MutableValue } from "lithium-ts/Runtime";
import * as THREE from "three";
import { Bands, Gauge, Heading, Ring, Sheet, Span, Valve } from "./Classes";

const Properties: [new (...args: any[]) => object, string[]][] = [
  [Gauge, ["value", "max"]],
  [Span, ["low", "high"]],
  [Ring, ["radius", "diameter"]],
  [Bands, ["levels", "count"]],
  [Valve, ["flow", "load"]],
  [THREE.Vector3, ["x", "y", "z"]],
  [THREE.Euler, ["x", "y", "z", "order"]],
  [THREE.Quaternion, ["x", "y", "z", "w"]],
  [THREE.Color, ["r", "g", "b"]],
  [THREE.MeshPhysicalMaterial, ["color", "envMapRotation", "depthTest", "clearcoatRoughness", "emissiveIntensity"]],
  [THREE.Mesh, ["name", "renderOrder", "position", "rotation", "quaternion", "material"]],
];

export const IsObject = (value: unknown): value is any => typeof value === "object" && value !== null;
export const IsPlain = (value: unknown): boolean => IsObject(value) && value.constructor === Object;
export const IsList = (value: unknown): boolean =>
  Array.isArray(value) || value instanceof Set || value instanceof MutableList;
export const IsKeyed = (value: unknown): boolean => value instanceof Map || value instanceof MutableDictionary;

/** The keys and values of one object. What is in a mutable value or a heading has the key `""`. */
export function SlotsOf(object: any): [key: string | number, value: unknown][] {
  if (object instanceof MutableValue) return [["", object.Value]];
  if (object instanceof Heading) return [["", object.Degrees()]];
  if (object instanceof Date) return [["", object.toISOString()]];
  if (object instanceof RegExp) return [["", String(object)]];
  if (object instanceof Sheet) return Object.entries(object.size).map(([key, value]) => [`size.${key}`, value]);
  if (IsKeyed(object)) return [...object];
  if (IsList(object) || ArrayBuffer.isView(object)) return [...[...(object as any)].entries()];
  if (IsPlain(object)) return Object.entries(object);
  const [, keys] = Properties.find(([Class]) => object instanceof Class)!;
  // A rotation and its quaternion are computed from each other. So only one of them can come back to the last bit, and
  // the quaternion may come back as its negative, which is the same turn.
  const sign = object.isQuaternion ? Math.sign(object.toArray().find((part: number) => Math.abs(part) > 1e-6)) : 1;
  const Rounded = (value: unknown) => (typeof value === "number" ? Math.round(sign * value * 1e7) / 1e7 + 0 : value);
  return keys.map((key) => [key, object.isEuler || object.isQuaternion ? Rounded(object[key]) : object[key]]);
}

/** Every object of a graph, the root first. */
export function ObjectsIn(root: object): any[] {
  const found = new Set([root]);
  for (const object of found) for (const [, value] of SlotsOf(object)) if (IsObject(value)) found.add(value);
  return [...found];
}

/** Code outside the history adds only items and keys that are named so. */
export const IsForeign = (value: unknown): boolean => typeof value === "string" && value.startsWith("foreign");

const ids = new WeakMap<object, number>();
let lastId = 0;

function Word(value: unknown): string {
  if (!IsObject(value)) return `${typeof value} ${value}`;
  if (!ids.has(value)) ids.set(value, ++lastId);
  return `${value.constructor.name}#${ids.get(value)}`;
}

/** A line for each object, which tells its identity and that of all that it holds. */
export function Identities(objects: readonly object[], withForeign = true): string[] {
  return objects.map((object) => {
    const slots = SlotsOf(object).filter((slot) => withForeign || !IsForeign(slot[IsList(object) ? 1 : 0]));
    return `${Word(object)}: ${slots.map(([key, value]) => (IsList(object) ? "" : `${key} = `) + Word(value)).join(", ")}`;
  });
}

const PathTo = (path: string, key: string | number): string =>
  path + (typeof key === "number" ? `[${key}]` : path && key ? `.${key}` : key);

/**
 * What is at each path, as a preset's messages write paths. An item of a collection is told with its class. That of a
 * property is its object's to say.
 */
export function Contents(root: object): Map<string, string> {
  const lines = new Map<string, string>();
  function Add(value: unknown, path: string, above: unknown[]): unknown {
    if (above.includes(value)) return lines.set(`${path}.cycle`, "a cycle");
    if (value instanceof MutableValue) return Add(value.Value, path, [...above, value]);
    const holder = above.findLast((each) => !(each instanceof MutableValue));
    // A list of bigints takes whole numbers in any form.
    const isWhole = !IsObject(value) && /^\d+$/.test(String(value));
    if ((IsList(holder) || IsKeyed(holder)) && !isWhole) lines.set(`${path}.class`, `${value?.constructor.name}`);
    if (!IsObject(value)) return lines.set(path, String(value));
    // A mesh may be a reference, of which a preset says nothing. A `Prop` never is.
    const slots = value.constructor === THREE.Mesh ? [] : SlotsOf(value);
    if (IsKeyed(value) && slots.length) lines.set(`${path}.keys`, slots.map(([key]) => key).join());
    for (const [key, inner] of slots) Add(inner, PathTo(path, key), [...above, value]);
  }
  Add(root, "", []);
  return lines;
}

/** For each object that is held in several places, their paths. The graph has no cycle. */
export function SharedPaths(root: object): string[][] {
  const paths = new Map<object, string[]>();
  function Add(object: object, path: string): void {
    paths.set(object, [...(paths.get(object) ?? []), path]);
    for (const [key, inner] of SlotsOf(object)) if (IsObject(inner)) Add(inner, PathTo(path, key));
  }
  Add(root, "");
  return [...paths.values()].filter((some) => some.length > 1);
}
