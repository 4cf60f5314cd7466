// A cell is a place that holds a value: a property, an item, an entry, the inside of a mutable value, or the data of a
// value. Inspectors and presets write only through cells, so they agree on what a write is and on who hears of it.
import { Bind, NotifyBound } from "../../Fields";
import { MutableList } from "../../Runtime";
import { NoteChange, WriteData, WriteProperty } from "./Changes";
import { GetEntry, GetItem, SetEntry, SpliceItems, type Keyed, type Sequence } from "./Collections";
import { CloneMethodOf, DataOf } from "./Copy";
import { CanAssign, GivesCopies, HasSetter, type Properties } from "./Keys";
import { IsBox, type IBox } from "./Kinds";
import type { ISeat, Ledger } from "./Ledger";
import { TypeOf } from "./Types";

/** Says that a write is about to change `holder`. */
export type Recorder = (holder: object) => void;

export interface ICell {
  Value: unknown;
  /** The cell of the object that this one is in. */
  readonly parent?: ICell;
  /** Stands for what a write would change, and so differs once the cell's place is another's. */
  readonly identity: unknown;
  readonly isWritable: boolean;
  /** Whether its owner hears an assignment, and so would miss an edit in place. */
  readonly isWatched: boolean;
  /** Whether `Value` is only a copy, so that an edit inside it must be assigned back. */
  readonly givesCopies: boolean;
  /** Records what a write will change. */
  Record(record: Recorder): void;
  /** Tells a mutable value that holds the value of an edit inside that. Answers whether it is one. */
  Tell?(): boolean;
}

export const RootCell = (value: unknown): ICell => ({
  Value: value,
  identity: undefined,
  isWritable: false,
  isWatched: false,
  givesCopies: false,
  Record() {},
});

/** Tells the nearest mutable value around a cell that something in it was edited, and the type of each object around. */
export function NotifyAround(cell: ICell): void {
  let isTold = false;
  for (let around: ICell | undefined = cell; around; around = around.parent) {
    isTold ||= !!around.Tell?.();
    if (around instanceof PropertyCell) NoteChange(around.Container, around.key);
  }
}

/** Whether `NotifyAround` would tell anyone. */
export function IsHeardAround(cell: ICell | undefined): boolean {
  if (!cell) return false;
  const isHeard = cell instanceof PropertyCell ? !!TypeOf(cell.Container).onChanged : !!cell.Tell && cell.isWatched;
  return isHeard || IsHeardAround(cell.parent);
}

/** Records the object that a cell holds, before it is changed in place. */
export function RecordInside(cell: ICell, value: object, record: Recorder): void {
  if (cell.givesCopies) cell.Record(record);
  else record(value);
}

/** Changes in place the object that a cell holds, or held as `value`. */
export function ChangeInside<T>(cell: ICell, value: T, change: (value: T) => void): void {
  const target = cell.givesCopies ? (cell.Value as T) : value;
  change(target);
  if (cell.givesCopies) cell.Value = target;
}

/** Whether what is inside the object of a cell can be changed for good. */
export const CanChangeInside = (cell: ICell): boolean => !cell.givesCopies || cell.isWritable;

/** A cell inside the object that another cell holds. */
abstract class InnerCell<TContainer extends object> implements ICell {
  readonly #container: TContainer;
  readonly #isInCopy: boolean;

  constructor(
    container: TContainer,
    readonly parent: ICell,
  ) {
    this.#container = container;
    this.#isInCopy = parent.givesCopies;
  }

  /** A copy is taken anew each time, since the original may have changed. */
  get Container(): TContainer {
    return this.#isInCopy ? (this.parent.Value as TContainer) : this.#container;
  }

  get Value(): unknown {
    return this.Read(this.Container);
  }

