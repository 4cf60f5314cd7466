import { LabelOf, type IOpenProperty, type IOpenPropertyOptions, type IProperties } from "../../Editor";
import { IsMutableValue } from "../../Runtime";
import type { ISorter, SortValue } from "../Order/Sorting";
import type { IColumnOptions } from "./Types";

/** A column as it was given, whatever its kind. */
export interface IAnyColumn extends IColumnOptions<object>, Omit<IOpenPropertyOptions<object>, "like"> {
  key?: string | number;
  id?: string;
  choices?: unknown;
  drawer?: unknown;
  readOnly?: boolean;
  showIf?(item: object): unknown;
}

/** What columns need of their table. */
export interface IColumnHost {
  readonly properties: IProperties<object>;
  readonly isReadOnly: boolean;
  /** The first value of a column that is not empty. */
  SampleOf(column: TableColumn): unknown;
}

const Computed = { readOnly: true, drawer: "text" };

const Unbox = (value: unknown): unknown =>
  typeof value === "object" && IsMutableValue(value) && "Value" in value ? value.Value : value;

/** Reads the cells of one column. */
export class TableColumn {
  readonly id: string;
  readonly label: string;
  readonly isComputed: boolean;
  /** The value of a cell. A mutable value stands for what it holds. */
  readonly Read: (item: object) => unknown;
  readonly hasValues: boolean;
  readonly #host: IColumnHost;
  readonly #schema: object;

  constructor(
    readonly given: IAnyColumn,
    host: IColumnHost,
  ) {
    const { key, id = key, showIf, render } = given;
    // Every object inherits a `valueOf`.
    const valueOf = Object.hasOwn(given, "valueOf") ? given.valueOf : undefined;
    this.isComputed = key === undefined;
    if (this.isComputed ? id === undefined || !(valueOf ?? render) : valueOf || id !== key) {
      throw new TypeError(`The column ${id ?? given.label ?? ""} needs either a key, or an id with valueOf or render.`);
    }
    this.id = String(id);
    this.label = given.label ?? LabelOf(this.id);
    this.hasValues = !this.isComputed || !!valueOf;
    this.Read = this.isComputed
      ? (item) => Unbox(valueOf?.(item))
      : (item) => (!showIf || showIf(item) ? Unbox(item[key as never]) : undefined);
    this.#host = host;
    this.#schema = host.isReadOnly ? { ...given, readOnly: true } : given;
  }

  get isSortable(): boolean {
    return this.hasValues || !!this.given.compare;
  }

  /** Where a value lines up. */
  AlignOf(value: unknown): "end" | undefined {
    const { align, choices, drawer, render } = this.given;
    const isFigure = typeof value === "number" && !choices && !drawer && !render;
    return (align ? align === "end" : isFigure) ? "end" : undefined;
  }

  Open(item: object): IOpenProperty {
    const { properties } = this.#host;
    const { format, parse } = this.given;
    const options = {
      format: format && ((value: unknown) => format(value, item)),
      parse,
      like: () => this.#host.SampleOf(this),
    };
    if (this.isComputed) return properties.Open({ value: this.Read(item) }, "value", Computed, options);
    return properties.Open(item, this.id, this.#schema, options);
  }

  /** How it sorts. A choice goes by its label, and an object by its text. */
  Sorter(isDescending: boolean): ISorter {
    const { Read, given } = this;
    const labels = new Map<unknown, string>();
    const SortValueOf = (item: object): SortValue => {
      const value = Read(item);
      if (value == null || value === "") return undefined;
      if (given.choices && !given.drawer) {
        return labels.get(value) ?? labels.set(value, this.Open(item).Text).get(value);
      }
      if (typeof value === "string") return value;
      if (typeof value === "object" && !(value instanceof Date)) return this.Open(item).Text || undefined;
      const number = Number(value);
      return isNaN(number) ? undefined : number;
    };
    return { SortValueOf: this.hasValues ? SortValueOf : undefined, compare: given.compare, isDescending };
  }
}

export function ReadColumns(given: readonly IAnyColumn[], host: IColumnHost): TableColumn[] {
  const ids = new Set<string>();
  return given.map((each) => {
    const column = new TableColumn(each, host);
    if (ids.has(column.id)) throw new Error(`Two columns have the id "${column.id}". Give each its own key or id.`);
    ids.add(column.id);
    return column;
  });
}
