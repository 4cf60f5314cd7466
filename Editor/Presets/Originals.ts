import { IsObject } from "../Objects/Keys";
import { KindOf } from "../Objects/Kinds";
import type { IAnySchema } from "../Objects/Schema";
import { EachInner } from "../Objects/Walk";

/** All that is inside the objects which an import has copied. Filling a copy must leave these as they are. */
export class Originals {
  readonly #objects = new Set<unknown>();

  Has(value: unknown): boolean {
    return this.#objects.has(value);
  }

  Add(original: unknown, schema: IAnySchema): void {
    const waiting = [[original, schema] as const];
    for (const [value, schema] of waiting) {
      if (!IsObject(value) || this.#objects.has(value)) continue;
      this.#objects.add(value);
      EachInner(value, KindOf(value, schema), schema, (inner, _, innerSchema) => waiting.push([inner, innerSchema]));
    }
  }
}
