// Random object graphs. A plan is plain data, so that one plan can be built twice.
import fc from "fast-check";
import { MutableDictionary, MutableList, MutableValue } from "lithium-ts/Runtime";
import * as THREE from "three";
import { Choice, Pick } from "../Check";
import { Bands, Gauge, Heading, Prop, Ring, Sheet, Span, Valve } from "./Classes";
import { IsPlain, ObjectsIn } from "./Oracle";

const Leaves = {
  number: (n: number) => n,
  text: (n: number) => ["a", "b", "", "Infinity", "12"][n % 5],
  flag: (n: number) => n % 2 === 0,
  nothing: () => null,
  endless: () => Infinity,
  bigint: (n: number) => BigInt(n),
  date: (n: number) => new Date(n * 1e11),
  pattern: (n: number) => new RegExp(`a{${n}}`, "i"),
  floats: (n: number) => new Float32Array([n, 0.1, n]),
  bytes: (n: number) => new Uint8Array([n, 255]),
  point: (n: number) => ({ x: n, y: 0 }),
  gauge: (n: number) => Object.assign(new Gauge(), { value: n }),
  span: () => new Span(),
  ring: () => new Ring(),
  bands: () => new Bands(),
  sheet: () => new Sheet(),
  heading: () => new Heading(),
  vector: (n: number) => new THREE.Vector3(n, 1, 2),
  color: (n: number) => new THREE.Color(0xff8800 + n),
  euler: (n: number) => new THREE.Euler(0, n, 0),
  mesh: (n: number) => new THREE.Mesh(new THREE.BufferGeometry(), new THREE.MeshPhysicalMaterial()).rotateY(n),
  prop: (n: number) => new Prop(new THREE.BufferGeometry(), new THREE.MeshPhysicalMaterial()).rotateX(n),
  material: () => new THREE.MeshPhysicalMaterial(),
};

const Named = (items: unknown[]) => items.map((item, index) => ["abcd"[index]!, item] as const);

const Holders = {
  object: (items: unknown[]) => Object.fromEntries(Named(items)),
  frozen: (items: unknown[]) => Object.freeze(Object.fromEntries(Named(items))),
  array: (items: unknown[]) => items,
  set: (items: unknown[]) => new Set(items),
  map: (items: unknown[]) => new Map(Named(items)),
  list: (items: unknown[]) => new MutableList(items),
  dictionary: (items: unknown[]) => new MutableDictionary(Named(items)),
  box: ([item = 0]: unknown[]) => new MutableValue(item instanceof MutableValue ? item.Value : item),
  valve: ([item]: unknown[]) => new Valve(item),
};

export type Plan = [keyof typeof Leaves, number] | [keyof typeof Holders, Plan[]];

const KeyOf = <T extends object>(table: T) => fc.constantFrom(...(Object.keys(table) as (keyof T)[]));

export function AnyPlan(depth: number): fc.Arbitrary<Plan> {
  const leaf = fc.tuple(KeyOf(Leaves), fc.nat(9));
  if (!depth) return leaf;
  return fc.oneof(leaf, fc.tuple(KeyOf(Holders), fc.array(AnyPlan(depth - 1), { maxLength: 4 })));
}

export const Make = ([name, content]: Plan): unknown =>
  Array.isArray(content) ? Holders[name](content.map(Make)) : Leaves[name](content);

/** Each link makes one object hold another once more, which may close a cycle. */
export const AnyGraph = fc.record({
  parts: fc.array(AnyPlan(2), { minLength: 1, maxLength: 4 }),
  links: fc.array(fc.tuple(Choice, Choice), { maxLength: 2 }),
});

export type Graph = typeof AnyGraph extends fc.Arbitrary<infer T> ? T : never;

export function Build({ parts, links }: Graph): object {
  // With the pattern, each preset has notes. One that has none might be from version 0.1.0, and so of any classes.
  const root = { ...Holders.object(parts.map(Make)), pattern: /a/ };
  links.forEach(([from, to], index) => {
    const objects = ObjectsIn(root);
    const holder = Pick(
      objects
        .filter((each) => Array.isArray(each) || IsPlain(each))
        .filter((each) => !IsOwned(each, objects) && !Object.isFrozen(each)),
      from,
    );
    const target = Pick(
      objects.filter((each) => !each.isQuaternion),
      to,
    );
    if (Array.isArray(holder)) holder.push(target);
    else holder[`link${index}`] = target;
  });
  return root;
}

/** Whether a list is one that only its owner's setter should resize. */
export const IsOwned = (list: unknown, objects: readonly unknown[]): boolean =>
  objects.some((each) => each instanceof Bands && each.levels === list);
