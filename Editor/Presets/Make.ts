// Makes a value from a preset alone, where the object has nothing to compare it with.
import { MutableValue } from "../../Runtime";
import { CannotMake } from "../Objects/Copy";
import { IsObject, type Properties } from "../Objects/Keys";
import { IsSafeKey } from "../Objects/Kinds";
import { SchemaOfKey } from "../Objects/Schema";
import { BlankOf, ClassByFlag } from "./Blanks";
import { ReadChoice } from "./Choices";
import { PresetError } from "./Format";
import type { Plan } from "./Plan";
import { ReadNumber, TypeLike } from "./Scalars";
import type { Spot } from "./Spot";

/** Plain data in the place of an instance would break whatever uses it. */
class UnknownClassError extends PresetError {}

/** As `Make`, for a place that holds `null`. Where the value cannot be made, it stays so, and that is reported. */
export function MakeForNull(plan: Plan, current: unknown, data: unknown, spot: Spot): unknown {
  try {
    return Unboxed(plan, data, spot);
  } catch (error) {
    if (!(error instanceof UnknownClassError)) throw error;
    plan.report.Refuse(spot, `it is left empty. ${error.cause as string}`);
    return current;
  }
}

/** The value that some data stands for. Any data will do, less the keys that lead to a class. */
export function Make(plan: Plan, data: unknown, spot: Spot): unknown {
  const value = Unboxed(plan, data, spot);
  return spot.note?.boxed ? new MutableValue(value) : value;
}

function Unboxed(plan: Plan, data: unknown, spot: Spot): unknown {
  const { note, schema } = spot;
  const { report } = plan;
  if (data === null) return note?.type === "undefined" ? undefined : null;
  if (schema.choices) return ReadChoice(undefined, data, spot, (problem) => report.Doubt(spot, problem));
  const type = note?.type ?? ClassByFlag(data);
  // A note may be left over from a value that was then edited by hand.
  const blank =
    type && (IsObject(data) || typeof data === "string" || !/^(string|undefined)$/.test(type)) && BlankOf(type);
  if (blank)
    return plan.Filled(
      spot.Attempt(() => blank(data)),
      data,
      spot,
    );
  if (type && type !== "undefined" && type !== "string") {
    throw new UnknownClassError(CannotMake(type), spot.Path, { cause: CannotMake(type) });
  }

  if (typeof data === "number") return ReadNumber(undefined, data, spot);
  if (Array.isArray(data)) return plan.Filled([], data, spot);
  if (IsObject(data)) return MakeObject(plan, data, spot);
  const like = typeof data === "string" && TypeLike(data, spot.depth === 1);
  if (like) report.Doubt(spot, `it was taken as text, and may have been a ${like}. Mark it nullable, and save again.`);
  return data;
}

function MakeObject(plan: Plan, data: Properties, spot: Spot): Properties {
  const object: Properties = {};
  for (const key of Object.keys(data)) {
    const inner = spot.Inside(key, SchemaOfKey(spot.schema, key));
    if (!IsSafeKey(key)) plan.report.unknown.add(inner.Path);
    else if (!inner.note?.same) object[key] = Make(plan, data[key], inner);
    else {
      object[key] = null;
      plan.Later(() => {
        const found = plan.links.Find(undefined, data[key], inner);
        object[key] = !found ? Make(plan, data[key], inner) : inner.note?.boxed ? new MutableValue(found) : found;
      });
    }
  }
  for (const key of Object.keys(spot.note?.in ?? {})) {
    const inner = !Object.hasOwn(data, key) && spot.Inside(key);
    if (inner && inner.note?.skipped) plan.report.Skipped(inner);
  }
  plan.links.Note(data, object);
  return object;
}
