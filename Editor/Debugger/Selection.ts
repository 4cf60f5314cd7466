import { MutableDictionary, MutableValue, ValueReference } from "../../Runtime";
import { Closest, type Place } from "../../Runtime/Seams/Debugger";
import type { IListHandle } from "../../Layout";
import { IsGone, KeyOf, RowOf } from "./Places";
import { Look, type Probes } from "./Probes";

/** What the user of one debugger is looking at. */
export class Selection {
  readonly probes: Probes = new Set([() => this.#LetGo()]);
  readonly selected = new MutableValue<Place | undefined>(undefined);
  /** The place that is outlined on the page. */
  readonly highlighted = new MutableValue<Place | undefined>(undefined);
  readonly isPicking = new MutableValue(false);
  readonly withElements = new MutableValue(false);
  readonly search = new MutableValue("");
  readonly open = new MutableDictionary<number, boolean>();
  readonly tree = new ValueReference<IListHandle<number> | null>(null);

  /** Selects the row that stands for a place, and brings it into view. */
  Reveal(place: Place | undefined): void {
    const row = RowOf(place, this.withElements.Value);
    this.selected.Value = row;
    if (!row) return;
    for (let outer = row.parent; outer; outer = outer.parent) this.open.Set(KeyOf(outer), true);
    Look(this.probes);
    this.tree.Value?.ScrollTo(KeyOf(row));
  }

  /** A component that has gone hands the selection to the nearest one around it, which can say why it went. */
  #LetGo(): void {
    const { selected, highlighted, withElements } = this;
    if (highlighted.Value && IsGone(highlighted.Value)) highlighted.Value = undefined;
    if (!selected.Value || !IsGone(selected.Value)) return;
    selected.Value = RowOf(
      Closest(selected.Value, (outer) => !IsGone(outer)),
      withElements.Value,
    );
  }
}
