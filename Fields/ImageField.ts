import { Element, Icon, ImageIcon, WarningIcon } from "../Common";
import { Batch, type Child, type IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { DefineManipulator, DefinePerDocument } from "../Utils";
import { DefineField } from "./Base/DefineField";
import { CreateFilePicker } from "./Base/FilePicker";
import { Dash } from "./Base/Look";
import { Attempt } from "./Base/Properties";
import type { FieldSource, IFieldOptions } from "./Base/Types";
import { checks } from "./Colors/Look";

/** What `ImageField` takes. */
export interface IImageFieldOptions<T = File | null> extends IFieldOptions<T> {
  /** The sorts of file to take, such as `"image/*,.hdr"`. By default, any image that the browser can show. */
  accept?: string;
  /** Shown while there is no image. */
  placeholder?: string;
  /** The width and height of the preview, in pixels. By default 48. */
  previewSize?: number;
}

type Picture = File | string | null;

/** An image file with its preview, from the system's picker, a drop or a paste. Clearing it writes `null`. */
export function ImageField(source: FieldSource<File | null>, options?: IImageFieldOptions): IComponent;
/** The image at a URL, or none for `""`. A file that the user gives is written as a `data:` URL, which a preset can hold. */
export function ImageField(source: FieldSource<string>, options?: IImageFieldOptions<string>): IComponent;
export function ImageField(source: unknown, options?: unknown): IComponent {
  return Body(source as never, options as never);
}

const Unreadable = "{name} cannot be read as an image.";

const Body = /*#__PURE__*/ DefineField<Picture, IImageFieldOptions<Picture>>("ImageField", (field) => {
  /** The file that is being read. A later one takes its place. */
  let reading: File | undefined;
  /** What is known of the image on show: its size, or `null` if it cannot be shown. */
  let seen: { of: Picture; size: string | null } | undefined;
  /** A `data:` URL has no name of its own. */
  let named: { of: Picture; name: string } | undefined;

  const Write = (value: Picture): void =>
    Batch(() => {
      field.Set(value);
      field.Commit();
    });
  const Take = async ([file]: File[]): Promise<void> => {
    const isText = typeof field.Value === "string";
    const { Generation } = field;
    reading = file;
    if (!file) return Write(isText ? "" : null);
    try {
      // A bitmap cannot be made of an SVG, and whoever names the sorts to take may want some that no browser shows.
      const isChecked = !field.Options.accept && !IsSvg(file) && !!globalThis.createImageBitmap;
      if (isChecked) (await createImageBitmap(file)).close();
      named = { of: isText ? await DataUrlOf(file) : file, name: file.name };
    } catch {
      if (reading === file) field.Refuse(field.Translate(Unreadable, { name: file.name }));
      return;
    }
    if (reading === file && Generation === field.Generation) Write(named.of);
  };
  const Rules = ({ accept } = field.Options) => (accept ? { accept } : { accept: "image/*", refusal: Unreadable });
  const picker = CreateFilePicker(field, Rules, Take);
  const Paste = (files: File[]): void => {
    if (files.length) picker.Offer(files);
    else field.Refuse(field.Translate("There is no image on the clipboard."));
  };
  const Preview = (value: File | string): Child => {
    const See = (size: string | null): void => {
      seen = { of: value, size };
      field.Refresh();
    };
    return Element("img", {
      alt: "",
      draggable: false,
      onLoad: ({ currentTarget: image }) =>
        See(IsSvg(value) ? "SVG" : `${image.naturalWidth} × ${image.naturalHeight}`),
      onError: () => See(null),
    }).Manipulate(Shows(value));
  };

  return () => {
    const { placeholder = field.Translate("Choose, drop or paste an image"), previewSize = 48 } = field.Options;
    const value = (!field.IsMixed && field.Value) || null;
    if (seen?.of !== value) seen = undefined;
    const name = value && (named?.of === value ? named.name : NameOf(value) || field.Translate("Image"));
    const size = seen && (seen.size ?? field.Translate("No preview"));
    const picture = Element(
      "div",
      { class: look, style: { "--size": `${previewSize}px` } },
      !value ? Icon(ImageIcon) : seen?.size === null ? Icon(WarningIcon) : Preview(value),
    );
    const detail = size && Element("small", { class: detailLook }, size);
    const control = picker.Render(field.IsMixed ? Dash : (name ?? ""), placeholder, picture, detail);
    return field.Row(control.Manipulate(field.IsEditable && OnPaste(Paste)));
  };
});

/** A drawing has no size in pixels, and a browser makes one up. */
const IsSvg = (value: File | string): boolean =>
  /^(data:)?image\/svg|\.svg($|[?#])/i.test(typeof value === "string" ? value : value.type);

/** The name of a file, or the last part of a URL's path. */
function NameOf(value: File | string): string | undefined {
  if (typeof value !== "string") return value.name;
  return /^(data|blob):/i.test(value) ? undefined : value.split(/[?#]/)[0]!.split("/").pop();
}

const DataUrlOf = (file: File): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = reject;
    reader.readAsDataURL(file);
  });

/** Gives an `img` its source. A file has an object URL for as long as it is shown, and no longer. */
const Shows = /*#__PURE__*/ DefineManipulator<[File | string], HTMLImageElement>((image, latest) => {
  let shown: File | string | undefined;
  let own: string | undefined;
  const Dispose = (): void => {
    if (own) URL.revokeObjectURL(own);
  };
  const Update = (): void => {
    if (shown === latest()[0]) return;
    Dispose();
    [shown] = latest();
    // A test's DOM may have no object URLs, and bad data may be no file.
    own = typeof shown === "string" ? undefined : Attempt(() => URL.createObjectURL(shown as File));
    image.src = own ?? (typeof shown === "string" ? shown : "");
  };
  Update();
  return { Update, Dispose };
});

/** Hears a paste while the focus is in an element. Where that takes no text, some browsers send it to the body. */
const OnPaste = /*#__PURE__*/ DefinePerDocument<[(files: File[]) => void]>((element, latest, scope) => {
  const Hear = (event: ClipboardEvent): void => {
    if (!element.contains((element.getRootNode() as Document).activeElement)) return;
    event.preventDefault();
    event.stopPropagation();
    latest()[0]([...(event.clipboardData?.files ?? [])]);
  };
  scope.On(element.ownerDocument, "paste", Hear, { capture: true });
});

const look = BaseSheet({
  flex: "none",
  display: "grid",
  gridTemplate: "100%/100%",
  placeItems: "center",
  aspectRatio: "1",
  // In a narrow panel it leaves the name and the Clear button their room.
  width: "min(var(--side),50%)",
  margin: "0 0 0 -6px",
  overflow: "hidden",
  borderRadius: `calc(${Theme.Radius} - 1px)`,
  "--side": "calc(var(--size) - 2px)",
  "&:dir(rtl)": { margin: "0 -6px 0 0" },
  // A table's row has a fixed height.
  "[role=gridcell] &": { "--side": `calc(${Theme.RowHeight} - 2px)` },
  // With no image, the words have the room, and may take several lines of it.
  "[data-empty=true]>&": { width: "auto", aspectRatio: "auto", height: "min(var(--side),46px)", margin: 0 },
  "[data-empty=true]:not([role=gridcell] *)>&+span": { whiteSpace: "normal" },
  "&>img": { width: "100%", height: "100%", minHeight: 0, objectFit: "contain", background: checks },
});

const detailLook = BaseSheet({
  display: "block",
  overflow: "hidden",
  textOverflow: "ellipsis",
  color: Theme.Muted,
  font: "inherit",
  "[role=gridcell] &": { display: "none" },
});
