// A camera finds what has changed in one thing since it last looked, one level deep.
import type { IBinding } from "../../Fields";
import { NoteChange } from "../Objects/Changes";
import { IsTypedArray, SameItems, type Keyed, type Sequence } from "../Objects/Collections";
import { DataOf } from "../Objects/Copy";
import { DescriptorOf, GivesCopies, IsObject, type Properties } from "../Objects/Keys";
import { AsRoot, IsEditedInPlace, KindOf, WatchedKeysOf, type IBox } from "../Objects/Kinds";
import type { Ledger } from "../Objects/Ledger";
import { TypeOf } from "../Objects/Types";
import { Absent, BoxAccess, DataAccess, EntryAccess, PropertyAccess, type IAccess } from "./Access";
import { KeyPatch } from "./KeyPatch";
import { ListPatch } from "./ListPatch";
import type { IPatch } from "./Patch";
import { IsBookkeeping } from "./Surroundings";

export interface ICamera {
  Look(): IPatch[];
  /** Catches up, where what has changed is no news. */
  Skip(): void;
}

export type LedgerOf = (sequence: Sequence) => Ledger;

/** With `isAside`, it looks for the side effects of a setter. */
export function CameraFor(target: object, ledgerOf: LedgerOf, isAside = false): ICamera {
  const kind = KindOf(target, AsRoot);
  if (kind === "box") return new BoxCamera(target as IBox, ledgerOf, isAside);
  if (kind === "keyed") {
    const keyed = target as Keyed;
    return new KeyCamera(target, EntryAccess, isAside, () => new Map(keyed));
  }
  if (kind === "value" && TypeOf(target).write) {
    return new KeyCamera(target, DataAccess, isAside, () => new Map([["", DataOf(target)]]));
  }
  if (kind !== "sequence") {
    const Take = (): Map<unknown, unknown> => TakeProperties(target as Properties, kind !== "opaque", isAside);
    return new KeyCamera(target, PropertyAccess, isAside, Take);
  }
  return IsTypedArray(target) ? TypedCamera(target as Uint8Array, isAside) : ListCamera(ledgerOf(target as Sequence));
}

/** The properties that can be set again. One whose getter throws is left out. */
function TakeProperties(object: Properties, withAccessors: boolean, isAside: boolean): Map<unknown, unknown> {
  const values = new Map<unknown, unknown>();
  for (const key of WatchedKeysOf(object)) {
    if (isAside && IsBookkeeping(object, key)) continue;
    const { writable, set, value } = DescriptorOf(object, key)!;
    if (writable) values.set(key, value);
    else if (set && withAccessors) values.set(key, ReadOr(Unreadable, object, key));
  }
  return values;
}

const Unreadable = Symbol();

function ReadOr(fallback: unknown, object: Properties, key: string): unknown {
  try {
    return object[key];
  } catch {
    return fallback;
  }
}

class KeyCamera implements ICamera {
  #last: ReadonlyMap<unknown, unknown>;

  constructor(
    readonly holder: object,
    readonly access: IAccess,
    readonly isAside: boolean,
    readonly Take: () => ReadonlyMap<unknown, unknown>,
  ) {
    this.#last = Take();
  }

  Look(): IPatch[] {
    const { holder, access, isAside: isSideEffect } = this;
    const old = this.#last;
    const next = this.Take();
    this.#last = next;
    const patch = new KeyPatch(holder, access);
    const Compare = (key: unknown, before: unknown, after: unknown): void => {
      if (before === Unreadable || after === Unreadable || access.IsSame(holder, key, before, after)) return;
      patch.differences.set(key, { before, after, isSideEffect });
    };
    next.forEach((after, key) => Compare(key, old.has(key) ? old.get(key) : Absent, after));
    const [before, after] = [[...old.keys()], [...next.keys()]];
    if (!SameItems(before, after)) {
      for (const key of before) if (!next.has(key)) Compare(key, old.get(key), Absent);
      patch.order = { before, after };
    }
    return patch.IsEmpty ? [] : [patch];
  }

  Skip(): void {
    this.#last = this.Take();
  }
}

/** Sees which value a box holds, and the components of a vector or colour that is edited in place there. */
class BoxCamera implements ICamera {
  readonly #outer: ICamera;
  #held: unknown;
  #inner?: ICamera;

  constructor(
    readonly box: IBox,
    readonly ledgerOf: LedgerOf,
    readonly isAside: boolean,
  ) {
    const { Owner, Key } = box as IBinding<unknown>;
    // A binding's changes merge with those that are found in its object.
    const [holder, access, key] = Owner ? [Owner, PropertyAccess, Key] : [box, BoxAccess, ""];
    this.#outer = new KeyCamera(holder, access, isAside, () => new Map([[key, box.Value]]));
    this.#FollowHeld();
  }

  Look(): IPatch[] {
    const inner = this.#inner?.Look() ?? [];
    for (const patch of inner) patch.TellAround = () => TellBox(this.box);
    this.#FollowHeld();
    return [...inner, ...this.#outer.Look()];
  }

  Skip(): void {
    this.#inner?.Skip();
    this.#outer.Skip();
    this.#FollowHeld();
  }

  #FollowHeld(): void {
    const held = this.box.Value;
    if (held === this.#held) return;
    this.#held = held;
    const isStored = IsObject(held) && !GivesCopies(this.box as unknown as Properties, "Value");
    this.#inner = isStored && IsEditedInPlace(held) ? CameraFor(held, this.ledgerOf, this.isAside) : undefined;
  }
}

function TellBox(box: IBox): void {
  const { Owner, Key } = box as IBinding<unknown>;
  box.NotifyChanged?.();
  if (Owner) NoteChange(Owner, Key as string);
}

function ListCamera(ledger: Ledger): ICamera {
  ledger.SyncOutside();
  return {
    Look() {
      const patch = new ListPatch(ledger);
      return patch.IsEmpty ? [] : [patch];
    },
    Skip: () => ledger.SyncOutside(),
  };
}

/** The items of a typed array never move, so each is a property. */
function TypedCamera(array: Uint8Array, isSideEffect: boolean): ICamera {
  const Take = (): Uint8Array => Uint8Array.prototype.slice.call(array);
  let last = Take();
  return {
    Look() {
      const patch = new KeyPatch(array, PropertyAccess);
      last.forEach((before, index) => {
        if (!Object.is(before, array[index]))
          patch.differences.set(index, { before, after: array[index], isSideEffect });
      });
      if (patch.IsEmpty) return [];
      last = Take();
      return [patch];
    },
    Skip() {
      last = Take();
    },
  };
}
