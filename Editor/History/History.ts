import {
  AfterUpdate,
  Batch,
  MutableValue,
  Track,
  Untracked,
  type IMutableValue,
  type MutableDictionary,
  type MutableList,
} from "../../Runtime";
import { edits } from "../Objects/Cells";
import { IsBox, IsKeyed, IsSequence } from "../Objects/Shapes";
import { Draft, type IEntry } from "./Draft";
import { CameraFor, type ICamera, type IChange } from "./Snapshots";

export interface IHistoryOptions {
  /** How many steps are kept. By default 100. */
  limit?: number;
}

export interface IStepOptions {
  /** The name of its steps, where no transaction gives one. */
  name?: string;
}

export interface IRecordOptions {
  /** Runs after the change has been undone or redone: to tell whatever cannot see it. */
  onRestored?: () => unknown;
}

export interface ITransactionOptions {
  /** Transactions that follow one another with the same key are one step. */
  mergeKey?: unknown;
}

/** A transaction that stays open over several events. Once it has ended, both calls do nothing. */
export interface ITransaction {
  Commit(): void;
  /** Takes back all that has changed since it began. */
  Cancel(): void;
}

/** A mutable value or binding, a list or a dictionary. */
export type Followable =
  | (IMutableValue & { Value: unknown; readonly IsReadOnly?: false })
  | Pick<MutableList<unknown>, "Subscribe" | "ToArray">
  | Pick<MutableDictionary<unknown, unknown>, "Subscribe" | "Keys">;

interface IWatch extends IStepOptions, IRecordOptions {
  readonly target: object;
  readonly camera: ICamera;
  last: unknown;
}

interface IStep {
  readonly id: number;
  readonly name: string;
  readonly change: IChange;
}

/** Undo and redo. Its properties are tracked. All that changes in one update, transaction or gesture is one step. */
export class History implements IMutableValue {
  readonly #limit: number;
  #steps: IStep[] = [];
  /** How many of the steps are done. */
  #position = 0;
  /** The newest step, until the next begins. The steps to redo wait behind it, in case it comes to nothing. */
  #draft?: Draft;
  /** Whether the draft was added to in this update, so that what listeners change in answer joins it. */
  #isWarm = false;
  /** The calls of `Transaction` under way, innermost last. */
  readonly #scopes: Draft[] = [];
  readonly #gestures = new Set<{ name: string | undefined }>();
  readonly #followed = new Map<object, IWatch & { count: number; stop: () => void }>();
  readonly #recorded = new Map<object, IWatch>();
  #isRestoring = false;
  #lastId = 0;
  /** The id of the state before the first step, and of the one that was saved. */
  #firstId = 0;
  #savedId = 0;
  /** Differs whenever a property does, and so stays the same all through a drag. */
  readonly #outline = new MutableValue("");
  readonly #changes = new MutableValue(undefined);

  constructor({ limit = 100 }: IHistoryOptions = {}) {
    if (!(limit >= 1)) throw new RangeError(`A History cannot keep ${limit} steps. Give a limit of 1 or more.`);
    this.#limit = Math.floor(limit);
    this.#Publish();
  }

  get CanUndo(): boolean {
    return this.Position > 0;
  }

  get CanRedo(): boolean {
    return this.Position < this.Steps.length;
  }

  /** The name of the step that `Undo` would take back: `""` if it has none, and `undefined` if there is no step. */
  get UndoName(): string | undefined {
    return this.Steps[this.Position - 1];
  }

  get RedoName(): string | undefined {
    return this.Steps[this.Position];
  }

  /** The names of all steps, done or undone, oldest first. */
  get Steps(): string[] {
    const names = this.#steps.map(({ name }) => name);
    return this.#HasDraft() ? [...names.slice(0, this.#position), this.#draft!.name].slice(-this.#limit) : names;
  }

