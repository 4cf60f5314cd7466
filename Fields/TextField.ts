import type { Condition } from "../Runtime";
import { BaseSheet } from "../Styling";
import { DefineField } from "./Base/DefineField";
import { CreateEntry } from "./Base/Entry";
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
}

/** A text box. It writes at each input, unless it is `delayed`. */
export const TextField = /*#__PURE__*/ DefineField<string, ITextFieldOptions>("TextField", (field) => {
  const entry = CreateEntry(field, {
    format: () => (field.IsMixed ? undefined : String(field.Value ?? "")),
    accept: (text) => field.Set(text),
    isLive: () => !field.Options.delayed,
  });
  return () => {
    const { placeholder, multiline, rows = 3, password, maxLength: maxlength } = field.Options;
    return field.Row(
      multiline && !password
        ? entry.Render({ placeholder, maxlength, rows }, "textarea").WithClasses(area)
        : entry.Render({ placeholder, maxlength, type: password ? "password" : "text" }),
    );
  };
});

const area = BaseSheet({ height: "auto", paddingBlock: 3, resize: "vertical" });
