import { Batch, OnInit, RememberRef } from "../../Runtime";
import type { Translate } from "../../Utils";
import type { History } from "../History/History";
import { edits, type ICell } from "../Objects/Cells";
import type { IAnySchema } from "../Objects/Schema";
import { SameItems } from "../Objects/Shapes";
import type { IDrawer } from "./Drawers";

/** A change that an inspector made, or that was undone or redone. */
export interface IInspectorChange<T> {
  /** The inspected object. With several, there is a change for each. */
  readonly Object: T;
  /** The keys that lead from it to the value. */
  readonly Path: readonly unknown[];
  /** What is there now. For an added, removed or moved item, that is the collection. */
  readonly Value: unknown;
}

/** What the rows of one inspector share. */
export interface ISession {
  readonly objects: readonly unknown[];
  /** Differs whenever the objects do. Fields have it as their id, so pending text goes to the objects it was typed for. */
  readonly id: number;
  readonly history: History;
  readonly drawers: readonly IDrawer[];
  /** One for each row that shows something untracked. */
  readonly checks: Set<() => void>;
  readonly Translate: Translate;
  readonly onValueChanged: ((change: IInspectorChange<never>) => unknown) | undefined;
}

/** One value on show, with a cell in each of the objects. */
export interface IProperty {
  readonly session: ISession;
  readonly cells: readonly ICell[];
  readonly path: readonly unknown[];
  readonly label: string;
  readonly schema: IAnySchema;
  readonly isReadOnly: boolean;
  /** The objects that it is in, outermost first. */
  readonly ancestors: readonly { value: unknown; label: string }[];
  /** Whether there is room for a foldout to start open. */
  readonly mayOpen: boolean;
}

/** Says that the edit is about to change `holder`. */
export type Recorder = (holder: object) => void;

/** Runs an edit on each object, as one step. If it throws for one of them, none is changed. */
export function Edit(
  { session, cells, path }: IProperty,
  name: string,
  edit: (cell: ICell, record: Recorder, index: number) => void,
  mergeKey?: unknown,
): void {
  const { history, objects, onValueChanged } = session;
  const tells = cells.map((cell, index) => (): void => {
    cell.Notify();
    onValueChanged?.({ Object: objects[index] as never, Path: path, Value: cell.Value });
  });
  const EditOne = (cell: ICell, index: number): void =>
    edit(cell, (holder) => history.Record(holder, { onRestored: tells[index] }), index);
  Batch(() => {
    history.Transaction(name, () => cells.forEach(EditOne), { mergeKey });
    edits.NotifyChanged();
    for (const Tell of tells) Tell();
  });
}

/** A state call. The body renders again when the inspector looks, and `read` gives something else than it does now. */
export function UsePolled({ checks }: ISession, read: () => readonly unknown[]): void {
  const shown = RememberRef({ read, values: [] as readonly unknown[] });
  const Read = (): readonly unknown[] => {
    try {
      return shown.Value.read();
    } catch {
      return [];
    }
  };
  shown.Value.read = read;
  shown.Value.values = Read();
  OnInit(() => {
    const Check = (): unknown => SameItems(Read(), shown.Value.values) || shown.NotifyChanged();
    checks.add(Check);
    return () => checks.delete(Check);
  });
}
