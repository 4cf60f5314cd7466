import { IsTypedArray, type Keyed, type Sequence } from "../Objects/Collections";
import { CanAssign, DescriptorOf, GivesCopies, IsObject, IsPlain, MessageOf, type Properties } from "../Objects/Keys";
import { AsRoot, HasIdentity, IsBox, KindOf, SavedKeysOf, TypeNameOf, type Kind } from "../Objects/Kinds";
import { ItemSchema, SchemaOfKey, type IAnySchema } from "../Objects/Schema";
import { SchemaOf, TypeOf } from "../Objects/Types";
import { WriteChoice } from "./Choices";
import { MaxDepth, PathTo, PresetError, ProblemAt, type INote, type IPresetProblem } from "./Format";
import { Everything, Homes } from "./Homes";
import { TypeLike } from "./Scalars";

type JsonPath = (string | number)[];

/** A preset's own properties are known to whoever opens it. Only where one may be `null` do these need a note. */
const KnownByTheReader = /^(number|bigint|Date|MutableList|MutableDictionary)$/;

/** Turns an object into a preset's values and notes. */
export class Encoder {
  readonly values: unknown;
  readonly notes: INote | undefined;
  readonly skipped: IPresetProblem[] = [];
  readonly #homes: Homes;
  readonly #ancestors = new Set<unknown>();
  /** The way to the value at hand, as people read it and as JSON has it. */
  readonly #keys: unknown[] = [];
  readonly #jsonPath: JsonPath = [];
  /** For each object that is held twice, the path of its home. It is filled in once the home is reached. */
  readonly #homePaths = new Map<unknown, JsonPath>();

  constructor(root: object, schema: IAnySchema) {
    this.#homes = new Homes(root, schema, Everything);
    const note: INote = {};
    this.values = this.#Encode(root, schema, note) ?? null;
    this.notes = note.in || note.choice ? { in: note.in, choice: note.choice } : undefined;
  }

  /** A value as JSON data, or `undefined` for one that is not saved. What JSON cannot say goes into `note`. */
  #Encode(value: unknown, given: IAnySchema, note: INote): unknown {
    if (IsBox(value)) {
      note.boxed = true;
      this.#NoteHome(value.Value, given, value, undefined, note);
      return this.#Encode(value.Value, given, note);
    }
    if (given.choices) {
      const choice = WriteChoice(value, given.choices);
      if (choice) {
        Object.assign(note, choice.note);
        return choice.stored;
      }
      if (IsObject(value)) throw this.#Error("it is not among its choices. Add it to them.");
    }
    const kind = KindOf(value, given);
    if (kind === "primitive") return this.#Primitive(value, note);
    if (kind === "reference" || kind === "opaque") return this.#Skip(value, kind, note);

    if (this.#ancestors.has(value)) {
      throw this.#Error("it leads back to an object that holds it. Mark it transient or reference in the schema.");
    }
    if (this.#ancestors.size >= MaxDepth) throw this.#Error(`it is nested more than ${MaxDepth} deep.`);
    this.#ancestors.add(value);
    const encoded = this.#Contents(value as object, kind, SchemaOf(value, given), note);
    this.#ancestors.delete(value);
    if (kind === "value" || !(Array.isArray(value) || IsPlain(value))) note.type = TypeNameOf(value as object);
    return encoded;
  }

  #Primitive(value: unknown, note: INote): unknown {
    const isText = typeof value === "bigint" || (typeof value === "number" && !isFinite(value));
    const isLookalike = typeof value === "string" && TypeLike(value, this.#keys.length === 1);
    if (isText || isLookalike || value === undefined) note.type = typeof value;
    return isText ? String(value) : value;
  }

