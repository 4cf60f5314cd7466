import { Bind } from "../../Fields";
import { MutableList, MutableValue } from "../../Runtime";
import { GetEntry, IsBox, SetEntry, type IBox, type Keyed, type Properties, type Sequence } from "./Shapes";

/** A place that holds a value: a property, an item, an entry, or the inside of a mutable value. */
export interface ICell {
  Value: unknown;
  /** What a history must record to undo a write. */
  readonly holder: object;
  readonly isWritable: boolean;
  /** Whether its owner hears an assignment, and so would miss an edit in place. */
  readonly isWatched: boolean;
  /** Tells the nearest mutable value around it that something inside was edited in place. */
  Notify(): void;
}

/** Changes whenever an inspector, a history or a preset writes, so that inspectors look at their plain objects again. */
export const edits = /*#__PURE__*/ new MutableValue(undefined);

export const RootCell = (value: unknown): ICell => ({
  Value: value,
  holder: {},
  isWritable: false,
  isWatched: false,
  Notify() {},
});

function DescriptorOf(owner: object | null, key: string): PropertyDescriptor | undefined {
  if (!owner) return undefined;
  return Object.getOwnPropertyDescriptor(owner, key) ?? DescriptorOf(Object.getPrototypeOf(owner) as object, key);
}

function CanAssign(owner: object, key: string): boolean {
  const descriptor = DescriptorOf(owner, key);
  return !!(descriptor?.set ?? descriptor?.writable);
}

/** It is written through its binding, so that the fields that are bound to the property follow. */
export class PropertyCell implements ICell {
  constructor(
    readonly owner: Properties,
    readonly key: string,
    readonly parent: ICell,
  ) {}

  get isWritable(): boolean {
    return CanAssign(this.owner, this.key);
  }

  get isWatched(): boolean {
    return !!DescriptorOf(this.owner, this.key)?.set;
  }

  get holder(): { Value: unknown } {
    return Bind(this.owner, this.key);
  }

  get Value(): unknown {
    return this.owner[this.key];
  }

  set Value(value: unknown) {
    this.holder.Value = value;
  }

  Notify(): void {
    this.parent.Notify();
  }
}

export function ItemCell(sequence: Sequence, index: number, parent: ICell): ICell {
  const isList = sequence instanceof MutableList;
  return {
    get Value() {
      if (isList) return index < sequence.Count ? sequence.Get(index) : undefined;
      if (!(sequence instanceof Set)) return sequence[index];
      let position = 0;
      for (const item of sequence) if (position++ === index) return item;
      return undefined;
    },
    set Value(value) {
      if (isList) sequence.Set(index, value);
      else (sequence as unknown[])[index] = value;
    },
    holder: sequence,
    isWritable: isList || !(sequence instanceof Set || Object.isFrozen(sequence)),
    isWatched: isList,
    Notify() {
      if (!isList) parent.Notify();
      else if (index < sequence.Count) sequence.Set(index, sequence.Get(index));
    },
  };
}

export const EntryCell = (keyed: Keyed, key: unknown, parent: ICell): ICell => ({
  get Value() {
    return GetEntry(keyed, key);
  },
  set Value(value) {
    SetEntry(keyed, key, value);
  },
  holder: keyed,
  isWritable: true,
  isWatched: !(keyed instanceof Map),
  Notify() {
    if (keyed instanceof Map) parent.Notify();
    else if (keyed.ContainsKey(key)) keyed.Set(key, keyed.Get(key));
  },
});

class BoxCell implements ICell {
  readonly isWatched = true;

  constructor(readonly holder: IBox) {}

  get isWritable(): boolean {
    return !this.holder.IsReadOnly && CanAssign(this.holder, "Value");
  }

  get Value(): unknown {
    return this.holder.Value;
  }

  set Value(value: unknown) {
    this.holder.Value = value;
  }

  Notify(): void {
    this.holder.NotifyChanged?.();
  }
}

/** The inside of the mutable value that a cell holds, or else the cell itself. */
export function Unwrap(cell: ICell): ICell {
  const value = cell.Value;
  return IsBox(value) ? new BoxCell(value) : cell;
}
