import { Untracked } from "../../Runtime";
import { PropertyCell, RootCell, Unwrap } from "../Objects/Cells";
import { RootSchema, SchemaOfKey, type IAnySchema, type Schema } from "../Objects/Schema";
import { HasProperties, IsBox, IsKeyed, IsObject, IsSequence, MessageOf, type Properties } from "../Objects/Shapes";
import { FormatName, FormatVersion, MaxDepth, PathTo, PresetError, PresetKeysOf, StoredChoices } from "./Format";

export interface IExportOptions<T> {
  /** Its `transient` properties are left out, and its `choices` are saved by name. */
  schema?: Schema<T>;
}

/** The values of an object, as versioned JSON for `ImportPreset`. It throws a `PresetError` for a cycle. */
export function ExportPreset<T extends object>(object: T, options: IExportOptions<NoInfer<T>> = {}): string {
  const values = Untracked(() => {
    const value = IsBox(object) ? object.Value : object;
    return Encode(value, RootSchema(value, options.schema), "", new Set()) ?? null;
  });
  const text = JSON.stringify({ format: FormatName, version: FormatVersion, values }, null, 2);
  // The reader takes this character, unescaped, for a sign that the text was decoded wrongly.
  return `${text.replaceAll("\uFFFD", "\\ufffd")}\n`;
}

/** A value as JSON data, or `undefined` for one that is not saved. */
function Encode(given: unknown, schema: IAnySchema, path: string, ancestors: Set<unknown>): unknown {
  const value = IsBox(given) ? given.Value : given;
  if (schema.choices) {
    for (const [stored, choice] of StoredChoices(schema.choices)) if (Object.is(choice, value)) return stored;
    if (IsObject(value)) throw new PresetError("it is not among its choices. Add it to them.", path);
  }
  if (typeof value === "bigint" || (typeof value === "number" && !isFinite(value))) return String(value);
  if (typeof value === "function" || typeof value === "symbol") return undefined;
  if (!IsObject(value)) return value;
  if (value instanceof Date) return isNaN(+value) ? undefined : value.toISOString();
  if (!HasProperties(value)) return undefined;

  if (ancestors.has(value)) {
    throw new PresetError("it leads back to an object that holds it. Mark it transient in the schema.", path);
  }
  if (ancestors.size >= MaxDepth) throw new PresetError(`it is nested more than ${MaxDepth} deep.`, path);
  ancestors.add(value);
  const Item = (item: unknown, key: unknown): unknown =>
    Encode(item, schema.items ?? {}, PathTo(path, key), ancestors) ?? null;
  const encoded = IsSequence(value)
    ? Array.from(value, Item)
    : IsKeyed(value)
      ? Array.from(value, ([key, item]) => [CheckKey(key, path), Item(item, key)])
      : EncodeProperties(value, schema, path, ancestors);
  ancestors.delete(value);
  return encoded;
}

function EncodeProperties(object: Properties, schema: IAnySchema, path: string, ancestors: Set<unknown>): Properties {
  const encoded: Properties = {};
  for (const key of PresetKeysOf(object)) {
    const inner = SchemaOfKey(schema, key);
    if (inner.transient) continue;
    const property = new PropertyCell(object, key, RootCell(object));
    let value: unknown;
    try {
      if (IsComputed(property)) continue;
      value = Unwrap(property).Value;
    } catch (cause) {
      const problem = `reading it failed (${MessageOf(cause)}). Mark it transient in the schema.`;
      throw new PresetError(problem, PathTo(path, key), { cause });
    }
    encoded[key] = Encode(value, inner, PathTo(path, key), ancestors);
  }
  return encoded;
}

/** Whether it could not be set again. A getter that always gives one object counts as holding it. */
function IsComputed(property: PropertyCell): boolean {
  const value = property.Value;
  if (IsBox(value)) return !Unwrap(property).isWritable;
  const isData = "value" in (Object.getOwnPropertyDescriptor(property.owner, property.key) ?? {});
  return !property.isWritable && !isData && (!IsObject(value) || value !== property.Value);
}

function CheckKey(key: unknown, path: string): unknown {
  if (typeof key === "string" || typeof key === "boolean" || Number.isFinite(key)) return key;
  throw new PresetError("only keys that are text, numbers or booleans can be saved. Mark it transient.", path);
}