  /** How many steps are done. Assigning it undoes or redoes as far as that. */
  get Position(): number {
    return Math.min(this.#position + +this.#HasDraft(), this.#limit);
  }

  set Position(position: number) {
    Batch(() => {
      this.#Settle("Position");
      while (this.#position > position && this.Undo());
      while (this.#position < position && this.Redo());
    });
  }

  /** Whether the state differs from that at the last `MarkSaved`, or else at the start. */
  get IsDirty(): boolean {
    return this.#HasDraft() || this.#CurrentId() !== this.#savedId;
  }

  /** Takes back the last step. Answers whether there was one. */
  Undo(): boolean {
    return this.#Run(() => {
      this.#Settle("Undo");
      if (!this.#position) return false;
      this.#Restore(this.#steps[--this.#position]!.change.Undo);
      return true;
    });
  }

  /** Does the last undone step again. Answers whether there was one. */
  Redo(): boolean {
    return this.#Run(() => {
      this.#Settle("Redo");
      if (this.#position === this.#steps.length) return false;
      this.#Restore(this.#steps[this.#position++]!.change.Redo);
      return true;
    });
  }

  /** Records each change of a value, or of which items a list or dictionary has. Returns a function that stops it. */
  Follow(target: Followable, { name }: IStepOptions = {}): () => void {
    if (IsBox(target) ? target.IsReadOnly : !("Subscribe" in target && (IsSequence(target) || IsKeyed(target)))) {
      throw new TypeError("Follow needs a writable mutable value, list or dictionary. Use Record for anything else.");
    }
    const watch = this.#followed.get(target) ?? {
      ...Untracked(() => Watch(target)),
      name,
      count: 0,
      stop: target.Subscribe((): void => this.#Run(() => this.#Look(watch))),
    };
    this.#followed.set(target, watch);
    watch.count++;
    let isStopped = false;
    return () => {
      if (isStopped) return;
      isStopped = true;
      if (--watch.count) return;
      this.#Run(() => this.#Look(watch));
      watch.stop();
      this.#followed.delete(target);
    };
  }

  /** Runs `action` as one named step and one batch. If it throws, what was recorded of it is taken back. */
  Transaction<T>(name: string, action: () => T, { mergeKey }: ITransactionOptions = {}): T {
    return this.#Run(() => {
      this.#LookAround();
      const scope = new Draft();
      let result: T;
      this.#scopes.push(scope);
      try {
        result = action();
        this.#LookAround();
      } catch (error) {
        this.#LookAround();
        this.#Restore(scope.Cut().Undo);
        throw error;
      } finally {
        this.#scopes.pop();
        if (!this.#scopes.length) this.#recorded.clear();
      }
      if (!scope.IsEmpty) this.#Append(scope.entries, name, { mergeKey });
      return result;
    });
  }

