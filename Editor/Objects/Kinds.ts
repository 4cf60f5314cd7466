// The one answer to "what is this value?", which the inspector, history, presets, stored state and debugger all ask.
import type { IMutableValue } from "../../Runtime";
import { IsKeyed, IsSequence } from "./Collections";
import {
  AllKeysOf,
  ClassNameOf,
  DescriptorOf,
  IsObject,
  IsPlain,
  IsPrivate,
  IsSettersMark,
  KeysOf,
  type Properties,
} from "./Keys";
import { PartsSortOf } from "./Parts";
import { NoSchema, RootSchema, SchemaOfKey, type IAnySchema } from "./Schema";
import { TypeOf } from "./Types";

export type Kind =
  /** A number, string, boolean or bigint, `null` or `undefined`. */
  | "primitive"
  /** A mutable value, which stands for what it holds. */
  | "box"
  /** An instance that stands for plain data, as a colour or a date does. */
  | "value"
  | "sequence"
  | "keyed"
  /** Known by its properties. */
  | "object"
  /** Held by identity, because a definition or a schema says so. */
  | "reference"
  /** Nothing that can be taken apart: a function, a symbol, a promise, an element. */
  | "opaque";

/** A `MutableValue`, a binding, a `Derive`, or a user's own. */
export interface IBox extends IMutableValue {
  Value: unknown;
  readonly IsReadOnly?: boolean;
  NotifyChanged?(): void;
}

export const IsBox = (value: unknown): value is IBox =>
  IsObject(value) && "Value" in value && typeof value.Subscribe === "function";

/** Makes a reference count as what it is, for the object that an inspector or a preset was given itself. */
export const AsRoot: IAnySchema = { reference: false };

/** What a value is, where `schema` is what its holder says of it. */
export function KindOf(value: unknown, schema = NoSchema): Kind {
  if (!IsObject(value)) return typeof value === "function" || typeof value === "symbol" ? "opaque" : "primitive";
  if (IsBox(value)) return "box";
  const type = TypeOf(value);
  if (schema.reference ?? type.reference) return "reference";
  if (type.read) return "value";
  if (IsPlain(value)) return "window" in value && value.window === value ? "opaque" : "object";
  if (IsSequence(value)) return "sequence";
  if (IsKeyed(value)) return "keyed";
  return IsOpaque(value) ? "opaque" : "object";
}

/** The classes that keep what they hold where no property leads. */
const Closed = /^\[object (Promise|Weak\w+|\w*ArrayBuffer|DataView|Blob|File|Symbol|BigInt|\w*Generator|Window)]$/;

const IsOpaque = (value: object): boolean =>
  "ownerDocument" in value || Closed.test(Object.prototype.toString.call(value));

/** Whether it is a vector or a colour, whose holder stands for its components and not only for the instance. */
export function IsEditedInPlace(value: unknown): value is Properties {
  if (!IsObject(value) || IsPlain(value)) return false;
  const kind = KindOf(value);
  return kind === "value" ? !!TypeOf(value).write : kind === "object" && !!PartsSortOf(value);
}

/** The keys that a schema allows, in its order. */
function AllowedKeys(object: object, schema: IAnySchema): string[] {
  return schema.only ? schema.only.filter((key) => key in object) : KeysOf(object);
}

/** The keys that an inspector has rows for. A method, or a class's `_` member, has one only if the schema names it. */
export function ShownKeysOf(object: object, schema: IAnySchema): string[] {
  const named = schema.only ? [] : Object.keys(schema.properties ?? {}).filter((key) => key in object);
  const own = AllowedKeys(object, schema).filter((key) => schema.only || !IsPrivate(object, key));
  return [...new Set([...own, ...named])].filter((key) => !SchemaOfKey(schema, key).hidden);
}

/** The keys that a history looks at. An accessor that its type neither shows nor saves, as an obsolete one, is not run. */
export function WatchedKeysOf(object: object): string[] {
  const { schema } = TypeOf(object);
  return KeysOf(object).filter((key) => {
    const { hidden, transient } = SchemaOfKey(schema, key);
    return !hidden || !transient || !DescriptorOf(object, key)!.get;
  });
}

/** These lead to an object's class, so a preset neither holds nor sets them. */
export const IsSafeKey = (key: string): boolean => key !== "__proto__" && key !== "constructor" && key !== "prototype";

/** The keys that presets hold, and that copies and comparisons go by. */
export function SavedKeysOf(object: Properties, schema: IAnySchema): string[] {
  if (schema === NoSchema) {
    // Most objects have nothing to leave out, and a large preset asks for very many.
    const keys = AllKeysOf(object);
    if (keys.every((key) => key[0] !== "_" && IsSafeKey(key))) return keys;
  }
  // A vector that reports its changes holds its listener in a private member.
  const IsListener = (key: string): boolean =>
    IsPrivate(object, key) && IsObject(DescriptorOf(object, key)?.value) && !!PartsSortOf(object);
  return AllowedKeys(object, schema).filter(
    (key) => IsSafeKey(key) && !SchemaOfKey(schema, key).transient && !IsListener(key) && !IsSettersMark(object, key),
  );
}

/** What presets and messages call the class of an instance. */
export const TypeNameOf = (value: object): string => TypeOf(value).name ?? ClassNameOf(value);

/** A few words for a value that has no field. */
export function Describe(value: unknown): string {
  if (!IsObject(value) || value instanceof RegExp) return String(value);
  if (typeof value.localName === "string") return `<${value.localName}>`;
  const name: unknown = DescriptorOf(value, "name")?.value;
  return typeof name === "string" && name ? `${name} (${TypeNameOf(value)})` : TypeNameOf(value);
}

/** What the options of an inspector or a preset say of the object that it was given. */
export function SchemaOfRoot(
  root: object,
  { schema, only }: { schema?: object; only?: readonly string[] },
): IAnySchema {
  const value = IsBox(root) ? root.Value : root;
  const content = KindOf(value, AsRoot) === "value" ? TypeOf(value).read!(value as object) : value;
  const said = RootSchema(content, schema);
  return { ...said, ...AsRoot, only: only ?? said.only };
}

/** Whether two places that hold it mean the very same object, and not just the same components. */
export const HasIdentity = (value: unknown, kind: Kind): boolean =>
  kind === "sequence" || kind === "keyed" || kind === "box" || (kind === "object" && !PartsSortOf(value as Properties));
