import { Untracked } from "../../Runtime";
import type { History } from "../History/History";
import { DefaultsOf } from "../Inspector/Defaults";
import { CanEdit } from "../Inspector/Leaves";
import { Announce, Edit, type IProperty } from "../Inspector/Session";
import { IsContainer, RowOf, type IRow } from "../Inspector/Sorts";
import { PropertyCell, RootCell } from "../Objects/Cells";
import { Editing } from "../Objects/Changes";
import type { Properties } from "../Objects/Keys";
import { IsSafeKey } from "../Objects/Kinds";
import { IsComputed } from "../Presets/Encoder";
import { ProblemAt, type IPresetProblem } from "../Presets/Format";
import { ExportGathered, ImportGathered, type IGathered } from "../Presets/Gathered";
import { HasLinks } from "../Presets/Links";
import type { IPreset } from "../Presets/Parse";
import type { IImportResult } from "../Presets/Report";
import { Differences, type IPart } from "./Differences";
import type { IPanelRow, IPanelRows } from "./PanelRow";

interface IEntry {
  readonly row: IPanelRow;
  /** For an object or a collection: what it held when it was first shown, if a preset can hold that. */
  readonly first: IPreset | undefined;
}

/** What a panel does when one of its rows comes, or changes. */
interface IListeners {
  onAdded(name: string): void;
  onChanged(name: string, path: readonly unknown[]): void;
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
    return () => {
      this.#entries.delete(name);
    };
  }

  Changed(row: IPanelRow, path: readonly unknown[]): void {
    const name = this.#names.get(row)!;
    if (this.#entries.get(name)?.row === row) this.listeners.onChanged(name, path);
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

  /**
   * What is worth remembering of a row: of what was `kept` and what is at `path`, whatever differs from its default.
   * So a new default in the code takes effect.
   */
  ChangesOf(name: string, kept: unknown, path?: readonly unknown[]): IPart | undefined {
    const { row, first } = this.#entries.get(name)!;
    if (!HoldsValue(row) || DefaultsOf(RowOf(row.property))?.isChanged === false) return undefined;
    const { values, notes } = this.Export(name);
    const now = { value: (values as Properties)[name], note: notes?.in?.[name] };
    if (!first) return now;
    const before = (first.values as Properties)[name];
    // Where one part points at another, neither can be recalled alone.
    if (HasLinks(notes) || HasLinks(first.notes)) return Differences(now, before, undefined, []) && now;
    return Differences(now, before, kept, path);
  }

  /** Gives each row its default, as one step. Returns a message for whatever did not get it. */
  Reset(history: History, step: string): string[] {
    const ResetField = (property: IProperty): boolean => {
      const shown = RowOf("held" in property ? (property as IRow).held : property);
      const defaults = DefaultsOf(shown);
      const session = { ...shown.session, history };
      if (defaults?.isChanged && CanEdit(shown)) Edit({ ...shown, session }, step, defaults.Restore);
      return !IsContainer(shown.sort);
    };
    const ResetOne = ([name, { row, first }]: [string, IEntry]): string[] => {
      if (!CanEdit(RowOf(row.property))) return [];
      if (first) return ImportGathered(this.#Gather(name), first, history).Messages;
      if (ResetField(row.property)) return [];
      // Several objects, or one that leads back to itself, fit no preset. Their fields know what they first showed.
      const left = [...row.edited].filter(([, property]) => !ResetField(property));
      return left.map(([path]) => ProblemAt(path || name, "what it first held was not kept. Use Undo.").Message);
    };
    // One row may limit another, as `max` does `value`, so a second round finds what the first could not set.
    const ResetAll = (): string[] => [...this.#entries].flatMap(ResetOne);
    return Editing(() =>
      history.Transaction(step, () => {
        ResetAll();
        return ResetAll();
      }),
    );
  }

  #Gather(only: string | undefined): Map<string, IGathered> {
    const names = only === undefined ? [...this.#entries.keys()] : [only];
    const rows = names.map((name) => [name, this.#entries.get(name)!.row] as const);
    return new Map(rows.filter(([, row]) => HoldsValue(row)).map(([name, row]) => [name, Gathered(row)]));
  }
}

/** A button has no value, and one that is only watched is not the panel's to set. Several objects have no one value. */
function HoldsValue({ property: { cells, schema, isReadOnly } }: IPanelRow): boolean {
  const [cell] = cells;
  if (schema.transient || isReadOnly || cells.length > 1) return false;
  return !(cell instanceof PropertyCell) || !IsComputed(cell.Container, cell.key);
}

function Gathered({ property }: IPanelRow): IGathered {
  const onImported = (): void => {
    Announce(property, 0);
    property.session.onCommit?.();
  };
  return { cell: property.cells[0]!, schema: property.schema, onImported };
}

function FirstOf(name: string, row: IPanelRow): IEntry["first"] {
  try {
    const { cell, schema } = Gathered(row);
    if (!HoldsValue(row) || !IsContainer(RowOf(row.property).sort)) return undefined;
    const source = schema.default === undefined ? cell : RootCell(schema.default);
    return ExportGathered(new Map([[name, { cell: source, schema }]]));
  } catch {
    return undefined;
  }
}

/** The headers of the foldouts and tabs that an element is in, outermost first. */
function HeadersAround(element: Element): string[] {
  const pane = element.parentElement?.closest("[aria-labelledby]:is([role=group],[role=tabpanel]),[role=dialog]");
  if (!pane?.hasAttribute("aria-labelledby")) return [];
  const header = (pane.getRootNode() as Document).getElementById?.(pane.getAttribute("aria-labelledby")!);
  return [...HeadersAround(pane), header?.textContent.trim() ?? ""];
}
