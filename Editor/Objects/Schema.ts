import type {
  Choices,
  Curves,
  IColor,
  IControlledSource,
  ICurve,
  ICurveAxis,
  IFieldOptions,
  IVector2,
  Swatches,
} from "../../Fields";
import type { Child, IMutableValue, MutableDictionary, MutableList } from "../../Runtime";
import type { IDragType } from "../../Utils";
import { IsKeyed, IsSequence } from "./Collections";
import { IsObject } from "./Keys";

/** What a drawer is given: the options of a field, with what the schema says. */
export interface IDrawerOptions<T> extends IFieldOptions<T>, INumberSchema, ITextSchema, IColorSchema {
  choices?: Choices<T>;
}

/** Shows a value. It has a field's signature, so any field is one. Pass `options` on, so that a gesture is one step. */
export type DrawValue<T> = (source: IControlledSource<T>, options: IDrawerOptions<T>) => Child;

type BuiltInDrawer = "color" | "text" | "object" | "vector2" | "vector3" | "vector4" | "rect" | "euler" | "quaternion";

/** A field, or the name of a drawer: a built-in one, or one from `DefineDrawer`. */
export type Drawer<T> = BuiltInDrawer | (string & {}) | { Draw(...args: Parameters<DrawValue<T>>): Child }["Draw"];

/** The name of a property. */
export type KeyOf<T> = Extract<keyof T, string>;

/** What a schema can say of any value. */
export interface ICommonSchema<T = unknown> {
  /** By default the key, in words: `castShadows` is "Cast shadows". */
  label?: string;
  /** Shown when the pointer rests on it. */
  hint?: string;
  /** Lower ones come first. By default 0, and equal ones keep the object's order. */
  order?: number;
  /** Leaves it out of the inspector. */
  hidden?: boolean;
  /** The inspector shows it, and all that is in it, but changes nothing. */
  readOnly?: boolean;
  /** The values that it may have: a list, an enum, or an object whose keys are their labels. */
  choices?: Choices<T>;
  /** How it is shown, where the value does not tell: the name of a drawer, or a field. */
  drawer?: Drawer<T>;
  /** A heading over it, and over its neighbours that have the same. */
  group?: string;
  /** What its row is reset to. By default what the row first showed. */
  default?: T extends IColor ? T | Partial<T> | string : T extends object ? T | Partial<T> : T;
  /** Held by identity: never copied, saved, filled or followed into. By default as its type says. */
  reference?: boolean;
  /** For a reference that has choices: what may be dropped on its field. The type also names and pictures the choices. */
  dragType?: IDragType<unknown extends T ? unknown : NonNullable<T>>;
  /** Leaves it out of presets. */
  transient?: boolean;
  /** A preset may set it to `null`, and so may the user if it is a reference that has choices. */
  nullable?: boolean;
}

/** For a number, or each component of a vector. */
export interface INumberSchema {
  /** With both bounds, a number gets a slider. */
  min?: number;
  max?: number;
  step?: number;
  unit?: string;
  integer?: boolean;
  logarithmic?: boolean;
  /** It holds radians, and is shown in degrees. `min`, `max` and `step` are then degrees too. */
  radians?: boolean;
}

/** For a string. */
export interface ITextSchema {
  multiline?: boolean;
  placeholder?: string;
}

/** For a colour. */
export interface IColorSchema {
  /** Whether there is an opacity to edit. By default, if the value has one. */
  alpha?: boolean;
  /** The `r`, `g` and `b` of an object run from 0 to 1. */
  normalized?: boolean;
  /** They run from 0 to 1, and are linear light. */
  linear?: boolean;
  /** An object's colour may be up to so many times brighter than white. */
  maxIntensity?: number;
  /** Colours to pick with a click. */
  swatches?: Swatches;
}

/** For an object that is shown as a foldout of its properties. */
export interface IObjectSchema<T> {
  /** Whether its foldout starts open. By default a small one at the top does. */
  initiallyOpen?: boolean;
  properties?: PropertiesSchema<T>;
  /** The properties to show and save, in this order. */
  only?: readonly KeyOf<T>[];
}

/** For an array, list, set, map or dictionary. */
export interface ICollectionSchema<TItem> {
  /** Whether its foldout starts open. By default a small one at the top does. */
  initiallyOpen?: boolean;
  /** The schema of each item. */
  items?: PropertySchema<TItem>;
  /** What a new item starts as: a value to copy, or a function that makes one. By default a copy of the last. */
  newItem?: TItem | (() => TItem);
  /** Items cannot be added, removed or moved. */
  fixed?: boolean;
}

/** What a mutable value holds, or else the type itself. */
export type Unboxed<T> = T extends IMutableValue & { readonly Value: infer TValue } ? TValue : T;

type Keyed<TItem> = ReadonlyMap<unknown, TItem> | (Pick<MutableDictionary<never, TItem>, "Values"> & Iterable<unknown>);