  /**
   * Call it in a transaction, before changing something that is not followed: a mutable value, a binding, any
   * collection, or an object's own properties. It looks one level deep.
   */
  Record(target: object, { onRestored }: IRecordOptions = {}): void {
    if (!this.#scopes.length) throw new Error("Record was called outside a transaction. Call it in Transaction.");
    const watch = this.#recorded.get(target) ?? Untracked(() => Watch(target));
    watch.onRestored ??= onRestored;
    this.#recorded.set(target, watch);
  }

  /** Adds a change that you have made, with your own way to undo and redo it. */
  Add(change: IChange, { name }: IStepOptions = {}): void {
    this.#Run(() => {
      this.#LookAround();
      this.#Append([{ change }], name);
    });
  }

  /** Starts a step that lasts until it is committed or cancelled, as for a drag. `Undo` and `Redo` commit it. */
  Begin(name?: string): ITransaction {
    const gesture = { name };
    const mark = this.#Run(() => {
      this.#LookAround();
      if (!this.#gestures.size) this.#Seal();
      this.#gestures.add(gesture);
      return this.#draft?.Mark();
    });
    const End = (isCancelled: boolean): void =>
      this.#Run(() => {
        if (!this.#gestures.has(gesture)) return;
        this.#LookAround();
        this.#gestures.delete(gesture);
        if (isCancelled && this.#draft) this.#Restore(this.#draft.Cut(mark).Undo);
      });
    return { Commit: () => End(false), Cancel: () => End(true) };
  }

  /** Makes the present state the one that `IsDirty` compares with. */
  MarkSaved(): void {
    this.#Run(() => {
      // Whoever hears of an undo may save at once.
      if (!this.#isRestoring) this.#Settle("MarkSaved");
      this.#savedId = this.#CurrentId();
    });
  }

  /** Forgets all steps, and changes no value. */
  Clear(): void {
    this.#Run(() => {
      this.#Settle("Clear");
      this.#firstId = this.#CurrentId();
      this.#steps = [];
      this.#position = 0;
    });
  }

  /** Hears each change that is recorded, undone or redone, once per batch. */
  Subscribe(listener: () => void): () => void {
    return this.#changes.Subscribe(listener);
  }

  /** Stops following everything. */
  Dispose(): void {
    for (const { stop } of this.#followed.values()) stop();
    this.#followed.clear();
  }

  #Run<T>(action: () => T): T {
    return Batch(() => {
      try {
        return Untracked(action);
      } finally {
        this.#Publish();
      }
    });
  }

  #Publish(): void {
    const hasDraft = Untracked(() => this.#HasDraft());
    const [id, count] = hasDraft ? [this.#lastId + 1, this.#position + 1] : [this.#CurrentId(), this.#steps.length];
    const outline = [id, Math.min(count, this.#limit), this.#savedId].join();
    if (Untracked(() => this.#outline.Is(outline))) return;
    this.#outline.Value = outline;
    this.#changes.NotifyChanged();
  }

  #HasDraft(): boolean {
    Track(this.#outline);
    return !!this.#draft && !this.#draft.IsEmpty;
  }

  #CurrentId(): number {
    return this.#steps[this.#position - 1]?.id ?? this.#firstId;
  }

  /** Listeners hear of a change only at the end of its batch, which is too late to tell whose step it is. */
  #LookAround(): void {
    for (const watch of this.#followed.values()) if (!this.#recorded.has(watch.target)) this.#Look(watch);
    for (const watch of this.#recorded.values()) this.#Look(watch);
  }

  #Look(watch: IWatch): void {
    const { target, camera, name, onRestored } = watch;
    // What is followed may have changed before it was recorded too.
    const followed = this.#followed.get(target) ?? watch;
    const before = followed.last;
    const after = (followed.last = watch.last = followed.camera.Take());
    const change = !this.#isRestoring && !Object.is(before, after) && camera.Compare(before, after);
    if (change) this.#Append([{ change, found: { target, camera, before, after }, onRestored }], name);
  }

  #Append(entries: IEntry[], name = "", transaction?: ITransactionOptions): void {
    // A setter that records its own changes is only being played back.
    if (this.#isRestoring) return;
    const draft = this.#scopes.at(-1) ?? this.#DraftFor(name, transaction);
    for (const entry of entries) draft.Add(entry);
    this.#changes.NotifyChanged();
  }

  #DraftFor(name: string, transaction: ITransactionOptions | undefined): Draft {
    const mergeKey = transaction?.mergeKey;
    const isContinued = transaction ? mergeKey !== undefined && mergeKey === this.#draft?.mergeKey : this.#isWarm;
    if (!isContinued && !this.#gestures.size) this.#Seal();
    const draft = (this.#draft ??= new Draft("", mergeKey));
    if (draft.IsEmpty) draft.name = [...this.#gestures].find((gesture) => gesture.name)?.name ?? name;
    if (!this.#isWarm) AfterUpdate(() => (this.#isWarm = false));
    this.#isWarm = true;
    return draft;
  }

  #Seal(): void {
    const draft = this.#draft;
    this.#draft = undefined;
    if (!draft || draft.IsEmpty) return;
    this.#steps.splice(this.#position, Infinity, { id: ++this.#lastId, name: draft.name, change: draft.Cut() });
    if (this.#steps.length > this.#limit) this.#firstId = this.#steps.shift()!.id;
    this.#position = this.#steps.length;
  }

  /** Ends the step under way. */
  #Settle(call: string): void {
    this.#LookAround();
    // An inspector's button is a transaction, and may well be one that undoes or saves.
    if (this.#isRestoring || this.#scopes.some((scope) => !scope.IsEmpty)) {
      throw new Error(`${call} was used in the middle of a step. Use it once the transaction, undo or redo has ended.`);
    }
    this.#gestures.clear();
    this.#Seal();
  }

  #Restore(restore: () => unknown): void {
    const wasRestoring = this.#isRestoring;
    this.#isRestoring = true;
    try {
      restore();
    } finally {
      this.#LookAround();
      this.#isRestoring = wasRestoring;
      this.#changes.NotifyChanged();
      edits.NotifyChanged();
    }
  }
}

function Watch(target: object): IWatch {
  const camera = CameraFor(target);
  return { target, camera, last: camera.Take() };
}
