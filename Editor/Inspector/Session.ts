import { Cache, CreateContext, UseContext, type Condition } from "../../Runtime";
import { UseTranslate, type Translate } from "../../Utils";
import { History, type Recording } from "../History/History";
import { DataCell, NotifyAround, type ICell, type Recorder } from "../Objects/Cells";
import { AfterEditing, Editing } from "../Objects/Changes";
import type { IAnySchema } from "../Objects/Schema";
import { UseDrawers, type IDrawer } from "./Drawers";

/** A change that an inspector made, or that was undone or redone. */
export interface IInspectorChange<T> {
  /** The inspected object. With several, there is a change for each. */
  readonly Object: T;
  /** The keys that lead from it to the value. */
  readonly Path: readonly unknown[];
  /** What is there now. For an added, removed or moved item, that is the collection. */
  readonly Value: unknown;
}

interface ISessionOptions {
  readonly objects: readonly unknown[];
  readonly history?: History;
  readonly drawers?: readonly IDrawer[];
  /** Milliseconds between two looks at what is untracked, or 0. */
  readonly interval: number;
  readonly onValueChanged?: (change: IInspectorChange<never>) => unknown;
  /** Hears which row is about to be edited. */
  readonly onEdit?: (property: IProperty) => void;
  /** Hears the end of each gesture that wrote, and each undo and redo. */
  readonly onCommit?: () => unknown;
}

/** What the rows of one inspector or property field share. */
export interface ISession extends Omit<ISessionOptions, "history"> {
  readonly history: Recording;
  /** Whether its rows leave bindings alone. One lasts as long as its object, which is too dear for a table's cells. */
  readonly isUnbound?: boolean;
  readonly drawers: readonly IDrawer[];
  readonly Translate: Translate;
  /** What each row first showed, by what holds it and then by its key there. */
  readonly firsts: WeakMap<object, Map<unknown, unknown>>;
}

/** The history of the panel around. */
export const PanelHistory = /*#__PURE__*/ CreateContext<History | undefined>("PanelHistory", undefined);

/** A state call. */
export function UseSession(options: ISessionOptions): ISession {
  // With no history of the user's, one is still needed to take back an edit that fails half way.
  const { spare, firsts } = Cache(() => ({ spare: new History({ limit: 1 }), firsts: new WeakMap() }));
  return {
    ...options,
    history: options.history ?? UseContext(PanelHistory) ?? spare,
    drawers: [...(options.drawers ?? []), ...UseDrawers()],
    Translate: UseTranslate(),
    firsts,
  };
}

/** One value on show, with a cell in each of the objects. */
export interface IProperty {
  readonly session: ISession;
  readonly cells: readonly ICell[];
  readonly path: readonly unknown[];
  readonly label: string;
  /** What its holder says of it. */
  readonly schema: IAnySchema;
  readonly isReadOnly: boolean;
  /** The objects that it is in, outermost first. */
  readonly ancestors: readonly { value: unknown; label: string }[];
  /** Whether there is room for a foldout to start open. */
  readonly mayOpen: boolean;
  /** The words that the rows inside it must match. There are none, once it or a row around it has. */
  readonly search: readonly string[];
}

/** Several edits that are one step, as those of a drag are. */
export interface IGesture {
  isOver: boolean;
  /** By component: what each object had before it. */
  readonly starts: Map<unknown, number[]>;
}

export type EditCell = (cell: ICell, record: Recorder, index: number) => void;

/** Tells the app that the value in one of a property's cells has changed. */
export function Announce({ session, cells, path }: IProperty, index: number): void {
  const cell = cells[index]!;
  const { Value } = cell instanceof DataCell ? cell.parent : cell;
  session.onValueChanged?.({ Object: session.objects[index] as never, Path: path, Value });
}

/** Runs an edit on each object, as one step. If it throws for one of them, none is changed. */
export function Edit(property: IProperty, name: string, edit: EditCell, gesture?: IGesture): void {
  EditAll(property.session.history, name, [[property, edit]], gesture);
}

/** As `Edit`, for several properties. */
export function EditAll(
  history: Recording,
  name: string,
  edits: readonly (readonly [IProperty, EditCell])[],
  gesture?: IGesture,
): void {
  const writes = edits.flatMap(([property, edit]) => {
    const { onEdit, onCommit } = property.session;
    onEdit?.(property);
    return property.cells.map((cell, index) => {
      const Heard = (): void => Announce(property, index);
      const Tell = (): void => {
        NotifyAround(cell);
        AfterEditing(Heard);
        if (onCommit && (!gesture || gesture.isOver)) AfterEditing(onCommit);
      };
      return { Tell, Write: () => edit(cell, (holder) => history.Record(holder, { onRestored: Tell }), index) };
    });
  });
  Editing(() => {
    history.Transaction(name, () => writes.forEach(({ Write }) => Write()), { mergeKey: gesture });
    for (const { Tell } of writes) Tell();
  });
}

/** The `interval` that an option `live` asks for. */
export const IntervalOf = (live: Condition | number): number => (live === true ? 100 : live || 0);
