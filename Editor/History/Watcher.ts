import { Untracked } from "../../Runtime";
import type { IEntry } from "./Draft";
import { CameraFor, type ICamera } from "./Snapshots";
import type { Followable, IRecordOptions, IStepOptions } from "./Types";

interface IWatch extends IStepOptions, IRecordOptions {
  readonly target: object;
  readonly camera: ICamera;
  last: unknown;
}

/** The history that a watcher works for. */
interface IOwner {
  /** Runs an action as the history runs its own. */
  Run(action: () => void): void;
  /** While this holds, what changes is being played back, and is no news. */
  IsRestoring(): boolean;
  Found(entry: IEntry, name: string | undefined): void;
}

/** Finds what has changed in the things that a history follows or records, by comparing snapshots. */
export class Watcher {
  readonly #owner: IOwner;
  readonly #followed = new Map<object, IWatch & { count: number; stop: () => void }>();
  readonly #recorded = new Map<object, IWatch>();

  constructor(owner: IOwner) {
    this.#owner = owner;
  }

  /** Watches a target until every function that this has returned for it has been called. */
  Follow(target: Followable, name: string | undefined): () => void {
    const Look = (): void => this.#owner.Run(() => this.#Look(watch));
    const watch = this.#followed.get(target) ?? { ...Watch(target), name, count: 0, stop: target.Subscribe(Look) };
    this.#followed.set(target, watch);
    watch.count++;
    let isStopped = false;
    return () => {
      if (isStopped) return;
      isStopped = true;
      if (--watch.count) return;
      Look();
      watch.stop();
      this.#followed.delete(target);
    };
  }

  StopFollowing(): void {
    for (const { stop } of this.#followed.values()) stop();
    this.#followed.clear();
  }

  /** Watches a target until `StopRecording`. */
  Record(target: object, onRestored: IRecordOptions["onRestored"]): void {
    const watch = this.#recorded.get(target) ?? Watch(target);
    watch.onRestored ??= onRestored;
    this.#recorded.set(target, watch);
  }

  StopRecording(): void {
    this.#recorded.clear();
  }

  /** Listeners hear of a change only at the end of its batch, which is too late to tell whose step it is. */
  LookAround(): void {
    for (const watch of this.#followed.values()) if (!this.#recorded.has(watch.target)) this.#Look(watch);
    for (const watch of this.#recorded.values()) this.#Look(watch);
  }

  #Look(watch: IWatch): void {
    const { target, camera, name, onRestored } = watch;
    // What is followed may have changed before it was recorded too.
    const followed = this.#followed.get(target) ?? watch;
    const before = followed.last;
    const after = (followed.last = watch.last = followed.camera.Take());
    const change = !this.#owner.IsRestoring() && !Object.is(before, after) && camera.Compare(before, after);
    if (change) this.#owner.Found({ change, found: { target, camera, before, after }, onRestored }, name);
  }
}

const Watch = (target: object): IWatch =>
  Untracked(() => {
    const camera = CameraFor(target);
    return { target, camera, last: camera.Take() };
  });
