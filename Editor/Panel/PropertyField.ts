import { Element } from "../../Common";
import { WithState, type Child, type Condition, type IComponent } from "../../Runtime";
import { WhileSeen } from "../../Utils";
import type { History } from "../History/History";
import { Undoable } from "../History/Undoable";
import { LabelOf } from "../Inspector/Labels";
import { UseChecks, UsePolled } from "../Inspector/Polling";
import { Property } from "../Inspector/Property";
import { IntervalOf, UseSession, type IProperty } from "../Inspector/Session";
import { ItemCell, PropertyCell, RootCell, Unwrap } from "../Objects/Cells";
import { IsTypedArray } from "../Objects/Collections";
import type { Properties } from "../Objects/Keys";
import {
  MergeSchemas,
  SchemaOfKey,
  type IAnySchema,
  type IOwnedSchema,
  type PropertySchema,
  type Unboxed,
} from "../Objects/Schema";
import { TypeOf } from "../Objects/Types";
import { UsePanelRow } from "./PanelRow";

/** What a property field takes beside the property's schema. */
export interface IPropertyFieldOptions<TValue> {
  /** Hears each write, and each undo, redo, reset and import that changes it. */
  onValueChanged?: (value: TValue) => unknown;
  /** Hears the end of each gesture that wrote, and each undo, redo, reset and import that changes it. */
  onCommit?: (value: TValue) => unknown;
  /** Records each gesture as one step. In a `ShowPanel`, by default the panel's. */
  history?: History;
  /** Whether it follows outside changes while it is on screen, or how many milliseconds apart. By default every 100. */
  live?: Condition | number;
}

/** The options of `PropertyField`. */
export type PropertyFieldOptions<T, TKey extends keyof T> = PropertySchema<T[TKey]> &
  IOwnedSchema<T> &
  IPropertyFieldOptions<Unboxed<T[TKey]>>;

/** One row of an inspector: the field that suits a property of any object. */
export function PropertyField<T extends object, TKey extends keyof T>(
  object: T,
  key: TKey,
  options?: NoInfer<PropertyFieldOptions<T, TKey>>,
): IComponent;
export function PropertyField(
  object: object,
  key: string,
  options: IAnySchema & IPropertyFieldOptions<unknown> = {},
): IComponent {
  if (Object(object) !== object || !(key in object)) {
    const what = Object(object) === object ? "this object has none" : `it was given ${String(object)}`;
    throw new TypeError(`PropertyField needs an object that has a property "${String(key)}", but ${what}.`);
  }
  return WithState(() => Body(object as Properties, String(key), options), { name: "PropertyField" });
}

function Body(object: Properties, key: string, options: IAnySchema & IPropertyFieldOptions<unknown>): Child {
  const { onValueChanged, onCommit, history, live = true, ...said } = options;
  const isItem = IsTypedArray(object) && /^\d+$/.test(key);
  const cell = isItem
    ? new ItemCell(object as never, +key, RootCell(object))
    : new PropertyCell(object, key, RootCell(object));
  const Value = (): unknown => Unwrap(cell).Value;
  const panel = UsePanelRow();
  const session = UseSession({
    objects: [object],
    history,
    interval: IntervalOf(live),
    onEdit: panel.Editing,
    onValueChanged: panel.Hearing(() => onValueChanged?.(Value())),
    onCommit: () => onCommit?.(Value()),
  });
  const schema = MergeSchemas(SchemaOfKey(TypeOf(object).schema, key), said);
  const IsShown = (): boolean => !said.hidden && (!schema.showIf || !!schema.showIf(object));
  const [checks, Look] = UseChecks();
  UsePolled(checks, () => [IsShown()]);

  const label = schema.label ?? LabelOf(key);
  const property: IProperty = {
    session,
    cells: [cell],
    path: [key],
    label,
    schema,
    isReadOnly: !!schema.readOnly,
    ancestors: [{ value: object, label }],
    mayOpen: true,
    search: [],
  };
  const { interval } = session;
  // A row that is not shown takes no room, and is still among the panel's values.
  const row = IsShown() ? Property(property) : Element("div", { style: { position: "absolute" } });
  return row.Manipulate(
    history && Undoable(history),
    panel.Join(said.label ?? key, property),
    !!schema.showIf && interval > 0 && WhileSeen(Look, { interval }),
  );
}
