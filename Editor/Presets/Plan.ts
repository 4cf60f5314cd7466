import { BoxCell, DataCell, PropertyCell, RootCell, type ICell } from "../Objects/Cells";
import type { Keyed, Sequence } from "../Objects/Collections";
import { Copy, DataOf } from "../Objects/Copy";
import { IsObject, IsPlain, MessageOf, type Properties } from "../Objects/Keys";
import { HasIdentity, IsBox, KindOf, TypeNameOf, type Kind } from "../Objects/Kinds";
import type { IAnySchema } from "../Objects/Schema";
import { SchemaOf, TypeNamed, TypeOf } from "../Objects/Types";
import { AreEqual } from "../Objects/Walk";
import { WholeShapeOf } from "../Objects/Wholes";
import { ReadChoice } from "./Choices";
import { IsSavedAs } from "./Encoder";
import { FillEntries, FillItems } from "./FillCollections";
import { FillProperties, WithoutAliases } from "./FillProperties";
import { Homes } from "./Homes";
import { HasLinks, Links } from "./Links";
import { Make, MakeForNull } from "./Make";
import { IsOfAnotherType } from "./Models";
import { Originals } from "./Originals";
import type { IPreset } from "./Parse";
import { Report } from "./Report";
import { ReadScalar } from "./Scalars";
import { Spot } from "./Spot";
import { Assignment, Perform, ReportUnmet, type IWrite, type Refill } from "./Writes";

/** Hears what a cell should hold: at once, or for one that only points at an object, once all homes are planned. */
export type Take = (value: unknown) => void;

/** Checks a preset's values against an object, and lists the writes that would bring them in. It changes nothing. */
export class Plan {
  writes: IWrite[] = [];
  readonly report = new Report();
  readonly links: Links;
  readonly #homes: Homes;
  readonly #cells: ReadonlyMap<string, ICell> | undefined;
  readonly #root: object;
  readonly #originals = new Originals();
  /** The objects that it has made and filled. A copy holds one twice where its original does. */
  readonly #filled = new Set<unknown>();
  /** Whether the cells at hand are inside something that the import has made. */
  #isMaking = false;

