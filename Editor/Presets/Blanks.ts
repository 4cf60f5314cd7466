// Where an object has nothing to fill, as in `null` or an empty list, the preset's note says what to make.
import { MutableDictionary, MutableList } from "../../Runtime";
import { IsPlain, type Properties } from "../Objects/Keys";
import { TypeNamed } from "../Objects/Types";

const Collections: Record<string, () => object> = {
  Set: () => new Set(),
  Map: () => new Map(),
  MutableList: () => new MutableList(),
  MutableDictionary: () => new MutableDictionary(),
};

/** A function that makes a value of a noted type, for `data` to be filled into. Nothing, if the type is not known. */
export function BlankOf(type: string): ((data: unknown) => unknown) | undefined {
  if (type === "number") return () => 0;
  if (type === "bigint") return () => 0n;
  if (type === "string") return () => "";
  const { create, from } = TypeNamed(type) ?? {};
  if (create ?? from) return create ? () => create() : from;
  if (Object.hasOwn(Collections, type)) return Collections[type];
  const Typed = /^(Big|Float)?(Int|Uint)?\d+(Clamped)?Array$/.test(type) && (globalThis as Properties)[type];
  return Typed ? (data) => new (Typed as Uint8ArrayConstructor)(Array.isArray(data) ? data.length : 0) : undefined;
}

/** In a preset with no notes, an instance of a library's class still shows by its flag, with an id or a backing field. */
export function ClassByFlag(data: unknown): string | undefined {
  if (!IsPlain(data)) return undefined;
  const flag = Object.keys(data).findLast((key) => data[key] === true && /^is[A-Z]/.test(key));
  const isInstance = typeof data.uuid === "string" || "_x" in data || flag === "isColor";
  return isInstance ? flag?.slice(2) : undefined;
}
