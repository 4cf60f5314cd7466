import { Bind, type IBinding } from "../../Fields";
import { MutableDictionary, MutableList, MutableValue, OnNextChange, type IMutableValue } from "../../Runtime";
import type { Sequence } from "../Objects/Collections";
import { DescriptorOf, HasSetter, type Properties } from "../Objects/Keys";
import { AsRoot, IsEditedInPlace, KindOf, WatchedKeysOf } from "../Objects/Kinds";
import { Ledger } from "../Objects/Ledger";
import { HeldIn } from "../Objects/Walk";
import { CameraFor, type ICamera } from "./Cameras";
import { Nested } from "./Nested";
import type { IEntry } from "./Step";
import { SurroundingsOf } from "./Surroundings";

interface IFollowed {
  readonly camera: ICamera;
  readonly name: string | undefined;
  readonly stop: () => void;
  /** Takes it off the suspects until it next changes, if it can tell of that at once. */
  readonly trust: () => void;
  count: number;
}

interface IRecorded {
  readonly camera: ICamera;
  onRestored: (() => unknown) | undefined;
}

/** The history that a watcher works for. */
interface IOwner {
  /** Runs an action as the history runs its own. */
  Run(action: () => void): void;
  /** While this holds, what changes is being played back, and is no news. */
  IsRestoring(): boolean;
  Found(entries: IEntry[], name: string | undefined): void;
}

/** Finds what has changed in the things that a history follows or records. */
export class Watcher {
  readonly #owner: IOwner;
  readonly #followed = new Map<object, IFollowed>();
  /** The followed targets that may have changed. One that cannot tell of a change at once is always among them. */
  readonly #suspects = new Set<object>();
  readonly #nests = new Set<Nested>();
  readonly #recorded = new Map<object, IRecorded>();
  /** What the setters of recorded objects may change. */
  readonly #aside = new Map<object, ICamera>();
  readonly #surveyed = new Set<object>();
  readonly #ledgers = new WeakMap<Sequence, Ledger>();

  constructor(owner: IOwner) {
    this.#owner = owner;
  }