  /** With `cells`, the object only gathers their values under their names, and the writes go to them. */
  constructor(object: object, { values, notes }: IPreset, schema: IAnySchema, cells?: ReadonlyMap<string, ICell>) {
    this.#root = object;
    this.#cells = cells;
    this.#homes = new Homes(object, schema, values);
    this.links = new Links(values, this.#homes.HasShared || HasLinks(notes));
    this.Fill(RootCell(object), values, new Spot(schema, notes));
    this.links.Resolve();
  }

  CellOf(object: Properties, key: string, parent: ICell): ICell {
    return (object === this.#root && this.#cells?.get(key)) || new PropertyCell(object, key, parent);
  }

  /** Plans to bring `data` into a cell. */
  Fill(cell: ICell, data: unknown, spot: Spot): void {
    const current = spot.Attempt(() => cell.Value);
    this.Decide(cell, current, data, spot, (value) => {
      if (Object.is(value, current)) return;
      if (cell.isWritable) this.writes.push(new Assignment(cell, value, spot));
      else this.report.Refuse(spot);
    });
  }

  /** Decides what a cell that holds `current` should hold. */
  Decide(cell: ICell, current: unknown, data: unknown, spot: Spot, take: Take): void {
    if (!IsObject(current) && !spot.note) return take(this.#Merge(cell, current, KindOf(current), data, spot));
    const kind = KindOf(current, spot.schema);
    const isHeld = kind === "reference" || kind === "opaque";
    // A Clone method may leave its copy sharing an object with the original.
    const isBorrowed = this.#isMaking && !isHeld && !spot.schema.choices && this.#originals.Has(current);
    if (isBorrowed && !spot.note?.same) return take(this.#CopyApart(current, data, spot));
    const holder = this.#cells && spot.depth === 1 && !(cell instanceof BoxCell) ? this.#root : cell.identity;
    const isElsewhere = this.#filled.has(current) || this.#homes.IsAway(current, holder, spot.key);
    const isAway = isBorrowed || (!!spot.parent && !spot.schema.choices && isElsewhere);
    const isPointer = !isHeld && (isAway || (!!spot.note?.same && kind !== "box"));
    if (!isPointer || (!isAway && !cell.isWritable)) return take(this.#Merge(cell, current, kind, data, spot));
    if (data === null && kind !== "box" && HasIdentity(current, kind)) return take(null);
    this.Later(() => {
      const found = this.links.Find(current, data, spot);
      if (found) take(found);
      // Filling it would change the object at its home too.
      else if (isAway) take(this.#CopyApart(current, data, spot));
      else take(this.#Merge(cell, current, kind, data, spot));
    });
  }

  /** Plans to give a collection other items. */
  Refill(refill: Refill): void {
    if (refill.IsMet()) return;
    if (refill.IsPossible) this.writes.push(refill);
    else this.report.Refuse(refill.spot);
  }

  /** Fills something that the import has made itself, at once, since nothing else can see it yet. */
  Filled(made: unknown, data: unknown, spot: Spot): unknown {
    return this.#Making(() => this.#Merge(RootCell(made), made, KindOf(made, spot.schema), data, spot));
  }

  /** Runs an action once all that is at home has been planned. */
  Later(action: () => void): void {
    this.links.Later(this.#isMaking ? () => this.#Making(action) : action);
  }

  /** A copy to fill. Whatever it still shares with its original is not filled with it. */
  CopyOf(original: unknown, { schema }: Spot): unknown {
    this.#originals.Add(original, schema);
    return Copy(original, schema);
  }

  #Making<T>(action: () => T): T {
    const [outer, wasMaking] = [this.writes, this.#isMaking];
    this.writes = [];
    this.#isMaking = true;
    try {
      const result = action();
      Perform(this.writes);
      ReportUnmet(this.writes, this.report);
      return result;
    } finally {
      this.writes = outer;
      this.#isMaking = wasMaking;
    }
  }

  /** What the cell should hold. That is `current` where an object is filled in place. */
  #Merge(cell: ICell, current: unknown, kind: Kind, data: unknown, spot: Spot): unknown {
    const { schema, note } = spot;
    if (kind === "box") return this.#FillBox(cell, current, data, spot);
    if (data === null && !note?.skipped && (schema.nullable || current == null))
      return schema.nullable ? null : current;
    if (schema.choices) return ReadChoice(current, data, spot, (problem) => this.report.Doubt(spot, problem));
    if (kind === "reference" || (current == null && schema.reference)) return this.#Leave(current, data, spot);
    if (current == null) return MakeForNull(this, current, data, spot);
    if (IsOfAnotherType(current, spot)) {
      // Where both classes can be made, as two sorts of fog can, the place may hold either.
      const isEither = kind === "object" && TypeOf(current).create && TypeNamed(note!.type!)?.create;
      if (isEither && cell.isWritable) return MakeForNull(this, current, data, spot);
      if (kind === "primitive") this.report.Doubt(spot, `it was a ${note!.type}, and is now a ${typeof current}.`);
    }
    if (kind === "primitive") return ReadScalar(current, data, spot);
    if (kind === "opaque") {
      if (data !== null) this.report.unknown.add(spot.Path);
      return current;
    }
    if (data === null && HasIdentity(current, kind) && IsOfInstance(cell, current)) {
      this.report.Refuse(
        spot,
        `the preset has null, and its ${TypeNameOf(current)} stays. Mark it nullable to empty it.`,
      );
      return current;
    }
    const value = this.#MergeObject(cell, current, kind, data, spot.With(SchemaOf(current, schema)));
    this.links.Note(data, value);
    return value;
  }

  #MergeObject(cell: ICell, current: object, kind: Kind, data: unknown, spot: Spot): unknown {
    if (kind === "value") return this.#MergeValue(cell, current, data, spot);
    const isDrawn = typeof spot.schema.drawer === "function";
    const shape = (cell.isWritable || this.#isMaking) && WholeShapeOf(current, isDrawn);
    if (shape && shape === WholeShapeOf(data, isDrawn))
      return this.#Replaced(current as Properties, data as Properties, spot);
    // A frozen value, or a small one whose holder hears only assignments, is replaced with a copy.
    const isBare = IsPlain(current) || Array.isArray(current);
    const isFrozen = isBare && Object.isFrozen(current);
    const IsSmall = (): boolean => IsPlain(current) && cell.isWatched && !Object.values(current).some(IsObject);
    if (cell.isWritable && isFrozen) {
      const copy = this.#Thawed(current, data, spot);
      if (copy) return copy;
    } else if (cell.isWritable && (cell.givesCopies || (isBare && IsSmall()))) {
      const waiting = this.links.WaitingCount;
      const copy = this.Filled(cell.givesCopies ? cell.Value : Copy(current, spot.schema), data, spot);
      return this.links.WaitingCount === waiting && AreEqual(copy, current) ? current : copy;
    }
    if (this.#isMaking) this.#filled.add(current);
    if (kind === "sequence") FillItems(this, cell, current as Sequence, data, spot);
    else if (kind === "keyed") FillEntries(this, cell, current as Keyed, data, spot);
    else FillProperties(this, cell, current as Properties, data, spot);
    return current;
  }

  /** A curve or a gradient as the preset has it. Filling one could neither add nor drop its optional properties. */
  #Replaced(current: Properties, data: Properties, spot: Spot): unknown {
    const waiting = this.links.WaitingCount;
    const Part = (key: string, inner = spot.Inside(key)): unknown => {
      const old = current[key];
      // A colour that is an instance can only be made from another.
      const hasInstances = Array.isArray(old) && old.some(({ color }) => IsObject(color) && !IsPlain(color));
      return hasInstances ? this.Filled(this.CopyOf(old, inner), data[key], inner) : Make(this, data[key], inner);
    };
    const made = Object.fromEntries(Object.keys(data).map((key) => [key, Part(key)]));
    if (this.links.WaitingCount === waiting && AreEqual(made, current)) return current;
    return Object.isFrozen(current) ? Object.freeze(made) : made;
  }

  /** A filled copy of a frozen value. Nothing, if none can be made, or if the preset changes nothing in it. */
  #Thawed(frozen: object, data: unknown, spot: Spot): unknown {
    if (IsSavedAs(frozen, spot.schema, data)) return undefined;
    const { links } = this;
    const waiting = links.WaitingCount;
    let copy: unknown;
    try {
      copy = this.CopyOf(frozen, spot);
    } catch {
      return undefined;
    }
    this.Filled(copy, data, spot);
    // A place that waits for its object may yet change.
    if (links.WaitingCount === waiting && AreEqual(copy, frozen)) return undefined;
    links.Last(() => Object.freeze(copy));
    return copy;
  }

  #MergeValue(cell: ICell, instance: object, given: unknown, spot: Spot): unknown {
    const old = spot.Attempt(() => DataOf(instance));
    const data = IsPlain(given) && IsPlain(old) ? WithoutAliases(given, instance, old) : given;
    // A preset from before the class was defined as a value holds its properties.
    const keys = IsPlain(given) ? Object.keys(given) : [];
    if (!keys.some((key) => IsPlain(old) && key.replace(/^_/, "") in old) && keys.some((key) => key in instance)) {
      FillProperties(this, cell, instance as Properties, given, spot.With({}));
      return instance;
    }
    const next = this.Filled(Copy(old), data, spot.With(spot.schema, spot.note && { in: spot.note.in }));
    if (AreEqual(next, old)) return instance;
    const { write, from } = TypeOf(instance);
    if (!write) {
      const made = spot.Attempt(() => from!(next));
      return AreEqual(made, instance) ? instance : made;
    }
    const inside = new DataCell(cell);
    if (inside.isWritable) this.writes.push(new Assignment(inside, next, spot));
    else this.report.Refuse(spot);
    return instance;
  }

  #FillBox(cell: ICell, box: unknown, data: unknown, spot: Spot): unknown {
    const inside = IsBox(box) && new BoxCell(box, cell);
    if (inside && inside.isWritable) this.Fill(inside, data, spot);
    else this.report.Refuse(spot);
    this.links.Note(data, box);
    return box;
  }

  /** A reference is never filled. */
  #Leave(current: unknown, data: unknown, spot: Spot): unknown {
    const name = IsObject(current) ? TypeNameOf(current) : "reference";
    if (!spot.note?.skipped && (data !== null || current != null)) {
      this.report.Refuse(spot, `a ${name} is held by identity, so the preset leaves it alone. Set it yourself.`);
    }
    return current;
  }

  #CopyApart(current: unknown, data: unknown, spot: Spot): unknown {
    let copy: unknown;
    try {
      copy = this.CopyOf(current, spot);
    } catch (error) {
      this.report.Refuse(spot, `it shares its object with another place, and so was not set. ${MessageOf(error)}`);
      return current;
    }
    const filled = this.Filled(copy, data, spot);
    const mayChange = this.#isMaking || this.links.IsPlanned(current);
    return !mayChange && AreEqual(filled, current) ? current : filled;
  }
}

/** Whether a property is an instance's, or holds one. Classes often fill such a place late, as with a texture or a cache. */
const IsOfInstance = (cell: ICell, held: object): boolean =>
  cell instanceof PropertyCell && (!IsPlain(cell.Container) || (KindOf(held) === "object" && !IsPlain(held)));
