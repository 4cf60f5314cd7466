import { IsPlain } from "../Objects/Keys";

export const FormatName = "lithium-preset";
export const FormatVersion = 1;

/** Deeper values are refused both ways, well before the call stack would run out. */
export const MaxDepth = 400;

/** What a preset says of a value beside its JSON, where that cannot tell. Notes form a tree, as the values do. */
export interface INote {
  /** Its class, or `number`, `bigint`, `string` or `undefined`. */
  type?: string;
  /** It was in a mutable value. */
  boxed?: true;
  /** It was not saved, as a reference or a promise is not. */
  skipped?: true;
  /** It was the very object that is at this path among the values. */
  same?: (string | number)[];
  /** A choice from a list: the number that stands for it, and then its value if that is a primitive. */
  choice?: [stored: number, value?: unknown];
  /** By key or index. A note that has only a `type` is written as that. */
  in?: Record<string, INote | string>;
}

/** A note as it was written, which may be anything. */
export function ReadNote(written: unknown): INote | undefined {
  if (typeof written === "string") return { type: written };
  if (!IsPlain(written)) return undefined;
  const { type, boxed, skipped, same, choice, in: inner } = written;
  return {
    type: typeof type === "string" ? Shorten(type, 100) : undefined,
    boxed: boxed ? true : undefined,
    skipped: skipped ? true : undefined,
    same: Array.isArray(same) ? same : undefined,
    choice: Array.isArray(choice) ? (choice as INote["choice"]) : undefined,
    in: IsPlain(inner) ? (inner as INote["in"]) : undefined,
  };
}

/** Something that a preset does not hold, or that did not come back as it was saved. */
export interface IPresetProblem {
  /** Such as `lights[2].power`. */
  readonly Path: string;
  /** The path, the cause and what to do. */
  readonly Message: string;
}

export const ProblemAt = (path: string, problem: string): IPresetProblem => ({
  Path: path,
  Message: path ? `${Shorten(path, 200)}: ${problem}` : problem,
});

/** Why a preset could not be written or read. */
export class PresetError extends Error {
  override readonly name = "PresetError";
  /** The value at fault, such as `lights[2].power`. It is `""` where the fault is the whole preset's. */
  readonly Path: string;

  constructor(problem: string, path = "", options?: ErrorOptions) {
    super(ProblemAt(path, problem).Message, options);
    this.Path = path;
  }
}

export const Shorten = (text: string, length = 40): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

export function PathTo(path: string, key: unknown): string {
  if (typeof key !== "string" || !/^[\p{L}_$][\p{L}\d_$]*$/u.test(key)) return `${path}[${JSON.stringify(key)}]`;
  return path ? `${path}.${key}` : key;
}
