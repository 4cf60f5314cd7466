import { Untracked } from "../../Runtime";
import type { History } from "../History/History";
import { DefaultsOf } from "../Inspector/Defaults";
import { CanEdit } from "../Inspector/Leaves";
import { Announce, Edit } from "../Inspector/Session";
import { IsContainer, RowOf } from "../Inspector/Sorts";
import { PropertyCell, RootCell } from "../Objects/Cells";
import { Editing } from "../Objects/Changes";
import { MessageOf } from "../Objects/Keys";
import { IsSafeKey } from "../Objects/Kinds";
import { IsComputed } from "../Presets/Encoder";
import type { IPresetProblem } from "../Presets/Format";
import { ExportGathered, ImportGathered, type IGathered } from "../Presets/Gathered";
import type { IPreset } from "../Presets/Parse";
import type { IImportResult } from "../Presets/Report";
import type { IPanelRow, IPanelRows } from "./PanelRow";

interface IEntry {
  readonly row: IPanelRow;
  /** For an object or a collection: what it held when it was first shown, or why that could not be kept. */
  readonly first: IPreset | string | undefined;
}

/** What a panel does when one of its rows comes, or changes. */
interface IListeners {
  onAdded(name: string): void;
  onChanged(name: string): void;
}

/** The values of a panel's rows, by name. */
export class PanelValues implements IPanelRows {
  readonly #entries = new Map<string, IEntry>();
  readonly #names = new WeakMap<IPanelRow, string>();

  constructor(private readonly listeners: IListeners) {}

  Add(row: IPanelRow): () => void {
    const wanted = [...HeadersAround(row.element), row.name].join("/");
    let name = wanted;
    for (let n = 2; this.#entries.has(name) || !IsSafeKey(name); n++) name = `${wanted} ${n}`;
    this.#names.set(row, name);
    this.#entries.set(name, { row, first: FirstOf(name, row) });
    this.listeners.onAdded(name);
    return () => void this.#entries.delete(name);
  }

  Changed(row: IPanelRow): void {
    const name = this.#names.get(row)!;
    if (this.#entries.get(name)?.row === row) this.listeners.onChanged(name);
  }

  Has(name: string): boolean {
    return this.#entries.has(name);
  }

  /** The values of all the rows, or of one. */
  Export(only?: string): IPreset & { skipped: IPresetProblem[] } {
    return Untracked(() => ExportGathered(this.#Gather(only)));
  }

  /** Sets all the rows from a preset, or one, as one step. */
  Import(preset: IPreset, history: History, step: string, only?: string): IImportResult {
    return Editing(() => history.Transaction(step, () => ImportGathered(this.#Gather(only), preset, history)));
  }

  /** Whether a row has a field that shows its default. */
  IsDefault(name: string): boolean {
    const defaults = DefaultsOf(RowOf(this.#entries.get(name)!.row.property));
    return !!defaults && !defaults.isChanged;
  }

  /** Gives each row its default, as one step. Returns a message for whatever did not get it. */
  Reset(history: History, step: string): string[] {
    const ResetOne = ([name, { row, first }]: [string, IEntry]): string[] => {
      const shown = RowOf(row.property);
      const defaults = DefaultsOf(shown);
      if (!CanEdit(shown)) return [];
      if (typeof first === "string") return [first];
      if (first) return ImportGathered(this.#Gather(name), first, history).Messages;
      if (defaults?.isChanged) Edit({ ...shown, session: { ...shown.session, history } }, step, defaults.Restore);
      return [];
    };
    // One row may limit another, as `max` does `value`, so a second round finds what the first could not set.
    const ResetAll = (): string[] => [...this.#entries].flatMap(ResetOne);
    return Editing(() => history.Transaction(step, () => (ResetAll(), ResetAll())));
  }

  #Gather(only: string | undefined): Map<string, IGathered> {
    const names = only === undefined ? [...this.#entries.keys()] : [only];
    const rows = names.map((name) => [name, this.#entries.get(name)!.row] as const);
    return new Map(rows.filter(([, row]) => HoldsValue(row)).map(([name, row]) => [name, Gathered(row)]));
  }
}

/** A button has no value, and one that is only watched is not the panel's to set. */
function HoldsValue({ property: { cells, schema, isReadOnly } }: IPanelRow): boolean {
  const [cell] = cells;
  if (schema.transient || isReadOnly) return false;
  return !(cell instanceof PropertyCell) || !IsComputed(cell.Container, cell.key);
}

function Gathered({ property }: IPanelRow): IGathered {
  const onImported = (): void => (Announce(property, 0), void property.session.onCommit?.());
  return { cell: property.cells[0]!, schema: property.schema, onImported };
}

function FirstOf(name: string, row: IPanelRow): IEntry["first"] {
  try {
    const { cell, schema } = Gathered(row);
    if (!HoldsValue(row) || !IsContainer(RowOf(row.property).sort)) return undefined;
    const source = schema.default === undefined ? cell : RootCell(schema.default);
    return ExportGathered(new Map([[name, { cell: source, schema }]]));
  } catch (error) {
    return MessageOf(error);
  }
}

/** The headers of the foldouts and tabs that an element is in, outermost first. */
function HeadersAround(element: Element): string[] {
  const pane = element.parentElement?.closest("[aria-labelledby]:is([role=group],[role=tabpanel]),[role=dialog]");
  if (!pane?.hasAttribute("aria-labelledby")) return [];
  const header = (pane.getRootNode() as Document).getElementById?.(pane.getAttribute("aria-labelledby")!);
  return [...HeadersAround(pane), header?.textContent.trim() ?? ""];
}