  set Value(value: unknown) {
    ChangeInside(this.parent, this.#container, (container) => this.Write(container, value));
  }

  get identity(): unknown {
    return this.#isInCopy ? this.parent.identity : this.#container;
  }

  get isWritable(): boolean {
    return this.CanWrite(this.#container) && CanChangeInside(this.parent);
  }

  get givesCopies(): boolean {
    return this.#isInCopy;
  }

  Record(record: Recorder): void {
    RecordInside(this.parent, this.#container, record);
  }

  abstract readonly isWatched: boolean;
  protected abstract Read(container: TContainer): unknown;
  protected abstract Write(container: TContainer, value: unknown): void;
  protected abstract CanWrite(container: TContainer): boolean;
}

export class PropertyCell extends InnerCell<Properties> {
  constructor(
    owner: Properties,
    readonly key: string,
    parent: ICell,
  ) {
    super(owner, parent);
  }

  get isWatched(): boolean {
    return HasSetter(this.Container, this.key);
  }

  override get givesCopies(): boolean {
    return super.givesCopies || GivesCopies(this.Container, this.key);
  }

  /** The binding stands for this property alone, where the object would stand for all. */
  override Record(record: Recorder): void {
    if (super.givesCopies) this.parent.Record(record);
    else record(Bind(this.Container, this.key));
  }

  protected Read(owner: Properties): unknown {
    return owner[this.key];
  }

  protected Write(owner: Properties, value: unknown): void {
    WriteProperty(owner, this.key, value);
  }

  protected CanWrite(owner: Properties): boolean {
    return CanAssign(owner, this.key);
  }
}

/** An item's seat, by which its cell finds it wherever it has moved to. */
export interface ISeating {
  readonly ledger: Ledger;
  readonly seat: ISeat;
}

export class ItemCell extends InnerCell<Sequence> {
  readonly isWatched: boolean;
  #index: number;

  constructor(
    sequence: Sequence,
    index: number,
    parent: ICell,
    readonly seating?: ISeating,
  ) {
    super(sequence, parent);
    this.#index = index;
    this.isWatched = sequence instanceof MutableList;
  }

  /** Where the item is now, or -1. */
  get Index(): number {
    if (!this.seating) return this.#index;
    const { ledger, seat } = this.seating;
    if (!ledger.Holds(this.#index, seat)) {
      ledger.Sync();
      this.#index = ledger.seats.indexOf(seat);
    }
    return this.#index;
  }

  Tell(): boolean {
    const list = this.Container;
    if (!(list instanceof MutableList)) return false;
    if (this.Index >= 0 && this.Index < list.Count) list.Set(this.Index, list.Get(this.Index));
    return true;
  }

  protected Read(sequence: Sequence): unknown {
    return this.Index < 0 ? this.seating?.seat.value : GetItem(sequence, this.Index);
  }

  protected Write(sequence: Sequence, value: unknown): void {
    // An item that is equal to its neighbour cannot tell by itself that it has moved.
    this.seating?.ledger.Sync();
    const index = this.Index;
    if (index < 0) throw new Error("The item is no longer in the list.");
    if (sequence instanceof Set && sequence.has(value) && GetItem(sequence, index) !== value) {
      throw new Error("The set has that already.");
    }
    SpliceItems(sequence, index, 1, [value]);
    this.seating?.ledger.Replace(index, GetItem(sequence, index));
    NotifyBound(sequence, index);
  }

  protected CanWrite(sequence: Sequence): boolean {
    return !Array.isArray(sequence) || !Object.isFrozen(sequence);
  }
}

export class EntryCell extends InnerCell<Keyed> {
  readonly isWatched: boolean;

  constructor(
    keyed: Keyed,
    readonly key: unknown,
    parent: ICell,
  ) {
    super(keyed, parent);
    this.isWatched = !(keyed instanceof Map);
  }

  Tell(): boolean {
    const keyed = this.Container;
    if (!(keyed instanceof Map) && keyed.ContainsKey(this.key)) keyed.Set(this.key, keyed.Get(this.key));
    return this.isWatched;
  }

  protected Read(keyed: Keyed): unknown {
    return GetEntry(keyed, this.key);
  }

  protected Write(keyed: Keyed, value: unknown): void {
    SetEntry(keyed, this.key, value);
  }

  protected CanWrite(): boolean {
    return true;
  }
}

export class BoxCell implements ICell {
  readonly isWatched = true;

  constructor(
    readonly identity: IBox,
    readonly parent: ICell,
  ) {}

  get isWritable(): boolean {
    return !this.identity.IsReadOnly && CanAssign(this.identity, "Value");
  }

  get givesCopies(): boolean {
    return GivesCopies(this.identity as unknown as Properties, "Value");
  }

  get Value(): unknown {
    return this.identity.Value;
  }

  set Value(value: unknown) {
    this.identity.Value = value;
  }

  Record(record: Recorder): void {
    if (this.isWritable) record(this.identity);
  }

  Tell(): boolean {
    this.identity.NotifyChanged?.();
    return true;
  }
}

/** The inside of the mutable value that a cell holds, or else the cell itself. */
export function Unwrap(cell: ICell): ICell {
  const value = cell.Value;
  return IsBox(value) ? new BoxCell(value, cell) : cell;
}

/** The plain data of the value that another cell holds. */
export class DataCell implements ICell {
  readonly isWatched = true;
  readonly givesCopies = true;
  /** The instance that is changed in place, unless the cell gives copies or its class cannot change. */
  readonly #instance: object | undefined;

  constructor(readonly parent: ICell) {
    const instance = parent.Value as object;
    this.#instance = TypeOf(instance).write && !parent.givesCopies ? instance : undefined;
  }

  get identity(): unknown {
    return this.#instance ?? this.parent.identity;
  }

  get isWritable(): boolean {
    const { parent } = this;
    if (!this.#instance) return parent.isWritable;
    return !Object.isFrozen(this.#instance) && (parent.isWritable || !(parent instanceof BoxCell));
  }

  get Value(): unknown {
    return DataOf(this.#instance ?? (this.parent.Value as object));
  }

  set Value(data: unknown) {
    const { parent } = this;
    const instance = this.#instance ?? (parent.Value as object);
    const { write, from } = TypeOf(instance);
    const Write = (): void => WriteData(instance, data);
    if (this.#instance) ChangeHeld(parent, instance, Write, (copy) => write!(copy, data));
    else {
      if (write) Write();
      parent.Value = write ? instance : from!(data);
    }
  }

  Record(record: Recorder): void {
    this.parent.Record(record);
    if (this.#instance) record(this.#instance);
  }
}

/**
 * Changes in place the instance that a cell holds, so that the cell's setter and bindings hear of it. A setter that
 * copies what it is given would find nothing new in its own instance, so it is offered a changed clone first.
 */
export function ChangeHeld(
  cell: ICell,
  instance: object,
  change: () => void,
  changeClone: (clone: object) => void,
): void {
  if (!(cell instanceof PropertyCell) || cell.Value !== instance) return change();
  if (!cell.isWatched || !cell.isWritable) {
    change();
    return NotifyBound(cell.Container, cell.key);
  }
  const clone = CloneMethodOf(instance)?.call(instance);
  if (clone) {
    changeClone(clone);
    cell.Value = clone;
    if (cell.Value === instance) return NotifyBound(instance);
  }
  change();
  cell.Value = instance;
}
