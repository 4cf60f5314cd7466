import { FormatColor, ParseColor, type ColorValue } from "../../Fields";
import type { Child } from "../../Runtime";
import { CanEdit, IsColor } from "../Inspector/Leaves";
import { HasNumberBoxes } from "../Inspector/Numbers";
import type { EditCell, IProperty, ISession } from "../Inspector/Session";
import { IsContainer, RowOf, SortOf, type IRow } from "../Inspector/Sorts";
import { Become, SetValue } from "../Inspector/Writing";
import { PropertyCell, RootCell, type ICell, type Recorder } from "../Objects/Cells";
import { Copy } from "../Objects/Copy";
import { IsPlain, type Properties } from "../Objects/Keys";
import { MergeSchemas, SchemaOfKey, type IAnySchema } from "../Objects/Schema";
import { TypeOf } from "../Objects/Types";
import { BlankEdit, CopyOf, PasteEdit, ShownTextOf } from "./Copies";
import { PropertyEditor } from "./PropertyEditor";
import type {
  IOpenProperty,
  IOpenPropertyOptions,
  IPropertyCopy,
  IPropertyEdit,
  IPropertyEditorOptions,
} from "./Types";

/** A property that a plain object or an array may lack, and then gains by a write. */
class OptionalCell extends PropertyCell {
  override Record(record: Recorder): void {
    if (this.key in this.Container) super.Record(record);
    else record(this.Container);
  }

  protected override CanWrite(owner: Properties): boolean {
    if (this.key in owner) return super.CanWrite(owner);
    return (IsPlain(owner) || Array.isArray(owner)) && Object.isExtensible(owner);
  }
}

export class OpenProperty implements IOpenProperty {
  readonly Kind: IOpenProperty["Kind"];
  readonly #row: IRow;
  /** The row that it would have with no drawer, which says what its text is. */
  readonly #plain: IRow;
  readonly #options: IOpenPropertyOptions<unknown>;
  readonly #isShown: boolean;
  readonly #isEmpty: boolean;

  constructor(session: ISession, key: string, given: IAnySchema, options: IOpenPropertyOptions<unknown> = {}) {
    const owner = session.objects[0] as Properties;
    const schema = MergeSchemas(SchemaOfKey(TypeOf(owner).schema, key), given);
    this.#options = options;
    this.#isShown = !schema.showIf || !!schema.showIf(owner);
    const property: IProperty = {
      session,
      cells: [new OptionalCell(owner, key, RootCell(owner))],
      path: [key],
      label: key,
      schema,
      isReadOnly: !!schema.readOnly || !this.#isShown,
      ancestors: [],
      mayOpen: false,
      search: [],
    };
    let row = RowOf(property);
    // Among other texts, one that looks like a colour is a text too.
    if (row.sort === "color" && SortOf(options.like?.(), schema, key) === "string") row = RowOf(property, true);
    this.#row = row;
    this.#plain = row.Draw
      ? RowOf({ ...property, schema: { ...schema, drawer: undefined }, session: { ...session, drawers: [] } })
      : row;
    this.#isEmpty = row.values[0] == null && this.#plain.sort !== "choice";
    const isAbsent = !this.#isShown || (!(key in owner) && !row.cells[0]!.isWritable);
    const isText = !row.Draw && (options.parse || (this.#isEmpty && !schema.reference));
    this.Kind = isAbsent ? "other" : isText ? "text" : KindOfRow(row);
  }

  get IsEditable(): boolean {
    return this.Kind !== "other" && CanEdit(this.#row);
  }

  get Text(): string {
    if (!this.#isShown) return "";
    const value = this.#held.Value;
    return this.#options.format && value != null ? this.#options.format(value, this.#owner) : ShownTextOf(this.#plain);
  }

  get Color(): string | undefined {
    const { sort, values, schema } = this.#row;
    const color = this.#isShown && IsColor(sort) && ParseColor(values[0] as ColorValue, schema);
    return color ? FormatColor(color, "#", { alpha: true }) : undefined;
  }

  Copy(): IPropertyCopy {
    if (this.#options.parse && this.#options.format) return { Text: this.Text };
    return this.#isShown ? CopyOf(this.#plain, !!this.#row.Draw) : { Text: "" };
  }

  Paste(copy: IPropertyCopy): IPropertyEdit | undefined {
    return this.#Edit(this.#PasteEdit(copy));
  }

  Clear(): IPropertyEdit | undefined {
    if (!this.IsEditable) return undefined;
    return this.#options.parse ? this.Paste({ Text: "" }) : this.#Edit(BlankEdit(this.#plain));
  }

  Field(options: IPropertyEditorOptions): Child {
    const text = { value: this.Copy().Text, Read: (Text: string) => this.#PasteEdit({ Text }) };
    return PropertyEditor(this.Kind === "drawn" ? this.#row : this.#plain, this.Kind, text, options);
  }

  get #owner(): unknown {
    return this.#row.session.objects[0];
  }

  get #held(): ICell {
    return this.#row.held.cells[0]!;
  }

  #Edit(edit: EditCell | undefined): IPropertyEdit | undefined {
    return edit && { parts: [this.#plain, edit] };
  }

  #PasteEdit(copy: IPropertyCopy): EditCell | undefined {
    const { session, schema, path } = this.#plain;
    const own = this.Copy();
    const isSame = copy.Text === own.Text && (!copy.Data || copy.Data === own.Data || !this.IsEditable);
    if (isSame || (this.#isEmpty && !copy.Text && copy.Data !== '""')) return undefined;
    if (!this.IsEditable) throw new Error(session.Translate("It cannot be changed."));
    if (this.#options.parse) {
      const value = this.#options.parse(copy.Text, this.#owner);
      return (_, record) => Become(this.#held, record, value);
    }
    if (!this.#isEmpty) return PasteEdit(this.#plain, copy, !!this.#row.Draw);

    // An empty property takes what a copy of its like would become.
    const isNumber = (schema.min ?? schema.max ?? schema.step ?? schema.integer ?? schema.unit) !== undefined;
    const key = path[0] as string;
    const scratch = { [key]: Copy(this.#options.like?.() ?? schema.default ?? (isNumber ? 0 : ""), schema) };
    const other = new OpenProperty({ ...session, objects: [scratch] }, key, { ...schema, showIf: undefined });
    if (!copy.Text && typeof scratch[key] !== "string") return undefined;
    other.#PasteEdit(copy)?.(other.#plain.cells[0]!, () => {}, 0);
    return (cell, record) => SetValue(cell, record, scratch[key]);
  }
}

function KindOfRow({ sort }: IRow): IOpenProperty["Kind"] {
  if (sort === "number" || sort === "boolean" || sort === "choice" || sort === "drawn") return sort;
  if (IsColor(sort) || HasNumberBoxes(sort)) return "parts";
  return sort === "other" || sort === "function" || IsContainer(sort) ? "other" : "text";
}
