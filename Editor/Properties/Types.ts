import type { Child, IManipulator } from "../../Runtime";
import type { History } from "../History/History";
import type { IDrawer } from "../Inspector/Drawers";
import type { IInspectorChange } from "../Inspector/Session";

export interface IPropertiesOptions<T> {
  /** Records each edit as one step. In a `ShowPanel`, by default the panel's. */
  history?: History;
  /** Drawers for types of your own. They come before those of `ProvideDrawers`. */
  drawers?: readonly IDrawer[];
  /** Hears each write, and its undo and redo. */
  onValueChanged?: (change: IInspectorChange<T>) => unknown;
}

/** Reads and writes single properties by an inspector's rules, for a view of your own. */
export interface IProperties<T> {
  /** Looks at a property as it is now. */
  Open(object: T, key: string, schema: object, options?: IOpenPropertyOptions<T>): IOpenProperty;
  /** Makes edits as one step. If a setter throws, nothing has changed, and it throws what `explain` makes of that. */
  Apply(name: string, edits: readonly IPropertyEdit[], explain: (error: unknown, index: number) => unknown): void;
  /** Runs an action as one step, with all that it applies. It calls `record` before it changes anything else. */
  Step(name: string, action: (record: (target: object) => void) => void): void;
  /** Gives an element the shortcuts of the history, if there is one. */
  readonly Shortcuts: IManipulator | undefined;
}

/** What a view can say of a property beside its schema. */
export interface IOpenPropertyOptions<T> {
  /** Gives a value of the kind that it may hold, for when it is empty. */
  like?(): unknown;
  /** The text that is shown for a value that is not empty. With `parse`, that is also what is edited and copied. */
  format?(value: unknown, object: T): string;
  /** Reads any text that is typed or pasted, and `""` to empty it. It throws to refuse. */
  parse?(text: string, object: T): unknown;
}

/** One property of one object, at the time that it was opened. */
export interface IOpenProperty {
  /** `"parts"` is a colour or a vector. `"drawn"` has a drawer of the app's. `"other"` has no field, or is not there. */
  readonly Kind: "text" | "number" | "boolean" | "choice" | "parts" | "drawn" | "other";
  readonly IsEditable: boolean;
  /** The value as a field shows it at rest. */
  readonly Text: string;
  /** Its CSS colour, if it is one. */
  readonly Color: string | undefined;
  Copy(): IPropertyCopy;
  /** The edit that gives it the value of a copy or a text, or nothing if it has that. It throws to refuse. */
  Paste(copy: IPropertyCopy): IPropertyEdit | undefined;
  /** The edit that empties it, or nothing if it is empty or cannot be. */
  Clear(): IPropertyEdit | undefined;
  /** The field that edits it, with no visible label. Text is written on Enter or blur. */
  Field(options: IPropertyEditorOptions): Child;
}

/** A value on its way through the clipboard. */
export interface IPropertyCopy {
  /** With all of its digits, and no unit. */
  readonly Text: string;
  /** What a text would lose, for a property of the same kind. */
  readonly Data?: string;
}

/** A write that has been checked, for `Apply`. */
export interface IPropertyEdit {
  /** @internal */
  readonly parts: unknown;
}

export interface IPropertyEditorOptions {
  /** The accessible name, and that of the step. */
  label: string;
  /** Whether text gets a box of several lines, whatever the schema says. */
  multiline?: boolean;
  /** Once this holds, the field writes no more, and its unfinished gesture is taken back when it goes. */
  isCancelled?: () => boolean;
}
