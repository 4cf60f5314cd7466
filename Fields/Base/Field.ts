import { Batch, IsMutableValue, MutableValue, Untracked, type Child, type IComponent } from "../../Runtime";
import { PendingEdits, type Translate } from "../../Utils";
import { BoundOf, type IBound } from "./Bound";
import { TakeChanges, type Components } from "./CopyWith";
import { refusing } from "./Edits";
import { DescribedBy, Label, Row } from "./Row";
import type {
  FieldSource,
  IControlledSource,
  IControlProps,
  IField,
  IFieldOptions,
  ISeveralValues,
  IUncontrolledSource,
} from "./Types";

interface IGesture<T> {
  /** The value from before it. */
  readonly first: T;
  readonly wasMixed: boolean;
  /** What it last wrote. One that only delegates has written nothing. */
  last?: { value: T };
  /** The components that it has changed in place, as they were before it. */
  firstComponents?: Components;
}

/** What all fields share: the source, validation, and the gesture under way. */
export class Field<T, TOptions extends IFieldOptions<T, unknown>> implements IField<T, TOptions> {
  Error: string | undefined;
  Generation = 0;
  #source: FieldSource<T>;
  /** The value of a source that has no `Value`. For a controlled one, each render overwrites what was offered. */
  #held: T;
  #gesture?: IGesture<T>;
  #finish?: () => void;
  #written?: (value: T, old: T) => void;
  #valueAtError?: T;
  readonly #id: string;
  #label?: { text: string; hint: string | undefined; shown: IComponent };
  #isGone = false;
  readonly #renders = new MutableValue(0);

  constructor(
    source: FieldSource<T>,
    public Options: TOptions,
    public Translate: Translate,
    id: string,
  ) {
    this.#id = id;
    this.#source = source;
    this.#held = "value" in source ? source.value : (source as IUncontrolledSource<T>).initialValue;
  }

  get Value(): T {
    const source = this.#source;
    const bound = this.#Bound();
    return bound ? bound.Read() : "Value" in source ? source.Value : this.#held;
  }

  get IsMixed(): boolean {
    const { mixed } = this.Options;
    return !this.#gesture?.last && !!mixed && (mixed === true || Object.values(mixed).includes(true));
  }

