import type { Recording } from "../History/History";
import type { IChange, IRecordOptions, ITransaction, ITransactionOptions } from "../History/Types";
import { Editing, WriteData } from "../Objects/Changes";
import { DataOf } from "../Objects/Copy";
import { IsBox } from "../Objects/Kinds";
import { TypeOf } from "../Objects/Types";

/** Stands in for a history where the app has none: it takes back an edit that fails half way, or is cancelled. */
export class Rollback implements Recording {
  #undos: (() => unknown)[] = [];
  #mergeKey: unknown;

  Transaction<T>(_name: string, action: () => T, { mergeKey }: ITransactionOptions = {}): T {
    if (!mergeKey || mergeKey !== this.#mergeKey) this.#undos = [];
    this.#mergeKey = mergeKey;
    const { length } = this.#undos;
    try {
      return action();
    } catch (error) {
      this.#TakeBack(length);
      throw error;
    } finally {
      if (!mergeKey) this.#undos = [];
    }
  }

  Record(target: object, { onRestored }: IRecordOptions = {}): void {
    const Restore = RestorerOf(target);
    this.#undos.push(() => {
      Restore();
      onRestored?.();
    });
  }

  Add(change: IChange): void {
    this.#undos.push(() => change.Undo());
  }

  Begin(): ITransaction {
    return { Commit() {}, Cancel() {} };
  }

  Retract(mergeKey: unknown): boolean {
    const isLatest = mergeKey === this.#mergeKey;
    if (isLatest) this.#TakeBack(0);
    return isLatest;
  }

  #TakeBack(from: number): void {
    Editing(() =>
      this.#undos
        .splice(from)
        .reverse()
        .forEach((Undo) => Undo()),
    );
  }
}

/** A cell records a binding or mutable value, a value that is changed in place, or an object that gains a property. */
function RestorerOf(target: object): () => void {
  if (IsBox(target)) {
    const { Value } = target;
    return () => {
      if (!Object.is(target.Value, Value)) target.Value = Value;
    };
  }
  if (TypeOf(target).write) {
    const data = DataOf(target);
    return () => WriteData(target, data);
  }
  const keys = new Set(Object.keys(target));
  const { length } = target as unknown[];
  return () => {
    for (const key of Object.keys(target)) if (!keys.has(key)) Reflect.deleteProperty(target, key);
    if (Array.isArray(target)) target.length = length;
  };
}
