import { Icon, UploadIcon } from "../Common";
import type { IComponent } from "../Runtime";
import { DefineField } from "./Base/DefineField";
import { CreateFilePicker } from "./Base/FilePicker";
import { Dash } from "./Base/Look";
import type { FieldSource, IFieldOptions } from "./Base/Types";

export interface IFileFieldOptions<T = File | null> extends IFieldOptions<T> {
  /** The sorts of file to take, as for a native input: `".json,image/*"`. It also holds for a drop. */
  accept?: string;
  /** Shown while there is no file. */
  placeholder?: string;
}

/** A file, chosen in the system's picker or dropped on the field. Clearing it writes `null`. */
export function FileField(
  source: FieldSource<File | null>,
  options?: IFileFieldOptions & { multiple?: false },
): IComponent;
/** Several files, chosen in the system's picker or dropped on the field. */
export function FileField(
  source: FieldSource<File[]>,
  options: IFileFieldOptions<File[]> & { multiple: true },
): IComponent;
export function FileField(source: unknown, options?: unknown): IComponent {
  return Body(source as never, options as never);
}

type Files = File | File[] | null;

const Body = /*#__PURE__*/ DefineField<Files, IFileFieldOptions<Files> & { multiple?: boolean }>(
  "FileField",
  (field) => {
    const picker = CreateFilePicker(
      field,
      () => field.Options,
      (files) => field.Set(field.Options.multiple ? files : (files[0] ?? null)),
    );
    return () => {
      const { placeholder = field.Translate("Choose or drop a file") } = field.Options;
      const names = [field.Value ?? []].flat().map(({ name }) => name);
      return field.Row(picker.Render(field.IsMixed ? Dash : names.join(", "), placeholder, Icon(UploadIcon)));
    };
  },
);
