// One object may be held in several places, as the selected item of a list is. One of them is its home, and the others
// only point at it. A preset fills an object at its home, and points the others at whichever object they should hold.
import { CountOf, type Keyed, type Sequence } from "../Objects/Collections";
import { CanAssign, IsObject, IsPlain } from "../Objects/Keys";
import { KindOf, type Kind } from "../Objects/Kinds";
import type { IAnySchema } from "../Objects/Schema";
import { EachInner } from "../Objects/Walk";
import { MaxDepth } from "./Format";

interface IPlace {
  readonly holder: unknown;
  readonly key: unknown;
  readonly kind: Kind;
}

/** Stands for the data of an export, which goes wherever the object does. */
export const Everything = Symbol();

export class Homes {
  /** The root's is `null`. */
  readonly #homes = new Map<object, IPlace | null>();
  #hasShared = false;

  /** Looks only as far as `data` goes. A place that a preset says nothing of cannot be filled. */
  constructor(root: object, schema: IAnySchema, data: unknown) {
    this.#homes.set(root, null);
    this.#Enter(root, schema, data, 0);
  }

  /** Whether any object is held twice. */
  get HasShared(): boolean {
    return this.#hasShared;
  }

  /** Whether a value that `holder` has under `key` is at home somewhere else. */
  IsAway(value: unknown, holder: unknown, key: unknown): boolean {
    const home = IsObject(value) ? this.#homes.get(value) : undefined;
    if (home === undefined) return false;
    return !home || home.holder !== holder || (home.kind !== "box" && home.key !== key);
  }

  #Enter(holder: object, given: IAnySchema, data: unknown, depth: number): void {
    if (depth > MaxDepth) return;
    const kind = KindOf(holder, given);
    const parts =
      kind === "keyed" && Array.isArray(data) ? new Map(data.filter(Array.isArray) as [unknown, unknown][]) : data;
    EachInner(holder, kind, given, (inner, key, schema) => {
      if (!IsObject(inner) || schema.choices) return;
      const part = kind === "box" || parts === Everything ? parts : PartOf(parts, key);
      if (part === undefined) return;
      const place = { holder, key, kind };
      if (!this.#homes.has(inner)) {
        this.#homes.set(inner, place);
        return this.#Enter(inner, schema, part, depth + 1);
      }
      this.#hasShared = true;
      const home = this.#homes.get(inner);
      if (home && Rank(place) > Rank(home) && !this.#IsWithin(holder, inner)) this.#homes.set(inner, place);
    });
  }

  /** An object cannot be at home inside itself. */
  #IsWithin(object: unknown, outer: object): boolean {
    while (object && object !== outer) object = this.#homes.get(object)?.holder;
    return !!object;
  }
}

function PartOf(data: unknown, key: unknown): unknown {
  if (data instanceof Map) return data.get(key);
  const has = (IsPlain(data) || Array.isArray(data)) && Object.hasOwn(data, key as string);
  return has ? (data as Record<string, unknown>)[key as string] : undefined;
}

/** What cannot let go of an object is its home. Next comes the largest collection, and last a property. */
function Rank({ holder, key, kind }: IPlace): number {
  if (kind === "sequence" || kind === "keyed") return CountOf(holder as Sequence | Keyed);
  return kind === "object" && !CanAssign(holder as object, key as string) ? Infinity : 0;
}
