// Presets of values that no one object holds: the rows of a panel, or the one row that is copied.
import type { Recording } from "../History/History";
import type { ICell } from "../Objects/Cells";
import type { IAnySchema } from "../Objects/Schema";
import { Encoder } from "./Encoder";
import { Import } from "./Import";
import type { IPreset } from "./Parse";
import { Plan } from "./Plan";
import type { IImportResult } from "./Report";

export interface IGathered {
  readonly cell: ICell;
  readonly schema: IAnySchema;
  /** Hears that an import has changed it, and the undo and redo of that. */
  readonly onImported?: () => unknown;
}

type ByName = ReadonlyMap<string, IGathered>;

function Gather<T>(rows: ByName, pick: (row: IGathered) => T): Record<string, T> {
  return Object.fromEntries(Array.from(rows, ([name, row]) => [name, pick(row)]));
}

const ValuesOf = (rows: ByName): object => Gather(rows, ({ cell }) => cell.Value);

const SchemaOf = (rows: ByName): IAnySchema => ({ properties: Gather(rows, ({ schema }) => schema) });

export const ExportGathered = (rows: ByName): Encoder => new Encoder(ValuesOf(rows), SchemaOf(rows));

/** Call it inside `Editing` and a transaction. */
export function ImportGathered(rows: ByName, preset: IPreset, history: Recording): IImportResult {
  const cells = new Map(Array.from(rows, ([name, { cell }]) => [name, cell]));
  const listeners = new Map(Array.from(rows.values(), ({ cell, onImported }) => [cell, onImported]));
  const ListenerOf = (cell: ICell | undefined): (() => unknown) =>
    !cell ? () => {} : (listeners.get(cell) ?? ListenerOf(cell.parent));
  return Import(() => new Plan(ValuesOf(rows), preset, SchemaOf(rows), cells), history, ListenerOf);
}
