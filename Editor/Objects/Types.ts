// What has been said of classes, and what it adds up to for one instance.
import type { ClassOf } from "../../Runtime";
import { BuiltInTypes } from "./BuiltInTypes";
import type { IAnyDefinition, IObjectDefinition, IValueDefinition, Test } from "./Definition";
import { IsObject, IsPlain } from "./Keys";
import { MergeSchemas, RootSchema, type IAnySchema } from "./Schema";

/** The definitions that apply to an instance, merged. */
export interface IType extends Omit<IAnyDefinition, "schema" | "only" | "drawer"> {
  /** What would be said of a property that holds one. */
  readonly schema: IAnySchema;
}

const byPrototype = /*#__PURE__*/ new Map<object, IAnyDefinition>();
const byTest = /*#__PURE__*/ new Map<Test, IAnyDefinition>();
const builtIn = /*#__PURE__*/ BuiltInTypes();

/** By prototype, and then by which tests hold. */
let merged = /*#__PURE__*/ new WeakMap<object, Map<string, IType>>();

const NoType: IType = { schema: {} };

/** A class with its subclasses, or the objects that pass a test. */
export type TypeSelector<T> = ClassOf<T> | { test: (value: unknown) => value is T };

/** Makes the instances of a class values: inspectors, histories, presets and stored state see the data of `read`. */
export function DefineType<T extends object, TData>(
  type: TypeSelector<T>,
  definition: IValueDefinition<T, TData>,
): void;
/** Says once, for inspectors, histories and presets, what the instances of a class and its subclasses are. */
export function DefineType<T extends object>(type: TypeSelector<T>, definition: IObjectDefinition<NoInfer<T>>): void;
export function DefineType(type: TypeSelector<object>, given: object): void {
  const definition = given as IAnyDefinition;
  if (!definition.read !== !(definition.write ?? definition.from)) {
    throw new TypeError("DefineType needs read together with write, or with from for a class that cannot change.");
  }
  if (typeof type === "function") byPrototype.set((type as ClassOf<object>).prototype, definition);
  else if (IsObject(type) && "test" in type) byTest.set(type.test, definition);
  else throw new TypeError(`DefineType needs a class or { test }, not ${String(type)}.`);
  merged = new WeakMap();
}

/** What the definitions say of a value. For most values, nothing. */
export function TypeOf(value: unknown): IType {
  if (!IsObject(value)) return NoType;
  const isBare = Array.isArray(value) ? value.constructor === Array : IsPlain(value);
  if (isBare && !byTest.size) return NoType;

  const builtInIndex = isBare ? -1 : builtIn.findIndex(([test]) => test(value));
  const tested = builtIn[builtInIndex] ? [builtIn[builtInIndex][1]] : [];
  let answers = `${builtInIndex} `;
  for (const [test, definition] of byTest) {
    const holds = test(value);
    if (holds) tested.push(definition);
    answers += +holds;
  }

  const prototype = (Object.getPrototypeOf(value) as object | null) ?? Object.prototype;
  const known = merged.get(prototype) ?? new Map<string, IType>();
  if (!known.has(answers)) merged.set(prototype, known.set(answers, Merge(value, tested, prototype)));
  return known.get(answers)!;
}

function Merge(instance: object, tested: IAnyDefinition[], prototype: object): IType {
  const inherited: IAnyDefinition[] = [];
  for (let base: object | null = prototype; base; base = Object.getPrototypeOf(base) as object | null) {
    const definition = byPrototype.get(base);
    // A base class's `create` would make an instance of the wrong class.
    if (definition) inherited.unshift(base === prototype ? definition : { ...definition, name: "", create: undefined });
  }
  const all = [...tested, ...inherited];
  if (!all.length) return NoType;

  const Last = <TKey extends keyof IAnyDefinition>(key: TKey): IAnyDefinition[TKey] =>
    all.findLast((definition) => definition[key] !== undefined && definition[key] !== "")?.[key];
  // A new `read` gives other data, of which the definitions before it say nothing.
  const applying = all.slice(
    Math.max(
      all.findLastIndex(({ read }) => read),
      0,
    ),
  );
  const { read, write, from } = applying[0]!;
  const content = read ? read(instance) : instance;
  const schema = applying.reduce<IAnySchema>((base, { schema, only, drawer }) => {
    const allowed = only && [...new Set([...(base.only ?? []), ...only])];
    return MergeSchemas(base, { ...RootSchema(content, schema), only: allowed, drawer });
  }, {});
  const listeners = all.filter(({ onChanged }) => onChanged);
  return {
    schema,
    read,
    write,
    from,
    reference: Last("reference"),
    name: Last("name"),
    create: Last("create"),
    onChanged: listeners.length
      ? (instance, key) => listeners.forEach((definition) => definition.onChanged!(instance, key))
      : undefined,
  };
}

/** The definition that presets know by a name. */
export const TypeNamed = (name: string): IAnyDefinition | undefined =>
  [...builtIn.map(([, definition]) => definition), ...byTest.values(), ...byPrototype.values()].findLast(
    (definition) => definition.name === name,
  );

/** All that is said of a value: by its type, and over that by whatever holds it. */
export function SchemaOf(value: unknown, given: IAnySchema): IAnySchema {
  const type = TypeOf(value);
  return type === NoType ? given : MergeSchemas(type.schema, given);
}
