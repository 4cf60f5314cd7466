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
  /** The rows whose stored value is the one that they hold. */
  readonly #inStep = new Set<string>();
  #isRecalling = false;

  constructor(
    private readonly stored: { Value: IRemembered },
    private readonly report: (message: string) => void,
  ) {}

  Arrive(name: string): void {
    if (!this.#recalled.has(name)) this.#arrived.add(name);
    this.#recalled.add(name);
    this.#inStep.delete(name);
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
        if (!ReadOnlyKeys.length) this.#inStep.add(name);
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

  /** Stores what the user has changed at a path in a row. */
  Keep(panel: PanelValues, changed: string, path: readonly unknown[]): void {
    if (this.#isRecalling) return;
    this.#inStep.add(changed);
    const [values, notes] = [{ ...this.stored.Value.values }, { ...this.stored.Value.notes }];
    // One row may have changed another, as a light's `power` does its `intensity`.
    for (const name of this.#inStep) {
      if (!panel.Has(name) || (name !== changed && !Object.hasOwn(values, name))) continue;
      try {
        const part = panel.ChangesOf(name, values[name], name === changed ? path : undefined);
        delete values[name];
        delete notes[name];
        if (part) values[name] = part.value;
        if (part?.note) notes[name] = part.note;
      } catch (error) {
        this.report(MessageOf(error));
      }
    }
    this.stored.Value = JSON.parse(JSON.stringify({ values, notes })) as IRemembered;
  }
}
