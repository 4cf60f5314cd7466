import { Bind } from "../../Fields";
import { MutableList, MutableValue } from "../../Runtime";
import { GetEntry, IsBox, SetEntry, type Keyed, type Properties, type Sequence } from "./Shapes";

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

/** It is written through its binding, so that the fields that are bound to the property follow. */
export class PropertyCell implements ICell {
  readonly isWritable: boolean;
  readonly isWatched: boolean;

  constructor(
    readonly owner: Properties,
    readonly key: string,
    readonly parent: ICell,
  ) {
    const descriptor = DescriptorOf(owner, key);
    this.isWatched = !!descriptor?.set;
    this.isWritable = this.isWatched || !!descriptor?.writable;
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

/** The inside of the mutable value that a cell holds, or else the cell itself. */
export function Unwrap(cell: ICell): ICell {
  const box = cell.Value;
  if (!IsBox(box)) return cell;
  return {
    get Value() {
      return box.Value;
    },
    set Value(value) {
      box.Value = value;
    },
    holder: box,
    isWritable: !box.IsReadOnly && new PropertyCell(box as never, "Value", cell).isWritable,
    isWatched: true,
    Notify: () => box.NotifyChanged?.(),
  };
}
