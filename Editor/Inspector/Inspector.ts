import { Element } from "../../Common";
import { Cache, OnInit, RememberRef, WithState, type Condition, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { DefineManipulator, UseTranslate } from "../../Utils";
import { History } from "../History/History";
import { Undoable } from "../History/Undoable";
import { edits, RootCell } from "../Objects/Cells";
import { RootSchema, type Schema } from "../Objects/Schema";
import { IsBox, SameItems } from "../Objects/Shapes";
import { UseDrawers, type IDrawer } from "./Drawers";
import { Property } from "./Property";
import type { IInspectorChange, ISession } from "./Session";

export interface IInspectorOptions<T> {
  /** Labels, ranges, choices and more, by property. */
  schema?: Schema<T>;
  /** Records each gesture as one step. Its shortcuts work while the focus is in the inspector. */
  history?: History;
  /** Follows outside changes to plain objects, by looking every 100 milliseconds, or as often as a number says. */
  live?: Condition | number;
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
  const { history, live, drawers = [], readOnly, label, onValueChanged } = options;
  const Translate = UseTranslate();
  const shown = RememberRef({ objects, id: 0 });
  if (!SameItems(objects, shown.Value.objects)) shown.Value = { objects, id: shown.Value.id + 1 };
  // With no history of the user's, one is still needed to take back an edit that fails half way.
  const [checks, spare] = Cache(() => [new Set<() => void>(), new History({ limit: 1 })] as const);
  const Look = (): void => checks.forEach((check) => check());
  OnInit(() => edits.Subscribe(Look));

  const session: ISession = {
    ...shown.Value,
    history: history ?? spare,
    drawers: [...drawers, ...UseDrawers()],
    checks,
    Translate,
    onValueChanged,
  };
  const [first] = objects;
  const schema = RootSchema(IsBox(first) ? first.Value : first, options.schema);
  return Element(
    "div",
    { class: look, role: "group", "aria-label": label },
    objects.length > 0 &&
      Property({
        session,
        cells: objects.map(RootCell),
        path: [],
        label: label ?? Translate("Value"),
        schema: { drawer: "object", ...schema },
        isReadOnly: readOnly || !!schema.readOnly,
        ancestors: [],
        mayOpen: true,
      }).WithStyle({ gap: Theme.Gap }),
  ).Manipulate(history && Undoable(history), !!live && Every(live === true ? 100 : live, Look));
}

/** Ticks while the page can be seen. */
const Every = /*#__PURE__*/ DefineManipulator<[interval: number, tick: () => void]>((element, latest, scope) => {
  const { ownerDocument } = element;
  const view = ownerDocument.defaultView;
  let interval: number | undefined;
  let timer: number | undefined;
  const Dispose = (): void => view?.clearInterval(timer);
  const Update = (): void => {
    if (interval === latest()[0]) return;
    Dispose();
    timer = view?.setInterval(() => ownerDocument.hidden || scope.Run(latest()[1]), (interval = latest()[0]));
  };
  Update();
  return { Update, Dispose };
});

const look = BaseSheet({ minWidth: 0, color: Theme.Text, font: Theme.Font });