  /** Watches a target until every function that this has returned for it has been called. */
  Follow(target: object, name: string | undefined, isDeep: boolean): () => void {
    const nest = isDeep ? new Nested(target, (inner) => this.#FollowOne(inner, name)) : undefined;
    if (nest) this.#nests.add(nest);
    let stop: (() => unknown) | undefined = nest
      ? () => this.#nests.delete(nest) && nest.Stop()
      : this.#FollowOne(target, name);
    return () =>
      this.#owner.Run(() => {
        if (stop) this.LookAround();
        stop?.();
        stop = undefined;
      });
  }

  StopFollowing(): void {
    for (const { stop } of this.#followed.values()) stop();
    for (const all of [this.#followed, this.#suspects, this.#nests]) all.clear();
  }

  /** Watches a target until `StopRecording`. */
  Record(target: object, onRestored: IRecorded["onRestored"]): void {
    const known = this.#recorded.get(target);
    if (known) {
      known.onRestored ??= onRestored;
      return;
    }
    const camera = this.#followed.get(target)?.camera ?? this.#Adopt(target) ?? this.#CameraFor(target);
    this.#recorded.set(target, { camera, onRestored });

    const kind = KindOf(target, AsRoot);
    // The vector in a followed value may have been changed in place, with no word to it.
    if (kind === "box" && this.#followed.has(target) && !this.#suspects.has(target)) camera.Skip();
    const { Owner, Key } = target as IBinding<unknown>;
    if (kind === "box" && Owner) {
      if (HasSetter(Owner, Key!) || IsEditedInPlace((target as IBinding<unknown>).Value)) this.#Survey(Owner);
    } else if (kind === "object") {
      let hasSetters = false;
      for (const key of WatchedKeysOf(target)) {
        const { get, set, value } = DescriptorOf(target, key)!;
        hasSetters ||= !!set;
        const held: unknown = get && set ? HeldIn(target as Properties, key) : value;
        if (KindOf(held) === "value") this.Record(Bind(target as Properties, key), onRestored);
      }
      if (hasSetters) this.#Survey(target);
    }
  }

  StopRecording(): void {
    for (const all of [this.#recorded, this.#aside, this.#surveyed]) all.clear();
  }

  /** Listeners hear of a change only at the end of its batch, which is too late to tell whose step it is. */
  LookAround(): void {
    for (const target of [...this.#suspects]) {
      const { camera, name, trust } = this.#followed.get(target)!;
      trust();
      this.#Report(this.#Look(target, camera), name);
    }
    const found: IEntry[] = [];
    for (const [target, { camera }] of this.#recorded) found.push(...this.#Look(target, camera));
    for (const [target, camera] of this.#aside) found.push(...this.#Look(target, camera));
    this.#Report(found, undefined);
    for (const nest of this.#nests) nest.Settle();
  }

  #Look(target: object, camera: ICamera): IEntry[] {
    // A nest must hear what an undo has put back, though that is no step.
    let patches: ReturnType<ICamera["Look"]> | undefined;
    if (this.#owner.IsRestoring()) camera.Skip();
    else patches = camera.Look();
    if (patches?.length !== 0) for (const nest of this.#nests) nest.Changed(target, patches);
    const onRestored = this.#recorded.get(target)?.onRestored;
    return patches?.map((patch) => ({ patch, listeners: onRestored && new Map([[target, onRestored]]) })) ?? [];
  }

  #Report(entries: IEntry[], name: string | undefined): void {
    if (entries.length) this.#owner.Found(entries, name);
  }

  #FollowOne(target: object, name: string | undefined): () => void {
    const followed = this.#followed.get(target) ?? this.#Start(target as IMutableValue, name);
    followed.count++;
    return () => {
      if (--followed.count || this.#followed.get(target) !== followed) return;
      followed.stop();
      this.#followed.delete(target);
      this.#suspects.delete(target);
    };
  }

  #Start(target: IMutableValue, name: string | undefined): IFollowed {
    const camera = this.#recorded.get(target)?.camera ?? this.#Adopt(target) ?? this.#CameraFor(target);
    let stopWaiting: (() => void) | undefined;
    const trust = (): void => {
      if (!TellsAtOnce(target)) return;
      this.#suspects.delete(target);
      stopWaiting = OnNextChange(target, () => this.#suspects.add(target));
    };
    this.#suspects.add(target);
    trust();
    const stopListening = target.Subscribe(() =>
      this.#owner.Run(() => {
        const found = this.#Look(target, camera);
        this.#Report(found, name);
        // Its setter may have changed others, which cannot tell.
        if (found.length) this.LookAround();
      }),
    );
    const stop = (): void => {
      stopWaiting?.();
      stopListening();
    };
    const followed = { camera, name, stop, trust, count: 0 };
    this.#followed.set(target, followed);
    return followed;
  }

  #Survey(owner: object): void {
    if (this.#surveyed.has(owner) || KindOf(owner, AsRoot) === "opaque") return;
    this.#surveyed.add(owner);
    for (const holder of SurroundingsOf(owner, (holder) => this.#aside.has(holder))) {
      const isWatched = this.#aside.has(holder) || this.#recorded.has(holder) || this.#followed.has(holder);
      if (!isWatched) this.#aside.set(holder, this.#CameraFor(holder, true));
    }
  }

  /** Takes over the camera that watches a list for side effects. A second one would take those for someone else's. */
  #Adopt(target: object): ICamera | undefined {
    const camera =
      Array.isArray(target) || target instanceof Set || target instanceof MutableList
        ? this.#aside.get(target)
        : undefined;
    if (camera) this.#aside.delete(target);
    return camera;
  }

  #CameraFor(target: object, isAside = false): ICamera {
    const LedgerOf = (sequence: Sequence): Ledger => {
      if (!this.#ledgers.has(sequence)) this.#ledgers.set(sequence, new Ledger(sequence));
      return this.#ledgers.get(sequence)!;
    };
    return CameraFor(target, LedgerOf, isAside);
  }
}

/** A binding may be assigned behind its back, and a user's own value tells only its listeners. */
const TellsAtOnce = (target: object): boolean =>
  target instanceof MutableValue || target instanceof MutableList || target instanceof MutableDictionary;
