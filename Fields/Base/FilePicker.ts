import { Element } from "../../Common";
import type { Child, IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { IsShortcut } from "../../Utils";
import { ClearButton } from "./Clear";
import { Description } from "./Description";
import { focusRing, InputClass } from "./Look";
import { Stacked } from "./Stacked";
import type { IField } from "./Types";

/** Which files a picker takes. */
interface IFileRules {
  accept?: string;
  multiple?: boolean;
  /** What to say of a file that `accept` does not allow, before it is translated. */
  refusal?: string;
}

interface IFilePicker {
  /** Hands files on, or refuses them with a message. */
  Offer(files: File[]): void;
  /** The control. `names` says what it holds, and is empty for nothing. `picture` goes before the text. */
  Render(names: string, placeholder: string, picture: Child, detail?: Child): IComponent;
}

/** A control that gets files from the system's picker and from drops. `take` hears those that fit, and none for Clear. */
export function CreateFilePicker<T>(
  field: IField<T>,
  rules: () => IFileRules,
  take: (files: File[]) => unknown,
): IFilePicker {
  let isOver = false;

  const Offer = (files: File[]): void => {
    const { accept, multiple, refusal = "{name} is not one of {accept}." } = rules();
    const wrong = accept && files.find((file) => !IsAccepted(file, accept));
    if (wrong) field.Refuse(field.Translate(refusal, { name: wrong.name, accept }));
    else if (files.length > 1 && !multiple) field.Refuse(field.Translate("Choose one file only."));
    else take(files);
    field.Commit();
  };
  const onChange = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    const files = [...input.files!];
    // Or else picking the same file again would go unheard.
    input.value = "";
    if (files.length) Offer(files);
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
    if (type !== "drop" || !field.IsEditable || !dataTransfer.files.length) return;
    // The keys that undo it go to where the focus is.
    (event.currentTarget as HTMLElement).focus();
    Offer([...dataTransfer.files]);
  };
  const ClearOnDelete = (event: KeyboardEvent): void => {
    if (!IsShortcut(event, "Delete") && !IsShortcut(event, "Backspace")) return;
    event.preventDefault();
    Offer([]);
  };

  const Render: IFilePicker["Render"] = (names, placeholder, picture, detail) => {
    const { accept, multiple } = rules();
    return Stacked(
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
        onKeyDown: field.IsEditable && !!names && ClearOnDelete,
        onClick: (event) => field.IsEditable || event.preventDefault(),
        onDragOver: OnDrag,
        onDragLeave: OnDrag,
        onDrop: OnDrag,
      }),
      Element(
        "div",
        { class: face, "aria-hidden": true, "data-empty": !names, "data-over": isOver },
        picture,
        Element("span", names || placeholder, detail),
      ),
      field.IsEditable && !!names && ClearButton(field.Translate("Clear"), () => Offer([])),
    );
  };
  return { Offer, Render };
}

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
  height: "100%",
  minHeight: Theme.RowHeight,
  opacity: 0,
  "&,&::file-selector-button": { cursor: "pointer" },
});

const face = `${InputClass} ${BaseSheet({
  display: "flex",
  height: "auto",
  minHeight: Theme.RowHeight,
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
