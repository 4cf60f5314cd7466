import { Element } from "../../Common";
import { TextField } from "../../Fields";
import { OnDestroy, RememberRef, WithState, type Child, type IComponent } from "../../Runtime";
import type { ITransaction } from "../History/Types";
import { IsColor, Leaf, LeafOptions } from "../Inspector/Leaves";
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
  // Keys write one choice, or one box of a vector, after another. All of that is one gesture. A picker has its own.
  const takesKeys = kind === "choice" || (kind === "parts" && !IsColor(row.sort));
  const Body = (): Child => {
    const writing = UseWriting();
    const own = writing.WriterFor(row);
    const step = RememberRef<ITransaction | undefined>(undefined);
    const writer: IWriter = {
      ...own,
      Write(edit) {
        if (isCancelled?.()) return;
        // A history would begin a step at each key.
        if (takesKeys) step.Value ??= row.session.history.Begin();
        own.Write(edit);
      },
      Commit: () => takesKeys || kind === "number" || isCancelled?.() || own.Commit(),
    };
    OnDestroy(() => {
      if (isCancelled?.()) own.Cancel();
      step.Value?.Commit();
    });
    return [Field(writer), !!writing.failure && Element("div", { role: "alert" }, writing.failure)];
  };

  const Field = (writer: IWriter): Child => {
    if (kind !== "text") return Leaf(row, writer, { hideLabel: true });
    const options = { ...LeafOptions(row, writer), hideLabel: true };
    const validate = (next: string): string | undefined => {
      try {
        text.Read(next);
        return undefined;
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
