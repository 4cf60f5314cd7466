import { History } from "../History/History";
import { IsPlain, MessageOf, type Properties } from "../Objects/Keys";
import { ReadNote, type INote } from "../Presets/Format";
import type { PanelValues } from "./PanelValues";

/** What a panel stores: the values and notes of a preset, for the rows that the user has changed. */
export interface IRemembered {
  readonly values: Properties;
  readonly notes: NonNullable<INote["in"]>;
}

export const IsRemembered = (value: unknown): boolean =>
  IsPlain(value) && IsPlain(value.values) && IsPlain(value.notes);

/** Keeps the values of a panel's rows from one visit to the next. Rows that are not on the panel now keep theirs too. */
export class Memory {
  /** A row gets its stored value once. If it then comes to show another object, that keeps its own. */
  readonly #recalled = new Set<string>();
  readonly #arrived = new Set<string>();
  #isRecalling = false;

  constructor(
    private readonly stored: { Value: IRemembered },
    private readonly report: (message: string) => void,
  ) {}

  Arrive(name: string): void {
    if (!this.#recalled.has(name)) this.#arrived.add(name);
    this.#recalled.add(name);
  }

  /** Gives the rows that have arrived their stored values. That is no undo step. */
  Recall(panel: PanelValues): void {
    const { values, notes } = this.stored.Value;
    const names = [...this.#arrived].filter((name) => Object.hasOwn(values, name) && panel.Has(name));
    this.#arrived.clear();
    const RecallOne = (name: string): string[] => {
      try {
        const preset = { values: { [name]: values[name] }, notes: ReadNote({ in: notes }) };
        const { ReadOnlyKeys, Messages } = panel.Import(preset, new History(), "", name);
        return Messages.slice(0, ReadOnlyKeys.length);
      } catch (error) {
        return [MessageOf(error)];
      }
    };
    this.#isRecalling = true;
    // One row may limit another, as `max` does `value`, so those that are refused get a second try.
    const problems = names.filter((name) => RecallOne(name).length).flatMap(RecallOne);
    this.#isRecalling = false;
    problems.forEach(this.report);
  }

  /** A row at its default is not stored, so that a new default in the code takes effect. */
  Keep(panel: PanelValues, name: string): void {
    if (this.#isRecalling) return;
    const Others = <T>(all: Record<string, T>) =>
      Object.fromEntries(Object.entries(all).filter(([key]) => key !== name));
    try {
      const own = panel.IsDefault(name) ? undefined : panel.Export(name);
      const { values, notes } = this.stored.Value;
      const next = {
        values: { ...Others(values), ...(own?.values as Properties) },
        notes: { ...Others(notes), ...own?.notes?.in },
      };
      this.stored.Value = JSON.parse(JSON.stringify(next)) as IRemembered;
    } catch (error) {
      this.report(MessageOf(error));
    }
  }
}
