import { MessageOf } from "../Objects/Keys";
import { ItemSchema, type IAnySchema } from "../Objects/Schema";
import { MaxDepth, PathTo, PresetError, ReadNote, Shorten, type INote } from "./Format";

/** Where in an object a preset's value goes, and what the schema and the preset say of it. */
export class Spot {
  readonly depth: number;
  /** Whether the preset has any notes. If it has, a value with none was plain data, unless it was written by hand. */
  readonly hasNotes: boolean;

  constructor(
    readonly schema: IAnySchema,
    readonly note: INote | undefined,
    readonly parent?: Spot,
    readonly key?: unknown,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.hasNotes = parent ? parent.hasNotes : !!note;
    if (this.depth > MaxDepth) throw this.Error(`it is nested more than ${MaxDepth} deep.`);
  }

  /** Made only when it is needed, which for most values is never. */
  get Path(): string {
    return this.parent ? PathTo(this.parent.Path, this.key) : "";
  }

  /** The notes of a map's entries go by position, since their keys may be of any type. */
  Inside(key: unknown, schema = ItemSchema(this.schema), noteKey = key as string | number): Spot {
    const notes = this.note?.in;
    return new Spot(schema, notes && Object.hasOwn(notes, noteKey) ? ReadNote(notes[noteKey]) : undefined, this, key);
  }

  /** The same place, with more said of it. */
  With(schema: IAnySchema, note = this.note): Spot {
    return schema === this.schema && note === this.note ? this : new Spot(schema, note, this.parent, this.key);
  }

  Error(problem: string, cause?: unknown): PresetError {
    return new PresetError(problem, this.Path || "values", cause === undefined ? undefined : { cause });
  }

  /** Runs a user's getter, setter or factory. */
  Attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (cause) {
      throw cause instanceof PresetError ? cause : this.Error(Shorten(MessageOf(cause), 250), cause);
    }
  }
}