  #Skip(value: unknown, kind: Kind, note: INote): undefined {
    note.skipped = true;
    note.type = IsObject(value) ? TypeNameOf(value) : typeof value;
    const problem =
      kind === "reference"
        ? `a ${note.type} is held by identity, and is not saved. Give the schema its choices to save which it is.`
        : `a ${note.type} cannot be saved. Define its type with read and write, or mark it transient.`;
    this.skipped.push(ProblemAt(this.#Path(), problem));
    return undefined;
  }

  #Contents(value: object, kind: Kind, schema: IAnySchema, note: INote): unknown {
    if (kind === "value")
      return this.#Encode(
        this.#Read(() => TypeOf(value).read!(value)),
        schema,
        note,
      );
    if (kind === "object") return this.#Properties(value as Properties, schema, note);
    const items = ItemSchema(schema);
    if (IsTypedArray(value)) return Array.from(value as number[], (item) => this.#Primitive(item, {}));
    if (kind === "sequence") {
      return Array.from(value as Sequence, (item, index) => this.#Inner(item, items, value, index, note) ?? null);
    }
    return Array.from(value as Keyed, ([key, item], index) => {
      if (typeof key !== "string" && typeof key !== "boolean" && !Number.isFinite(key)) {
        throw this.#Error("only keys that are text, numbers or booleans can be saved. Mark it transient.");
      }
      return [key, this.#Inner(item, items, value, key, note, [index, 1]) ?? null];
    });
  }

  #Properties(object: Properties, schema: IAnySchema, note: INote): Properties {
    const encoded: Properties = {};
    for (const key of SavedKeysOf(object, schema)) {
      const inner = SchemaOfKey(schema, key);
      this.#keys.push(key);
      const value = this.#Read(() => (IsComputed(object, key) ? undefined : object[key]));
      this.#keys.pop();
      // A method or a callback is no part of what an object holds.
      const isCode = (typeof value === "function" || typeof value === "symbol") && !inner.choices;
      if (!isCode && (value !== undefined || inner.choices))
        encoded[key] = this.#Inner(value, inner, object, key, note);
    }
    return encoded;
  }

  #Inner(value: unknown, schema: IAnySchema, holder: object, key: unknown, outer: INote, steps?: JsonPath): unknown {
    const note: INote = {};
    steps ??= [key as string | number];
    const [noteKey] = steps;
    this.#keys.push(key);
    this.#jsonPath.push(...steps);
    this.#NoteHome(value, schema, holder, key, note);
    const encoded = this.#Encode(value, schema, note);
    this.#keys.pop();
    this.#jsonPath.length -= steps.length;

    if (!this.#keys.length && KindOf(holder, AsRoot) === "object" && !schema.nullable) {
      delete note.boxed;
      if (KnownByTheReader.test(note.type ?? "")) delete note.type;
    }
    const count = Object.keys(note).length;
    if (count) {
      outer.in ??= Object.create(null) as NonNullable<INote["in"]>;
      outer.in[noteKey!] = (count === 1 && note.type) || note;
    }
    return encoded;
  }

  #NoteHome(value: unknown, schema: IAnySchema, holder: object, key: unknown, note: INote): void {
    if (!this.#homes.HasShared || schema.choices || !HasIdentity(value, KindOf(value, schema)) || IsBox(value)) return;
    const path = this.#homePaths.get(value) ?? [];
    this.#homePaths.set(value, path);
    if (this.#homes.IsAway(value, holder, key)) note.same = path;
    else if (!path.length) path.push(...this.#jsonPath);
  }

  #Read<T>(read: () => T): T {
    try {
      return read();
    } catch (cause) {
      throw this.#Error(`reading it failed (${MessageOf(cause)}). Mark it transient in the schema.`, cause);
    }
  }

  #Path(): string {
    return this.#keys.reduce<string>(PathTo, "");
  }

  #Error(problem: string, cause?: unknown): PresetError {
    return new PresetError(problem, this.#Path(), cause === undefined ? undefined : { cause });
  }
}

/** Whether a preset of a value would hold just this data. */
export function IsSavedAs(value: object, schema: IAnySchema, data: unknown): boolean {
  try {
    return JSON.stringify(new Encoder(value, schema).values) === JSON.stringify(data);
  } catch {
    return false;
  }
}

/** Whether it could not be set again. A getter that always gives one object counts as holding it. */
export function IsComputed(owner: Properties, key: string): boolean {
  const value = owner[key];
  if (IsBox(value)) return !!value.IsReadOnly || !CanAssign(value, "Value");
  const { get, set } = DescriptorOf(owner, key)!;
  return !!get && !set && (!IsObject(value) || GivesCopies(owner, key));
}
