// Going through a value, and comparing two.
import { IsTypedArray, type Keyed, type Sequence } from "./Collections";
import { GivesCopies, HasSetter, ReadSafely, type Properties } from "./Keys";
import { KindOf, SavedKeysOf, type IBox, type Kind } from "./Kinds";
import { ItemSchema, NoSchema, SchemaOfKey, type IAnySchema } from "./Schema";
import { SchemaOf, TypeOf } from "./Types";

export type Visit = (inner: unknown, key: unknown, schema: IAnySchema) => void;

/**
 * Visits what a value holds, one level deep. It leaves out what a getter throws for, or makes anew each time, since
 * nothing holds that.
 */
export function EachInner(value: unknown, kind: Kind, given: IAnySchema, visit: Visit): void {
  if (kind === "box") {
    if (!(value as IBox).IsReadOnly) visit((value as IBox).Value, undefined, given);
  } else if (kind === "sequence" && !IsTypedArray(value)) {
    let index = 0;
    for (const item of value as Sequence) visit(item, index++, ItemSchema(given));
  } else if (kind === "keyed") {
    for (const [key, item] of value as Keyed) visit(item, key, ItemSchema(given));
  } else if (kind === "object") {
    const schema = SchemaOf(value, given);
    for (const key of SavedKeysOf(value as Properties, schema)) {
      visit(HeldIn(value as Properties, key), key, SchemaOfKey(schema, key));
    }
  }
}

/** What a property holds, or `undefined` if its getter throws or makes a new object each time. */
export function HeldIn(owner: Properties, key: string): unknown {
  const value = ReadSafely(owner, key);
  return typeof value === "object" && value && GivesCopies(owner, key) ? undefined : value;
}

/** Whether two values hold the same, at any depth. References are compared by identity. */
export function AreEqual(a: unknown, b: unknown, isSame: (a: unknown, b: unknown) => boolean = Object.is): boolean {
  /** Pairs that are being compared, or were found equal, so that a cycle ends. */
  let met: Map<unknown, unknown> | undefined;
  const Equal = (a: unknown, b: unknown, schema: IAnySchema): boolean => {
    if (isSame(a, b)) return true;
    const kind = KindOf(a, schema);
    if (kind === "primitive" || kind === "reference" || kind === "opaque" || kind !== KindOf(b, schema)) return false;
    if (met?.get(a) === b) return true;
    met ??= new Map();
    met.set(a, b);
    const [left, right] = [ContentsOf(a, kind, schema), ContentsOf(b, kind, schema)];
    if (left.size !== right.size || TypeOf(a) !== TypeOf(b)) return false;
    for (const [key, [inner, innerSchema]] of left) {
      if (!right.has(key) || !Equal(inner, right.get(key)![0], innerSchema)) return false;
    }
    return true;
  };
  return Equal(a, b, NoSchema);
}

function ContentsOf(value: unknown, kind: Kind, schema: IAnySchema): Map<unknown, [unknown, IAnySchema]> {
  const contents = new Map<unknown, [unknown, IAnySchema]>();
  const Add: Visit = (inner, key, innerSchema) => contents.set(key, [inner, innerSchema]);
  if (kind === "value") Add(TypeOf(value).read!(value as object), undefined, NoSchema);
  else if (IsTypedArray(value)) (value as number[]).forEach((item, index) => Add(item, index, NoSchema));
  else if (kind !== "object") EachInner(value, kind, schema, Add);
  else {
    const object = value as Properties;
    // What a setter takes counts, even where its getter gives copies.
    const AddProperty: Visit = (inner, key, innerSchema) =>
      Add(inner ?? (HasSetter(object, key as string) ? ReadSafely(object, key as string) : inner), key, innerSchema);
    EachInner(object, kind, schema, AddProperty);
  }
  return contents;
}

/** Whether two numbers differ by no more than a round trip through radians or 32 bits would make them. */
export const AreNear = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) ||
  (typeof a === "number" &&
    typeof b === "number" &&
    isFinite(a - b) &&
    (Math.fround(a) === Math.fround(b) || Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b), 1e-3)));
