// Decides how a row shows its values.
import { Track } from "../../Runtime";
import { Bind } from "../../Fields";
import { BoxCell, DataCell, PropertyCell, Unwrap, type ICell } from "../Objects/Cells";
import { IsObject, type Properties } from "../Objects/Keys";
import { KindOf } from "../Objects/Kinds";
import { HasNumbers, HasParts, PartsSortOf, type PartsSort } from "../Objects/Parts";
import type { DrawValue, IAnySchema } from "../Objects/Schema";
import { SchemaOf } from "../Objects/Types";
import type { IProperty } from "./Session";

export type ContainerSort = "object" | "sequence" | "keyed";

export type Sort =
  | PartsSort
  | ContainerSort
  | "euler"
  | "quaternion"
  | "choice"
  | "number"
  | "string"
  | "color"
  | "boolean"
  | "bigint"
  | "date"
  | "function"
  /** A drawer of the user's. */
  | "drawn"
  /** Only described. */
  | "other";

/** A property, looked into as far as what is shown. */
export interface IRow extends IProperty {
  /** The insides of mutable values, and for a value that is shown by its data, that data. */
  readonly cells: readonly ICell[];
  /** With what its type says. */
  readonly schema: IAnySchema;
  readonly values: readonly unknown[];
  readonly sort: Sort;
  readonly Draw?: DrawValue<unknown>;
  /** The property before its values were taken for their data. */
  readonly held: IProperty;
}

export const IsContainer = (sort: Sort): sort is ContainerSort =>
  sort === "object" || sort === "sequence" || sort === "keyed";

/** Unwraps a cell, and has the running body follow what can be followed of it. */
function Follow(outer: ICell): ICell {
  const cell = Unwrap(outer);
  // A mutable list or dictionary is followed by being read.
  if (cell instanceof BoxCell) Track(cell.identity);
  else if (cell instanceof PropertyCell && !cell.parent.givesCopies) Track(Bind(cell.Container, cell.key));
  return cell;
}

/** With `isTyping`, text does not turn into a colour under the caret. */
export function RowOf(property: IProperty, isTyping = false): IRow {
  const held = { ...property, cells: property.cells.map(property.session.isUnbound ? Unwrap : Follow) };
  const given = property.schema;
  const instances = held.cells.map((cell) => cell.Value);
  const schema = SchemaOf(instances[0], given);
  const DrawerFor = (values: unknown[], drawer: IAnySchema["drawer"]): DrawValue<unknown> | undefined =>
    typeof drawer === "function"
      ? drawer
      : property.session.drawers.find((each) => values.every((value) => each.Matches(value, drawer)))?.Draw;

  // What the call itself asks for is given the instance. What its type asks for is given the data.
  const own = DrawerFor(instances, given.drawer);
  if (own) return { ...held, held, schema, values: instances, sort: "drawn", Draw: own };
  const isData = !schema.choices && instances.every((instance) => KindOf(instance, given) === "value");
  const cells = isData ? held.cells.map((cell) => new DataCell(cell)) : held.cells;
  const values = isData ? cells.map((cell) => cell.Value) : instances;
  const Draw = schema.drawer === given.drawer ? undefined : DrawerFor(values, schema.drawer);
  if (Draw) return { ...held, held, cells, schema, values, sort: "drawn", Draw };

  const sorts = new Set(values.map((value) => SortOf(value, schema, property.path.at(-1))));
  const isText = values.every((value) => typeof value === "string") && (sorts.size > 1 || isTyping);
  const isMixedKinds = !isData && !schema.choices && instances.some((instance) => KindOf(instance, given) === "value");
  const sort = isText ? "string" : sorts.size > 1 || isMixedKinds ? "other" : [...sorts][0]!;
  return { ...held, held, cells, schema, values, sort };
}

/** Three or four digits could as well be the number of an issue, unless the key says otherwise. */
const IsColorText = (text: string, key: unknown): boolean =>
  /^(#[\da-f]{6}|#[\da-f]{8}|(rgb|hsl)a?\([^()]*\))$/i.test(text) ||
  (/^#[\da-f]{3,4}$/i.test(text) && (/[a-f]/i.test(text) || /colou?r|tint|fill|stroke|ground/i.test(String(key))));

/** Which built-in drawer a value gets. */
export function SortOf(value: unknown, schema: IAnySchema, key: unknown): Sort {
  const { choices, drawer } = schema;
  if (choices) return "choice";
  const type = typeof value;
  if (drawer === "color" && (type === "string" || type === "number")) return "color";
  if (drawer === "date" && type === "string") return "date";
  if (typeof value === "string") return drawer !== "text" && IsColorText(value, key) ? "color" : "string";
  if (type === "number" || type === "boolean" || type === "bigint" || type === "function") return type;
  const kind = KindOf(value, schema);
  if (kind === "sequence" || kind === "keyed") return kind;
  if (kind !== "object" || !IsObject(value)) return "other";
  return (drawer !== "object" && (NamedSortOf(value, drawer) ?? (!schema.only && PartsSortOf(value)))) || "object";
}

/** A drawer that is asked for by name needs only its components to be there. */
function NamedSortOf(value: Properties, drawer: IAnySchema["drawer"]): Sort | undefined {
  if (drawer === "color") return (["rgba", "rgb"] as const).find((sort) => HasNumbers(value, sort));
  const parts = drawer === "euler" ? "vector3" : drawer === "quaternion" ? "vector4" : drawer;
  return HasParts(parts) && HasNumbers(value, parts) ? (drawer as Sort) : undefined;
}
