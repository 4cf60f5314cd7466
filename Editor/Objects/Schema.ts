import type { Choices, IColor, IVector2 } from "../../Fields";
import type { IMutableValue, MutableDictionary } from "../../Runtime";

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
  /** Picks a drawer by name, where the value does not tell: a built-in one, or one from `DefineDrawer`. */
  drawer?: "color" | "text" | "object" | (string & {});
  /** Leaves it out of presets. */
  transient?: boolean;
  /** A preset may set it to `null`. */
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
}

/** For an object that is shown as a foldout of its properties. */
export interface IObjectSchema<T> {
  /** Whether its foldout starts open. By default a small one at the top does. */
  initiallyOpen?: boolean;
  properties?: PropertiesSchema<T>;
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

type Unboxed<T> = T extends IMutableValue & { readonly Value: infer TValue } ? TValue : T;

type Keyed<TItem> = ReadonlyMap<unknown, TItem> | (Pick<MutableDictionary<never, TItem>, "Values"> & Iterable<unknown>);

type SchemaBySort<T> = T extends number
  ? INumberSchema & Pick<IColorSchema, "alpha">
  : T extends string
    ? ITextSchema & Pick<IColorSchema, "alpha">
    : T extends boolean | bigint | symbol | Date | ((...args: never[]) => unknown)
      ? unknown
      : T extends Keyed<infer TItem>
        ? ICollectionSchema<TItem>
        : T extends Iterable<infer TItem>
          ? ICollectionSchema<TItem>
          : IObjectSchema<T> & (T extends IVector2 ? INumberSchema : T extends IColor ? IColorSchema : unknown);

/** What a schema can say of a value of one type. A mutable value counts as what it holds. */
export type PropertySchema<T> = ICommonSchema<Unboxed<T>> & SchemaBySort<NonNullable<Unboxed<T>>>;

/** The schema of each property of an object. */
export type PropertiesSchema<T> = { [TKey in keyof T]?: PropertySchema<T[TKey]> };

/** Plain data about an object, by property. For a collection, it is what would be said of a property that holds it. */
export type Schema<T> = Unboxed<T> extends Iterable<unknown> ? PropertySchema<T> : PropertiesSchema<Unboxed<T>>;

/** A property's schema, whatever its type. */
export interface IAnySchema extends ICommonSchema, INumberSchema, ITextSchema, IColorSchema {
  initiallyOpen?: boolean;
  properties?: Record<string, IAnySchema | undefined>;
  items?: IAnySchema;
  newItem?: unknown;
  fixed?: boolean;
}

export const RootSchema = (value: unknown, schema: unknown = {}): IAnySchema =>
  Symbol.iterator in Object(value) ? (schema as IAnySchema) : { properties: schema as IAnySchema["properties"] };

export const SchemaOfKey = ({ properties = {} }: IAnySchema, key: string): IAnySchema =>
  (Object.hasOwn(properties, key) && properties[key]) || {};
