import { Batch, MutableValue, Track, Untracked, type ComponentId, type IValueSource } from "../../Runtime";
import type { Translate } from "../../Utils";
import { Arrange, type IArrangement, type IGroupBox } from "./Data/Arrange";
import { LayoutOf } from "./Data/Format";
import type { IArea, IPlan } from "./Data/Plan";
import type { DockLayout } from "./Data/Types";
import type { IDockOptions } from "./Options";
import { PopOuts } from "./PopOuts/PopOuts";
import { PlaceAll, type Position } from "./Positions";
import { LayoutReader, TextOf } from "./Reader";
import { Seat, type IPanel } from "./Seat";
import { Surface } from "./Surface";

/** All that a dock knows. The layout is the truth: the plan is read from it, edited, and written back as a new one. */
export class DockModel {
  options!: IDockOptions;
  holder!: IValueSource<DockLayout | null | undefined>;
  Translate!: Translate;
  seats = new Map<ComponentId, Seat>();
  /** Those whose content has been made. */
  made = new Set<Seat>();
  readonly main = new Surface({ width: 1000, height: 700 });
  readonly reader = new LayoutReader(this);
  readonly popOuts = new PopOuts(this);
  /** The panel that last had the focus or a press. */
  readonly used = new MutableValue<ComponentId | undefined>(undefined);
  /** Those of the dividers and frames, by their keys. */
  positions = new Map<string, Position>();

  readonly #changes = new MutableValue(undefined);
  #panels?: readonly IPanel[];
  #serial = 0;
  #plan?: IPlan;
  #arrangement?: IArrangement;
  /** The layout that the plan was read from, and its text at that time. */
  #source?: { layout: unknown; text: string };
  /** The text of the plan before the edits that have not been written yet. */
  #unedited?: string;

  constructor(readonly prefix: string) {}

  SetPanels(panels: readonly IPanel[]): void {
    if (panels === this.#panels) return;
    const seats = new Map<ComponentId, Seat>();
    for (const panel of panels) {
      const { id } = panel;
      if (seats.has(id)) throw new Error(`A dock has two panels with the id "${id}". Give each its own.`);
      seats.set(id, this.seats.get(id) ?? new Seat(id, `${this.prefix}-${this.#serial++}`, panel));
    }
    const IsAsBefore = ({ id, closable, poppable }: IPanel): boolean => {
      const before = this.seats.get(id)?.panel;
      return before?.closable === closable && before.poppable === poppable;
    };
    if (seats.size !== this.seats.size || !panels.every(IsAsBefore)) this.#plan = undefined;
    for (const panel of panels) seats.get(panel.id)!.panel = panel;
    this.seats = seats;
    this.#panels = panels;
    this.#arrangement = undefined;
  }

  readonly Report = (error: Error): void => {
    if (this.options.onError) this.options.onError(error);
    else console.warn(error);
  };

  /** Tracked. */
  get Plan(): IPlan {
    Track(this.#changes);
    const layout = this.holder.Value;
    if (this.#plan && layout === this.#source!.layout) return this.#plan;
    const plan = this.reader.Read(layout);
    this.popOuts.Match(plan);
    this.#source = { layout, text: this.#SourceText() };
    this.#unedited = this.#arrangement = undefined;
    this.#plan = plan;
    return plan;
  }

  /** Call it at each render. The layout may have been changed in place, and the initial one may be another. */
  Refresh(): void {
    if (this.#plan && this.#SourceText() !== this.#source!.text) this.#plan = undefined;
  }

  /** Tracked, apart from the numbers in it. */
  get Arrangement(): IArrangement {
    const plan = this.Plan;
    this.#arrangement ??= this.Arrange(plan);
    return this.#arrangement;
  }

  Arrange(plan: IPlan, surfaceOf = (area: IArea) => this.SurfaceOf(area)): IArrangement {
    return Arrange(plan, { LeastOf: (id) => this.seats.get(id)?.panel.least, SizeOf: (area) => surfaceOf(area).size });
  }

  SurfaceOf(area: IArea): Surface {
    return this.popOuts.Of(area)?.surface ?? this.main;
  }

  /** The group that has a panel's tab, if that shows. */
  GroupOf(id: ComponentId | undefined): IGroupBox | undefined {
    return this.Arrangement.groups.find(({ ids }) => ids.includes(id!));
  }

  /** The panel that commands act on: the one that was last used or, if that has gone, the one in its place or used before. */
  get Active(): ComponentId | undefined {
    const { groups } = this.Arrangement;
    const id = this.used.Value!;
    if (this.GroupOf(id)) return id;
    const UsedAt = ({ selected }: IGroupBox): number => this.seats.get(selected)!.usedAt;
    const heir =
      groups.find(({ group }) => group.tabs.includes(id)) ?? groups.toSorted((a, b) => UsedAt(b) - UsedAt(a))[0];
    return heir?.selected;
  }

  /** The dock's own surface, and those of its pop-outs. */
  get Surfaces(): Surface[] {
    return [this.main, ...this.popOuts.windows.map(({ surface }) => surface)];
  }

  NameOf(id: ComponentId): string {
    return this.seats.get(id)?.panel.name ?? String(id);
  }

  /** Shows an edit of sizes without writing it, as for a step of a drag. */
  Draft(edit: (plan: IPlan) => unknown): void {
    this.#Edit(edit);
    this.Rearrange();
  }

  /** Writes the layout, with what was drafted. An edit that changes nothing writes nothing. */
  Change(edit: (plan: IPlan) => unknown = () => {}): void {
    Batch(() => {
      try {
        this.#Edit(edit);
        this.reader.Enforce(this.#plan!);
        const layout = LayoutOf(this.#plan!);
        if (TextOf(layout) === this.#unedited) return;
        this.popOuts.Note(this.#plan!);
        this.holder.Value = layout;
        this.options.onLayoutChanged?.(layout);
      } finally {
        this.Reread();
      }
    });
  }

  /** Drops what was drafted. */
  Reread(): void {
    this.#plan = undefined;
    this.#changes.NotifyChanged();
  }

  /** Follows a change of sizes, or of which window is in front. */
  Rearrange(): void {
    // A plan that has been dropped is about to be rendered.
    if (!this.#plan) return;
    this.#arrangement = undefined;
    Batch(() => Untracked(() => this.Place()));
  }

  Place(): void {
    this.positions = PlaceAll(this, this.Arrangement, this.positions);
  }

  #SourceText(): string {
    return TextOf(this.holder.Value ?? this.options.initialLayout);
  }

  #Edit(edit: (plan: IPlan) => unknown): void {
    const plan = Untracked(() => this.Plan);
    this.#unedited ??= TextOf(LayoutOf(plan));
    edit(plan);
  }
}
