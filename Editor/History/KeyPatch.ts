import { SameItems } from "../Objects/Collections";
import { IsChangeMark, IsPlain } from "../Objects/Keys";
import { PartsSortOf } from "../Objects/Parts";
import { AreEqual, AreNear } from "../Objects/Walk";
import { PropertyAccess, type IAccess } from "./Access";
import type { IPatch, IPlayback } from "./Patch";

interface IDifference {
  readonly before: unknown;
  after: unknown;
  /** Nobody asked for it to be recorded: a setter changed it on the way. */
  isSideEffect: boolean;
}

/** What has changed under the keys of one holder. Keys that it does not name are left as they are by then. */
export class KeyPatch implements IPatch {
  readonly differences = new Map<unknown, IDifference>();
  /** Only if keys came, went or moved. */
  order?: { readonly before: unknown[]; after: unknown[] };
  TellAround?: () => void;

  constructor(
    readonly holder: object,
    readonly access: IAccess,
  ) {}

  get IsEmpty(): boolean {
    return !this.differences.size && (!this.order || SameItems(this.order.before, this.order.after));
  }

  CanAbsorb(next: IPatch): boolean {
    return next instanceof KeyPatch && next.access === this.access;
  }

  Absorb(next: this): void {
    for (const [key, later] of next.differences) {
      const earlier = this.differences.get(key);
      if (!earlier) this.differences.set(key, later);
      else if (this.#IsBack(key, earlier.before, later.after)) this.differences.delete(key);
      else Object.assign(earlier, { after: later.after, isSideEffect: earlier.isSideEffect && later.isSideEffect });
    }
    if (next.order) this.order = { before: (this.order ?? next.order).before, after: next.order.after };
    this.TellAround ??= next.TellAround;
  }

  Goals(isUndo: boolean): IPlayback[] {
    const { holder, access, order } = this;
    const goals: IPlayback[] = [];
    for (const [key, { before, after, isSideEffect }] of this.differences) {
      const [from, to] = isUndo ? [after, before] : [before, after];
      const now = isSideEffect || access.Aim ? access.Get(holder, key) : from;
      // A side effect that has been overwritten since is no longer this step's to take back.
      if (isSideEffect && !access.IsSame(holder, key, now, from)) continue;
      const isMark = access === PropertyAccess && typeof key === "string" && IsChangeMark(holder, key);
      if (isMark) goals.push(new MarkGoal(holder, access, key, to, true));
      else goals.push(new KeyGoal(holder, access, key, access.Aim ? access.Aim(now, from, to) : to, isSideEffect));
    }
    if (order) goals.push(OrderGoal(holder, access, isUndo ? order.before : order.after));
    return goals;
  }

  /** A field writes a new vector at each step of a drag, so one that is like the first counts as the first. */
  #IsBack(key: unknown, first: unknown, last: unknown): boolean {
    if (this.access.IsSame(this.holder, key, first, last)) return true;
    return IsPlain(first) && !!PartsSortOf(first) && AreEqual(first, last);
  }
}

class KeyGoal implements IPlayback {
  constructor(
    readonly owner: object,
    readonly access: IAccess,
    readonly key: unknown,
    readonly value: unknown,
    readonly isMinor: boolean,
  ) {}

  get name(): string {
    return this.access.NameOf(this.owner, this.key);
  }

  IsMet(): boolean {
    return this.access.IsSame(this.owner, this.key, this.#Now(), this.value);
  }

  IsNear(): boolean {
    return AreEqual(this.#Now(), this.value, AreNear);
  }

  Pursue(): void {
    this.access.Set(this.owner, this.key, this.value);
  }

  Opposite(): IPlayback {
    return new KeyGoal(this.owner, this.access, this.key, this.#Now(), this.isMinor);
  }

  #Now(): unknown {
    return this.access.Get(this.owner, this.key);
  }
}

/** Once a setter has moved a change mark, putting it back would hide the undo or redo from its class. */
class MarkGoal extends KeyGoal {
  readonly #start = this.access.Get(this.owner, this.key);

  override IsMet(): boolean {
    return (
      super.IsMet() || !this.access.IsSame(this.owner, this.key, this.access.Get(this.owner, this.key), this.#start)
    );
  }
}

/** Keys that came since go last. */
function OrderGoal(holder: object, access: IAccess, keys: unknown[]): IPlayback {
  const Sorted = (): unknown[] => {
    const present = new Set(access.Keys!(holder));
    return [...new Set([...keys.filter((key) => present.has(key)), ...present])];
  };
  return {
    name: "the order of keys",
    IsMet: () => SameItems(access.Keys!(holder), Sorted()),
    // An object puts keys that are numbers first, whatever it is told.
    IsNear: () => true,
    Pursue: () => access.Reorder!(holder, Sorted()),
    Opposite: () => OrderGoal(holder, access, access.Keys!(holder)),
  };
}
