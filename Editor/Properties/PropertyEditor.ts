import { Element } from "../../Common";
import { TextField } from "../../Fields";
import { OnDestroy, WithState, type Child, type IComponent } from "../../Runtime";
import { Leaf, LeafOptions } from "../Inspector/Leaves";
import type { EditCell } from "../Inspector/Session";
import type { IRow } from "../Inspector/Sorts";
import { UseWriting, type IWriter } from "../Inspector/Writer";
import { MessageOf } from "../Objects/Keys";
import type { IOpenProperty, IPropertyEditorOptions } from "./Types";

/** A value as text, and the edit for another text, which throws to refuse it. */
interface IText {
  readonly value: string;
  Read(text: string): EditCell | undefined;
}

/** The field of one property. An empty one has no value to tell its field, and so is typed as text. */
export function PropertyEditor(
  given: IRow,
  kind: IOpenProperty["Kind"],
  text: IText,
  { label, multiline, isCancelled }: IPropertyEditorOptions,
): IComponent {
  const row = { ...given, label };
  const Body = (): Child => {
    const writing = UseWriting();
    const own = writing.WriterFor(row);
    const writer: IWriter = {
      ...own,
      Write: (edit) => isCancelled?.() || own.Write(edit),
      // Arrow keys step through numbers and choices, and all of that is one gesture. A picker has its own.
      Commit: () => kind === "number" || kind === "choice" || isCancelled?.() || own.Commit(),
    };
    OnDestroy(() => isCancelled?.() && own.Cancel());
    return [Field(writer), !!writing.failure && Element("div", { role: "alert" }, writing.failure)];
  };

  const Field = (writer: IWriter): Child => {
    if (kind !== "text") return Leaf(row, writer, { hideLabel: true });
    const options = { ...LeafOptions(row, writer), hideLabel: true };
    const validate = (next: string): string | undefined => {
      try {
        return void text.Read(next);
      } catch (error) {
        return MessageOf(error);
      }
    };
    const onValueChanged = (next: string): void => {
      const edit = text.Read(next);
      if (edit) writer.Write(edit);
    };
    // An input would drop the line breaks.
    const hasLines = multiline || options.multiline || /[\r\n]/.test(text.value);
    return TextField(
      { value: text.value, onValueChanged },
      { ...options, validate, delayed: true, multiline: hasLines },
    );
  };
  return WithState(Body, { name: "PropertyEditor" });
}
