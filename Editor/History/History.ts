import { AfterUpdate, Batch, MutableValue, Track, Untracked, type IMutableValue } from "../../Runtime";
import { Editing } from "../Objects/Changes";
import { Draft } from "./Draft";
import { IsFollowable } from "./Nested";
import { Step, type IEntry } from "./Step";
import { Timeline } from "./Timeline";
import type {
  Followable,
  IChange,
  IFollowOptions,
  IHistoryOptions,
  IRecordOptions,
  IStepOptions,
  ITransaction,
  ITransactionOptions,
} from "./Types";
import { Watcher } from "./Watcher";

/** What an edit needs of a history. */
export type Recording = Pick<History, "Transaction" | "Record" | "Add" | "Begin" | "Retract">;

/** Undo and redo. Its properties are tracked. All that changes in one update, transaction or gesture is one step. */
export class History implements IMutableValue {
  readonly #timeline: Timeline;
  readonly #watcher = new Watcher({
    Run: (action) => this.#Run(action),
    IsRestoring: () => this.#isRestoring,
    Found: (entries, name) => this.#Append(entries, name),
  });
  /** The newest step, until the next begins. The steps to redo wait behind it, in case it comes to nothing. */
  #draft?: Draft;
  /** Whether the draft was added to in this update, so that what listeners change in answer joins it. */
  #isWarm = false;
  /** The calls of `Transaction` under way, innermost last. */
  readonly #scopes: Draft[] = [];
  readonly #gestures = new Set<{ name: string | undefined }>();
  #isRestoring = false;
  /** The id of the state that was saved. */
  #savedId = 0;
  /** Differs whenever a property does, and so stays the same all through a drag. */
  readonly #outline = new MutableValue("");
  readonly #changes = new MutableValue(undefined);

  constructor({ limit = 100 }: IHistoryOptions = {}) {
    if (!(limit >= 1)) throw new RangeError(`A History cannot keep ${limit} steps. Give a limit of 1 or more.`);
    this.#timeline = new Timeline(Math.floor(limit));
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
    const { Names, Position, limit } = this.#timeline;
    return this.#HasDraft() ? [...Names.slice(0, Position), this.#draft!.name].slice(-limit) : Names;
  }

  /** How many steps are done. Assigning it undoes or redoes as far as that. */
  get Position(): number {
    return Math.min(this.#timeline.Position + +this.#HasDraft(), this.#timeline.limit);
  }

  set Position(position: number) {
    Batch(() => {
      this.#Settle("Position");
      while (this.#timeline.Position > position && this.Undo());
      while (this.#timeline.Position < position && this.Redo());
    });
  }

  /** Whether the state differs from that at the last `MarkSaved`, or else at the start. */
  get IsDirty(): boolean {
    return this.#HasDraft() || this.#timeline.CurrentId !== this.#savedId;
  }

  /** Takes back the last step, and answers whether there was one. If it cannot, it throws, and nothing has changed. */
  Undo(): boolean {
    return this.#Move("Undo");
  }

  /** Does the last undone step again, and answers whether there was one. It throws as `Undo` does. */
  Redo(): boolean {
    return this.#Move("Redo");
  }

  /** Records each change of a value, or of which items a list or dictionary has. Returns a function that stops it. */
  Follow(target: Followable, options?: IFollowOptions): () => void;
  /** Records each change of every mutable value, list and dictionary inside an object, until its result is called. */
  Follow(target: object, options: IFollowOptions & { deep: true }): () => void;
  Follow(target: object, { name, deep }: IFollowOptions = {}): () => void {
    if (!deep && !IsFollowable(target)) {
      throw new TypeError(
        "Follow needs a writable mutable value, list or dictionary, or deep: true for an object that holds some. " +
          "Use Record for anything else.",
      );
    }
    return Untracked(() => this.#watcher.Follow(target, name, !!deep));
  }

  /** Runs `action` as one named step and one batch. If it throws, what was recorded of it is taken back. */
  Transaction<T>(name: string, action: () => T, { mergeKey }: ITransactionOptions = {}): T {
    return this.#Run(() => {
      this.#watcher.LookAround();
      const scope = new Draft();
      let result: T;
      this.#scopes.push(scope);
      try {
        result = action();
        this.#watcher.LookAround();
      } catch (error) {
        this.#watcher.LookAround();
        this.#Restore(() => new Step(scope.entries).TakeBack());
        throw error;
      } finally {
        this.#scopes.pop();
        if (!this.#scopes.length) this.#watcher.StopRecording();
      }
      if (!scope.IsEmpty) this.#Append(scope.entries, name, { mergeKey });
      return result;
    });
  }

  /** Takes back the latest transactions and leaves no trace of them, if they have this `mergeKey`. Answers whether so. */
  Retract(mergeKey: unknown): boolean {
    return this.#Run(() => {
      this.#watcher.LookAround();
      const mark = this.#draft?.StartOf(mergeKey);
      if (mark !== undefined) this.#Cancel(this.#draft!, mark);
      let isFound = mark !== undefined;
      // A `Begin` in between, as for a second key, has made steps of the earlier ones.
      while (!this.#HasDraft() && this.#timeline.EndsWith(mergeKey)) {
        this.#Play(true);
        this.#timeline.DropUndone();
        isFound = true;
      }
      return isFound;
    });
  }

  /**
   * Call it in a transaction, before changing something that is not followed: a mutable value, a binding, any
   * collection, or an object's properties. It looks one level deep, and at what the object's setters may change.
   */
  Record(target: object, { onRestored }: IRecordOptions = {}): void {
    if (!this.#scopes.length) throw new Error("Record was called outside a transaction. Call it in Transaction.");
    Untracked(() => this.#watcher.Record(target, onRestored));
  }

  /** Adds a change that you have made, with your own way to undo and redo it. */
  Add(change: IChange, { name }: IStepOptions = {}): void {
    this.#Run(() => {
      this.#watcher.LookAround();
      this.#Append([{ change }], name);
    });
  }

  /** Starts a step that lasts until it is committed or cancelled, as for a drag. `Undo` and `Redo` commit it. */
  Begin(name?: string): ITransaction {
    const gesture = { name };
    const mark = this.#Run(() => {
      this.#watcher.LookAround();
      if (!this.#gestures.size) this.#Seal();
      this.#gestures.add(gesture);
      return this.#draft?.Mark();
    });
    const End = (isCancelled: boolean): void =>
      this.#Run(() => {
        if (!this.#gestures.has(gesture)) return;
        this.#watcher.LookAround();
        this.#gestures.delete(gesture);
        if (isCancelled && this.#draft) this.#Cancel(this.#draft, mark ?? 0);
      });
    return { Commit: () => End(false), Cancel: () => End(true) };
  }

  /** Makes the present state the one that `IsDirty` compares with. */
  MarkSaved(): void {
    this.#Run(() => {
      // Whoever hears of an undo may save at once.
      if (!this.#isRestoring) this.#Settle("MarkSaved");
      this.#savedId = this.#timeline.CurrentId;
    });
  }

  /** Forgets all steps, and changes no value. */
  Clear(): void {
    this.#Run(() => {
      this.#Settle("Clear");
      this.#timeline.Clear();
    });
  }

  /** Hears each change that is recorded, undone or redone, once per batch. */
  Subscribe(listener: () => void): () => void {
    return this.#changes.Subscribe(listener);
  }

  /** Stops following everything. */
  Dispose(): void {
    this.#watcher.StopFollowing();
  }

  #Move(call: "Undo" | "Redo"): boolean {
    return this.#Run(() => {
      this.#Settle(call);
      return this.#Play(call === "Undo");
    });
  }

  #Play(isUndo: boolean): boolean {
    const timeline = this.#timeline;
    const step = isUndo ? timeline.Back() : timeline.Forward();
    const MoveBack = (): unknown => (isUndo ? timeline.Forward() : timeline.Back());
    if (step) this.#Restore(() => step.Play(isUndo, MoveBack));
    return !!step;
  }

  #Cancel(draft: Draft, mark: number): void {
    const entries = draft.Cut(mark);
    this.#Restore(() => new Step(entries).Play(true, () => entries.forEach((entry) => draft.Add(entry))));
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
    const { Count, Position, CurrentId, NextId, limit } = this.#timeline;
    const [id, count] = hasDraft ? [NextId, Position + 1] : [CurrentId, Count];
    const outline = [id, Math.min(count, limit), this.#savedId].join();
    if (Untracked(() => this.#outline.Is(outline))) return;
    this.#outline.Value = outline;
    this.#changes.NotifyChanged();
  }

  #HasDraft(): boolean {
    Track(this.#outline);
    return !!this.#draft && !this.#draft.IsEmpty;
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
    this.#draft ??= new Draft("", mergeKey);
    const draft = this.#draft;
    if (transaction) draft.StartRun(mergeKey);
    if (draft.IsEmpty) draft.name = [...this.#gestures].find((gesture) => gesture.name)?.name ?? name;
    if (!this.#isWarm) AfterUpdate(() => (this.#isWarm = false));
    this.#isWarm = true;
    return draft;
  }

  #Seal(): void {
    const draft = this.#draft;
    this.#draft = undefined;
    if (draft && !draft.IsEmpty) this.#timeline.Push(draft.name, new Step(draft.entries), draft.OnlyKey);
  }

  /** Ends the step under way. */
  #Settle(call: string): void {
    this.#watcher.LookAround();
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
      Editing(restore);
    } finally {
      this.#watcher.LookAround();
      this.#isRestoring = wasRestoring;
      this.#changes.NotifyChanged();
    }
  }
}
