import type { Child, Condition, IComponent, IValueSource } from "../../Runtime";
import type { Translate } from "../../Utils";

export type { IValueSource };

/** The caller decides. A change that it does not take is undone on screen. */
export interface IControlledSource<T> {
  value: T;
  onValueChanged: (value: T) => unknown;
  /** Where `value` is the first of several. A field that edits a part of a value can then leave each the rest. */
  several?: ISeveralValues<T>;
}

/** The values of several objects that one field stands for. */
export interface ISeveralValues<T> {
  readonly Values: readonly T[];
  /** Gives each object what `edit` makes of its value. */
  Edit(edit: (value: T, index: number) => T): unknown;
}

/** The field holds the value. */
export interface IUncontrolledSource<T> {
  initialValue: T;
  onValueChanged?: (value: T) => unknown;
}

/** Where a field reads and writes its value. */
export type FieldSource<T> = IValueSource<T> | IControlledSource<T> | IUncontrolledSource<T>;

/** What every field takes. */
export interface IFieldOptions<T, TMixed = Condition> {
  /** Shown beside the control, and its accessible name. */
  label?: string;
  /** Keeps the label as the accessible name only, and gives the control the whole row. */
  hideLabel?: Condition;
  /** Says more about the value: a tooltip on the row, and the accessible description of the control. */
  hint?: string;
  disabled?: Condition;
  /** The value can be focused and copied, but not changed. */
  readOnly?: Condition;
  /** The field stands for several values that differ. It shows a dash, and any entry counts as a change. */
  mixed?: TMixed;
  /** Takes the focus when the field appears, and whenever this turns true. */
  focused?: Condition;
  /** Returns a message to refuse a value. */
  validate?: (value: T) => string | false | null | undefined | void;
  /** Hears each write, whatever the source, also the one by which Escape brings the value back. */
  onValueChanged?: (value: T) => unknown;
  /** Hears Escape or a cancelled pointer end a gesture that had changed anything: after any write, before `onCommit`. */
  onCancel?: () => unknown;
  /** Called once at the end of each gesture that wrote anything, with the value that it left. */
  onCommit?: (value: T) => unknown;
}

/** The attributes that name a control and tell its state. */
export interface IControlProps {
  "data-control": "";
  "aria-label": string | undefined;
  "aria-invalid": true | undefined;
  "aria-describedby": string | undefined;
  disabled: boolean;
}

/** One field on screen, as its control sees it. A gesture is any number of `Set`, then `Commit` or `Cancel`. */
export interface IField<T, TOptions = IFieldOptions<T>> {
  /** The value now. Reading it in the render function follows a tracked source. */
  readonly Value: T;
  /** The options of the latest render. */
  readonly Options: TOptions;
  /** Whether to show a dash in place of the value. */
  readonly IsMixed: boolean;
  /** All the values, if its source stands for several. Edit them inside `Delegate`. */
  readonly Several: ISeveralValues<T> | undefined;
  /** Whether it is neither disabled nor read-only. */
  readonly IsEditable: boolean;
  /** The message on show. */
  readonly Error: string | undefined;
  /** Goes up whenever unfinished input should be forgotten: at `Cancel`, and when the source becomes another. */
  readonly Generation: number;
  /** Stands for the gesture under way, from its first change to its end. */
  readonly Gesture: object | undefined;
  readonly Translate: Translate;
  /**
   * Validates a value and writes it, if it differs. Returns false if it was refused.
   * `written` hears this write, and the one by which `Cancel` takes it back.
   */
  Set(value: T, written?: (value: T, old: T) => void): boolean;
  /** Runs a change that is made elsewhere, as by `onAdjust`, as a part of the gesture. The field stays mixed. */
  Delegate(change: () => unknown): void;
  /** Shows a message in place of a write, as for text that does not parse. With none, takes the message away. */
  Refuse(message?: string): void;
  /** Has `finish` run when the gesture is committed, also by the field's removal or a change of its source. */
  Defer(finish: () => void): void;
  /** Ends the gesture. */
  Commit(): void;
  /** Ends the gesture, and brings back the value from before it. Returns whether there was anything to undo. */
  Cancel(): boolean;
  /** Renders the field again. */
  Refresh(): void;
  /** Spread these into the props of the control: one native input, or a `fieldset` around several. */
  ControlProps(): IControlProps;
  /** The field's top element: its label, `content` and its message. */
  Row(content: Child, decorateLabel?: (label: IComponent) => IComponent): IComponent;
}
