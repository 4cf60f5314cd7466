import type { IAnySchema } from "../Objects/Schema";
import { KeysOf } from "../Objects/Shapes";

export const FormatName = "lithium-preset";
export const FormatVersion = 1;

/** Deeper values are refused both ways, well before the call stack would run out. */
export const MaxDepth = 400;

/** Why a preset could not be written or read. */
export class PresetError extends Error {
  override readonly name = "PresetError";
  /** The value at fault, such as `lights[2].power`. It is `""` where the fault is the whole preset's. */
  readonly Path: string;

  constructor(problem: string, path = "", options?: ErrorOptions) {
    super(path ? `${Shorten(path, 200)}: ${problem}` : problem, options);
    this.Path = path;
  }
}

export const Shorten = (text: string, length = 40): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

export function PathTo(path: string, key: unknown): string {
  if (typeof key !== "string" || !/^[\p{L}_$][\p{L}\d_$]*$/u.test(key)) return `${path}[${JSON.stringify(key)}]`;
  return path ? `${path}.${key}` : key;
}

/** These lead to an object's class, so a preset neither holds nor sets them. */
export const IsSafeKey = (key: string): boolean => key !== "__proto__" && key !== "constructor" && key !== "prototype";

export const PresetKeysOf = (object: object): string[] => KeysOf(object).filter(IsSafeKey);

/** Each choice, by what stands for it in a preset: a primitive itself, and an object its label or else its index. */
export function StoredChoices(choices: NonNullable<IAnySchema["choices"]>): Map<unknown, unknown> {
  const byName = choices as Record<string, unknown>;
  const entries: [string | number, unknown][] =
    Symbol.iterator in choices
      ? [...[...(choices as Iterable<unknown>)].entries()]
      : // A numeric enum also maps each number back to its name.
        Object.entries(byName).filter(([key, name]) => typeof name !== "string" || byName[name] !== +key);
  const IsJson = (value: unknown): boolean =>
    value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  const areAllJson = entries.every(([, value]) => IsJson(value));
  return new Map(entries.map(([key, value]) => [areAllJson ? value : key, value]));
}