type Sequence<TItem> =
  | readonly TItem[]
  | ReadonlySet<TItem>
  | (Pick<MutableList<TItem>, "ToArray"> & Iterable<TItem>)
  | (ArrayBufferView & Iterable<TItem>);

type SchemaOfObject<T> = IObjectSchema<T> &
  (T extends IVector2 ? INumberSchema : T extends IColor ? IColorSchema : unknown) &
  // For `CurveField`, as their drawer.
  (T extends ICurve | Curves<T> ? ICurveAxis : unknown) &
  // A plain `Iterable` may well be an array.
  (T extends Iterable<infer TItem> ? ICollectionSchema<TItem> : unknown);

type SchemaBySort<T> = T extends number
  ? INumberSchema & Pick<IColorSchema, "alpha" | "swatches">
  : T extends string
    ? ITextSchema & Pick<IColorSchema, "alpha" | "swatches">
    : T extends boolean | bigint | symbol | Date | ((...args: never[]) => unknown)
      ? unknown
      : T extends Keyed<infer TItem>
        ? ICollectionSchema<TItem>
        : T extends Sequence<infer TItem>
          ? ICollectionSchema<TItem>
          : SchemaOfObject<T>;

/** What a schema can say of a value of one type. A mutable value counts as what it holds. */
export type PropertySchema<T> = ICommonSchema<Unboxed<T>> & SchemaBySort<NonNullable<Unboxed<T>>>;

/** What a schema can say of a property, given the object that has it. */
export interface IOwnedSchema<TOwner> {
  /** Whether it has a row now. Over several objects, it must hold for all. */
  showIf?(owner: TOwner): unknown;
}

/** The schema of each property of an object. */
export type PropertiesSchema<T> = { [TKey in keyof T]?: PropertySchema<T[TKey]> & IOwnedSchema<T> };

/** Plain data about an object, by property. For a collection, it is what would be said of a property that holds it. */
export type Schema<T> =
  Unboxed<T> extends Keyed<unknown> | Sequence<unknown>
    ? PropertySchema<T>
    : Unboxed<T> extends Iterable<unknown>
      ? PropertiesSchema<Unboxed<T>> | PropertySchema<T>
      : PropertiesSchema<Unboxed<T>>;

/** A property's schema, whatever its type. */
export interface IAnySchema extends ICommonSchema, INumberSchema, ITextSchema, IColorSchema, IOwnedSchema<object> {
  initiallyOpen?: boolean;
  properties?: Record<string, IAnySchema | undefined>;
  only?: readonly string[];
  items?: IAnySchema;
  newItem?: unknown;
  fixed?: boolean;
}

export const NoSchema: IAnySchema = {};

/** A `Schema`, as what would be said of a property that holds the value. */
export function RootSchema(value: unknown, schema: object = NoSchema): IAnySchema {
  // What is said of a property is an object, so `{ readOnly: true }` can only be said of the value itself.
  const isOfItself = Object.values(schema).some((said) => said && typeof said !== "object");
  const isByProperty = IsObject(value) && !IsSequence(value) && !IsKeyed(value) && !isOfItself;
  return isByProperty ? { properties: schema as IAnySchema["properties"] } : schema;
}

export const SchemaOfKey = ({ properties }: IAnySchema, key: string): IAnySchema =>
  (properties && Object.hasOwn(properties, key) && properties[key]) || NoSchema;

export const ItemSchema = ({ items }: IAnySchema): IAnySchema => items ?? NoSchema;

const merges = /*#__PURE__*/ new WeakMap<IAnySchema, WeakMap<IAnySchema, IAnySchema>>();

/** What two schemas say together, where `over` wins. A schema may hold itself, as a tree's does. */
export function MergeSchemas(base: IAnySchema, over: IAnySchema): IAnySchema {
  if (base === NoSchema || over === NoSchema) return base === NoSchema ? over : base;
  const known = merges.get(base) ?? new WeakMap<IAnySchema, IAnySchema>();
  if (known.has(over)) return known.get(over)!;
  const said = Object.entries(over).filter(([, value]) => value !== undefined);
  const schema: IAnySchema = { ...base, ...Object.fromEntries(said) };
  merges.set(base, known.set(over, schema));
  if (base.items && over.items) schema.items = MergeSchemas(base.items, over.items);
  if (base.properties && over.properties) {
    const keys = Object.keys({ ...base.properties, ...over.properties });
    schema.properties = Object.fromEntries(
      keys.map((key) => [key, MergeSchemas(SchemaOfKey(base, key), SchemaOfKey(over, key))]),
    );
  }
  return schema;
}

/** What the schema of a vector says of each component, with what it says of this one. */
export function SchemaOfPart(schema: IAnySchema, key: string): IAnySchema {
  const { min, max, integer, radians, drawer } = schema;
  if (min === undefined && max === undefined && !integer) return SchemaOfKey(schema, key);
  // The range of a quaternion is that of the angles that it is shown as.
  if (drawer === "quaternion") return SchemaOfKey(schema, key);
  return { min, max, integer, radians: radians ?? drawer === "euler", ...SchemaOfKey(schema, key) };
}
