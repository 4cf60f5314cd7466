import type { Condition } from "../Runtime";
import { BaseSheet } from "../Styling";
import { DefineField } from "./Base/DefineField";
import { Description } from "./Base/Description";
import { CreateEntry, type IEntry } from "./Base/Entry";
import { Cell } from "./Base/Row";
import type { IFieldOptions } from "./Base/Types";

export interface ITextFieldOptions extends IFieldOptions<string> {
  placeholder?: string;
  /** A `textarea`, in which Enter starts a line and Ctrl+Enter commits. */
  multiline?: Condition;
  /** The height of a multiline field, in lines. By default 3. */
  rows?: number;
  /** Hides the text. It wins over `multiline`. */
  password?: Condition;
  /** Writes on Enter or blur, not at each input. */
  delayed?: Condition;
  maxLength?: number;
  /** What it asks for, such as `"email"`, so that a browser or password manager can fill it in. By default `"off"`. */
  autocomplete?: string;
  /**
   * Hears the user leave the edit, changed or not, as a rename box must: by Enter, Escape or blur, after `onCommit`.
   * It is cancelled by Escape, or by leaving refused text behind.
   */
  onFinish?: (isCancelled: boolean) => unknown;
}

/** A text box. It writes at each input, unless it is `delayed`. */
export const TextField = /*#__PURE__*/ DefineField<string, ITextFieldOptions>("TextField", (field) => {
  // The blur that follows Enter or Escape is no second finish.
  let isFinished = false;
  const Finish = (isCancelled: boolean): void => {
    if (!isFinished) field.Options.onFinish?.(isCancelled);
    isFinished = entry.IsFocused;
  };
  const entry: IEntry = CreateEntry(field, {
    format: () => (field.IsMixed ? undefined : String(field.Value ?? "")),
    accept: (text) => field.Set(text),
    isLive: () => !field.Options.delayed,
    onEnd: Finish,
    onKeyDown(event) {
      if (event.key !== "Escape" || !field.Options.onFinish || isFinished) return;
      event.preventDefault();
      event.stopPropagation();
      field.Cancel();
      Finish(true);
    },
  });
  return () => {
    const { placeholder, multiline, rows = 3, password, maxLength: maxlength, autocomplete = "off" } = field.Options;
    const props = { placeholder, maxlength, autocomplete, ...Description(field) };
    const row = field.Row(
      multiline && !password
        ? entry.Render({ ...props, rows }, "textarea").WithClasses(area)
        : Cell(entry.Render({ ...props, type: password ? "password" : "text" })),
    );
    if (entry.Draft !== undefined) isFinished = false;
    return row;
  };
});

const area = BaseSheet({ height: "auto", paddingBlock: 3, resize: "vertical" });
