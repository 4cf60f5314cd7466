import { Element, Icon, UploadIcon } from "../Common";
import type { IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { ClearButton } from "./Base/Clear";
import { DefineField } from "./Base/DefineField";
import { Description } from "./Base/Description";
import { Dash, focusRing, InputClass } from "./Base/Look";
import { Stacked } from "./Base/Stacked";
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
    let isOver = false;

    const Take = (files: File[]): void => {
      const { accept, multiple } = field.Options;
      const wrong = accept && files.find((file) => !IsAccepted(file, accept));
      if (wrong) field.Refuse(field.Translate("{name} is not one of {accept}.", { name: wrong.name, accept }));
      else if (files.length > 1 && !multiple) field.Refuse(field.Translate("Choose one file only."));
      else field.Set(multiple ? files : (files[0] ?? null));
      field.Commit();
    };
    const onChange = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
      const files = [...input.files!];
      // Or else picking the same file again would go unheard.
      input.value = "";
      if (files.length) Take(files);
    };
    const OnDrag = (event: DragEvent): void => {
      const { type, dataTransfer } = event;
      if (!dataTransfer?.types.includes("Files")) return;
      // Also when read-only: the browser would leave the page to show the file.
      event.preventDefault();
      const wasOver = isOver;
      isOver = type === "dragover" && field.IsEditable;
      if (isOver !== wasOver) field.Refresh();
      if (type === "dragover") dataTransfer.dropEffect = isOver ? "copy" : "none";
      if (type === "drop" && field.IsEditable && dataTransfer.files.length) Take([...dataTransfer.files]);
    };

    return () => {
      const { accept, multiple, placeholder = field.Translate("Choose or drop a file") } = field.Options;
      const names = field.IsMixed
        ? Dash
        : [field.Value ?? []]
            .flat()
            .map(({ name }) => name)
            .join(", ");
      return field.Row(
        Stacked(
          Element("input", {
            type: "file",
            class: input,
            accept,
            multiple,
            title: names || placeholder,
            ...field.ControlProps(),
            ...Description(field, names),
            // A file input is a button, which cannot be said to be read-only.
            "aria-disabled": field.Options.readOnly ? true : undefined,
            onChange,
            onClick: (event) => field.IsEditable || event.preventDefault(),
            onDragOver: OnDrag,
            onDragLeave: OnDrag,
            onDrop: OnDrag,
          }),
          Element(
            "div",
            { class: face, "aria-hidden": true, "data-empty": !names, "data-over": isOver },
            Icon(UploadIcon),
            Element("span", names || placeholder),
          ),
          field.IsEditable && !!names && ClearButton(field.Translate("Clear"), () => Take([])),
        ),
      );
    };
  },
);

function IsAccepted({ name, type }: File, accept: string): boolean {
  return accept
    .toLowerCase()
    .split(",")
    .map((pattern) => pattern.trim())
    .some((pattern) => {
      if (pattern.startsWith(".")) return name.toLowerCase().endsWith(pattern);
      return pattern.endsWith("*") ? type.startsWith(pattern.replace(/\*.*/, "")) : !!pattern && type === pattern;
    });
}

/** The native input lies unseen over its face, and takes the clicks, keys and drops. */
const input = BaseSheet({
  width: "100%",
  height: Theme.RowHeight,
  opacity: 0,
  "&,&::file-selector-button": { cursor: "pointer" },
});

const face = `${InputClass} ${BaseSheet({
  display: "flex",
  alignItems: "center",
  gap: 6,
  paddingInlineEnd: Theme.RowHeight,
  "&>span": { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  "&[data-empty=true]": { paddingInlineEnd: 6, borderStyle: "dashed", color: Theme.Muted },
  ":hover+&": { borderColor: Theme.Muted },
  ":focus-visible+&": focusRing,
  ":disabled+&": { borderColor: Theme.Border, background: "none", color: Theme.Muted },
  "[aria-invalid]+&": { borderColor: Theme.Error, outlineColor: Theme.Error },
  "&[data-over=true]": { ...focusRing, background: Theme.Selection },
})}`;