  get Several(): ISeveralValues<T> | undefined {
    return (this.#source as IControlledSource<T>).several;
  }

  get Gesture(): object | undefined {
    return this.#gesture;
  }

  get IsEditable(): boolean {
    return !this.#isGone && !this.Options.disabled && !this.Options.readOnly;
  }

  Set(value: T, written?: (value: T, old: T) => void): boolean {
    return Batch(() => {
      this.Refresh();
      if (!this.IsEditable) return false;
      const bound = this.#Bound();
      const changes = TakeChanges(value);
      if (bound) value = bound.Storable(value);
      const isChange = this.IsMixed || !Object.is(value, this.Value);
      this.Refuse((isChange && this.Options.validate?.(value)) || undefined);
      this.#written = written;
      if (isChange && !this.Error) this.#Write(value, bound?.ChangesInPlace(value, changes));
      return !this.Error;
    });
  }

  Delegate(change: () => unknown): void {
    if (!this.IsEditable) return;
    Batch(() => {
      this.Refuse();
      this.Refresh();
      this.#Begin();
      change();
    });
  }

  Refuse(message?: string): void {
    if (message) this.#valueAtError = this.Value;
    if (message === this.Error) return;
    this.Error = message;
    this.Refresh();
  }

  Defer(finish: () => void): void {
    if (this.#finish && this.#finish !== finish) this.Commit();
    this.#finish = finish;
    PendingEdits.add(this);
  }

  Commit(): void {
    Batch(() => {
      const finish = this.#finish;
      this.#finish = undefined;
      PendingEdits.delete(this);
      finish?.();
      const gesture = this.#gesture;
      this.#gesture = undefined;
      if (finish || gesture) this.Refresh();
      if (gesture) this.Options.onCommit?.(gesture.last ? gesture.last.value : this.Value);
    });
  }

  Cancel(): boolean {
    const gesture = this.#gesture;
    if (!gesture && !this.#finish && !this.Error) return false;
    Batch(() => {
      this.#Forget();
      // One value cannot bring back several that differed.
      if (gesture?.last && !gesture.wasMixed) this.#WriteBack(gesture);
      try {
        if (gesture) this.Options.onCancel?.();
      } finally {
        this.Commit();
      }
    });
    return true;
  }

  Refresh(): void {
    this.#renders.NotifyChanged();
  }

  ControlProps(): IControlProps {
    return {
      "data-control": "",
      "aria-label": this.Options.label,
      "aria-invalid": this.Error ? true : undefined,
      "aria-describedby": DescribedBy(this, this.#id),
      disabled: !!this.Options.disabled,
    };
  }

  Row(content: Child, decorateLabel = (label: IComponent) => label): IComponent {
    const { label, hideLabel, hint } = this.Options;
    const text = !hideLabel && label;
    // The very same description is skipped.
    if (!text) this.#label = undefined;
    else if (text !== this.#label?.text || hint !== this.#label.hint)
      this.#label = { text, hint, shown: Label(text, hint) };
    const row = Row(this, this.#id, content, this.#label && decorateLabel(this.#label.shown));
    const polling = this.#Bound()?.WhileSeen;
    return polling ? row.Manipulate(polling) : row;
  }

  /** Takes the arguments of a render, and runs it. */
  Render(source: FieldSource<T>, options: TOptions, translate: Translate, render: () => IComponent): IComponent {
    // Other sources are made anew in each render, so their identity says nothing.
    const isAnother = source !== this.#source && IsMutableValue(source);
    if (isAnother || (this.IsEditable && (options.disabled || options.readOnly))) {
      Untracked(() => this.Commit());
      this.#Forget();
    }
    this.#source = source;
    this.Options = options;
    this.Translate = translate;
    if ("value" in source) this.#held = source.value;
    // A message is about one value. An object may be a fresh copy of the same one.
    if (this.Error && typeof this.Value !== "object" && !Object.is(this.Value, this.#valueAtError)) this.Refuse();
    const shown = render();
    // Read last, so that a `Refresh` during the render does not cause another.
    void this.#renders.Value;
    return shown;
  }

  Dispose(): void {
    this.Commit();
    this.#isGone = true;
    refusing.delete(this);
  }

  #Bound(): IBound<T> | undefined {
    return BoundOf(this.#source);
  }

  #Begin(): IGesture<T> {
    this.#gesture ??= { first: this.Value, wasMixed: this.IsMixed };
    return this.#gesture;
  }

  #WriteBack({ first, firstComponents }: IGesture<T>): void {
    if (firstComponents || !Object.is(first, this.Value)) this.#Write(first, firstComponents);
  }

  /** With `changes`, it makes those to the source's present value, in place of assigning `value`. */
  #Write(value: T, changes?: Components): void {
    const source = this.#source;
    const gesture = this.#Begin();
    const last = { value };
    gesture.last = last;
    let old: T | Components = this.Value;
    this.#held = value;
    if (changes) {
      old = this.#Bound()!.WriteInPlace(changes);
      gesture.firstComponents = { ...old, ...gesture.firstComponents };
    } else if ("Value" in source) source.Value = value;
    else source.onValueChanged?.(value);
    // A setter may have corrected it.
    if ("Value" in source) last.value = this.Value;
    this.#written?.(changes ? last.value : value, old as T);
    // One object may serve as both the source and the options.
    const { onValueChanged } = this.Options;
    if ("Value" in source || onValueChanged !== source.onValueChanged) onValueChanged?.(last.value);
  }

  #Forget(): void {
    this.Generation++;
    this.#finish = this.Error = undefined;
    this.Refresh();
  }
}
