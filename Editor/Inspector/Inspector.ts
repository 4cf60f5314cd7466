import { Element } from "../../Common";
import { SearchField } from "../../Fields";
import { Remember, WithState, type Condition, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import type { History } from "../History/History";
import { Undoable } from "../History/Undoable";
import { RootCell } from "../Objects/Cells";
import { SchemaOfRoot } from "../Objects/Kinds";
import type { KeyOf, Schema } from "../Objects/Schema";
import { UsePanelRow } from "../Panel/PanelRow";
import type { IDrawer } from "./Drawers";
import { Property } from "./Property";
import { WordsOf } from "./Search";
import { IntervalOf, UseSession, type IInspectorChange, type IProperty } from "./Session";

export interface IInspectorOptions<T> {
  /** Labels, ranges, choices and more, by property. */
  schema?: Schema<T>;
  /** The properties to show, in this order. By default all, or those that the object's type names. */
  only?: readonly KeyOf<T>[];
  /** Records each gesture as one step. Its shortcuts work in the inspector. In a `ShowPanel`, by default the panel's. */
  history?: History;
  /** Follows outside changes to plain objects, by looking every 100 milliseconds, or as often as a number says. */
  live?: Condition | number;
  /** Puts a search box over the rows, which finds them by their labels at any depth. */
  search?: Condition;
  /** Drawers for types of your own. They come before those of `ProvideDrawers`, and the built-in ones. */
  drawers?: readonly IDrawer[];
  /** Shows everything, and changes nothing. */
  readOnly?: Condition;
  /** The accessible name. */
  label?: string;
  /** Hears each write, and its undo and redo. */
  onValueChanged?: (change: IInspectorChange<T>) => unknown;
}

/** A panel that edits any object, with a field for each of its properties. */
export function Inspector<T extends object>(object: T, options?: IInspectorOptions<NoInfer<T>>): IComponent {
  return MultiInspector([object], options);
}

/** As `Inspector`, for the properties that several objects share. Where their values differ, a field shows a dash. */
export function MultiInspector<T extends object>(
  objects: Iterable<T>,
  options: IInspectorOptions<NoInfer<T>> = {},
): IComponent {
  const all = [...objects];
  return WithState(() => Body(all, options), { name: "Inspector" });
}

function Body<T extends object>(objects: T[], options: IInspectorOptions<T>): IComponent {
  const { history, drawers, readOnly, label, onValueChanged, search } = options;
  const panel = UsePanelRow();
  const interval = IntervalOf(options.live);
  const session = UseSession({
    objects,
    history,
    drawers,
    interval,
    onEdit: panel.Editing,
    onValueChanged: panel.Hearing(onValueChanged),
  });
  const { Translate } = session;
  const text = Remember("");
  const schema = objects.length ? SchemaOfRoot(objects[0]!, options) : {};
  const property: IProperty = {
    session,
    cells: objects.map(RootCell),
    path: [],
    label: label ?? Translate("Value"),
    schema: { drawer: "object", ...schema },
    isReadOnly: readOnly || !!schema.readOnly,
    ancestors: [],
    mayOpen: true,
    search: search ? WordsOf(text.Value) : [],
  };
  const name = Translate("Search");
  return Element(
    "div",
    { class: look, role: "group", "aria-label": label },
    search && SearchField(text, { label: name, hideLabel: true, placeholder: name }).WithStyle({ marginBottom: 8 }),
    objects.length > 0 && Property(property).WithStyle({ gap: Theme.Gap }),
  ).Manipulate(history && Undoable(history), objects.length > 0 && panel.Join(label ?? "values", property));
}

const look = BaseSheet({ minWidth: 0, color: Theme.Text, font: Theme.Font });
