import type { IColor } from "../../Fields";
import type { Drawer, IColorSchema, KeyOf, PropertySchema, Schema } from "./Schema";

/** What `DefineType` can say of any class. */
export interface ICommonDefinition<T> {
  /** Held by identity, as a texture or a parent is: never copied, saved, filled or followed into. */
  reference?: boolean;
  /** What presets call the class. With `create`, they can then make it again. Subclasses do not inherit it. */
  name?: string;
  /** Makes a new instance, for a preset or a copy to fill. Subclasses do not inherit it. */
  create?(): T;
  /** Runs after each write, undo and import. `key` is the instance's property in which, or under which, it happened. */
  onChanged?(instance: T, key: string): unknown;
}

/** What `DefineType` can say of a class whose instances are known by their properties. */
export interface IObjectDefinition<T> extends ICommonDefinition<T> {
  /** As an inspector's. A subclass adds to its base's, and a call's own schema wins. */
  schema?: Schema<T> | (T extends IColor ? IColorSchema : never);
  /** The properties to show and save, in this order. A subclass adds to its base's. */
  only?: readonly KeyOf<T>[];
  /** How an instance is shown: the name of a drawer, or a field. */
  drawer?: Drawer<T>;
  read?: undefined;
}

// The compiler checks a definition once before it has looked at `read`, while the data is still `unknown`.
type DataSchema<TData> = unknown extends TData
  ? object
  : TData extends object
    ? Schema<TData> | PropertySchema<TData> | IColorSchema
    : PropertySchema<TData>;

/** What `DefineType` can say of a class whose instances are values: shown, compared, undone and saved as plain data. */
export interface IValueDefinition<T, TData> extends ICommonDefinition<T> {
  /** The plain data that an instance stands for. */
  read(instance: T): TData;
  /** Changes an instance in place. It may throw to refuse the data. */
  write?(instance: T, data: NoInfer<TData>): unknown;
  /** In place of `write`, for a class that cannot change: makes the instance that takes the old one's place. */
  from?(data: NoInfer<TData>): T;
  /** Of the data: by property if that is an object, and else what would be said of a property that holds it. */
  schema?: NoInfer<DataSchema<TData>>;
  /** The properties of the data to show and save, in this order. */
  only?: readonly string[];
  /** How the data is shown: the name of a drawer, or a field. */
  drawer?: NoInfer<unknown extends TData ? unknown : Drawer<TData>>;
}

/** A definition, whatever its class. */
export interface IAnyDefinition extends ICommonDefinition<object> {
  schema?: object;
  only?: readonly string[];
  drawer?: Drawer<unknown>;
  read?(instance: object): unknown;
  write?(instance: object, data: unknown): unknown;
  from?(data: unknown): object;
}

export type Test = (value: object) => boolean;
