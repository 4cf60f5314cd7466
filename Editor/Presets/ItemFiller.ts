import type { ICell } from "../Objects/Cells";
import { NewItem } from "../Objects/Copy";
import { IsObject } from "../Objects/Keys";
import { IsBox, TypeNameOf } from "../Objects/Kinds";
import { BlankOf } from "./Blanks";
import { Make } from "./Make";
import { IsOfAnotherType, Likeness, Models, NoteTypeOf, Perfect } from "./Models";
import type { Plan, Take } from "./Plan";
import type { Spot } from "./Spot";
import type { Refill } from "./Writes";

/** Finds each item of one collection: the existing one if it is of the right sort, and else a new one. */
export class ItemFiller {
  readonly #models: Models;
  /** How many items are waiting for the object that they point at. */
  #waiting = 0;

  constructor(
    private readonly plan: Plan,
    items: readonly unknown[],
    private readonly collection: Spot,
  ) {
    this.#models = new Models(items);
  }

  Fill(existing: ICell | undefined, current: unknown, data: unknown, spot: Spot, take: Take): void {
    const { plan } = this;
    this.#waiting++;
    const Take: Take = (value) => {
      this.#waiting--;
      return take(value);
    };
    if (existing && (spot.schema.choices || this.#IsBest(current, data, spot))) {
      plan.Decide(existing, current, data, spot, Take);
    } else if (spot.note?.same) {
      plan.Later(() => Take(plan.links.Find(undefined, data, spot) ?? this.#New(data, spot)));
    } else Take(this.#New(data, spot));
  }

  /** Plans the write, once every item is known. */
  Then(refill: Refill): void {
    if (this.#waiting) this.plan.Later(() => this.Then(refill));
    else this.plan.Refill(refill);
  }

  #IsBest(current: unknown, data: unknown, spot: Spot): boolean {
    const likeness = Likeness(current, data, spot);
    if (likeness === Perfect) return true;
    if (IsOfAnotherType(current, spot) && CanMake(spot)) return false;
    if (likeness < this.#models.Best(data, spot).likeness) return false;
    this.#DoubtType(current, spot);
    return true;
  }

  #New(data: unknown, spot: Spot): unknown {
    const { plan } = this;
    const { schema } = this.collection;
    const best = this.#models.Best(data, spot);
    if (spot.note?.skipped) plan.report.Skipped(spot);
    if (spot.note?.skipped || (data === null && spot.note?.type === "undefined")) return Make(plan, data, spot);

    const fresh = schema.newItem === undefined ? undefined : spot.Attempt(() => NewItem(schema, undefined));
    const isFreshBest =
      fresh !== undefined &&
      (Likeness(fresh, data, spot) >= best.likeness ||
        (!!NoteTypeOf(fresh) && NoteTypeOf(fresh) === NoteTypeOf(best.item)));
    const model = isFreshBest ? fresh : best.item;
    if (model == null || (IsOfAnotherType(model, spot) && CanMake(spot))) return Make(plan, data, spot);
    this.#DoubtType(model, spot);
    return plan.Filled(isFreshBest ? fresh : spot.Attempt(() => plan.CopyOf(model, spot)), data, spot);
  }

  #DoubtType(model: unknown, spot: Spot): void {
    const value = IsBox(model) ? model.Value : model;
    if (!IsObject(value) || spot.note?.skipped || spot.schema.choices) return;
    const { report } = this.plan;
    if (IsOfAnotherType(value, spot)) {
      const problem = `it was a ${spot.note!.type}, and is now a ${TypeNameOf(value)}.`;
      report.Doubt(spot, `${problem} Give DefineType a name and create for its class.`);
    } else if (spot.hasNotes && !spot.note?.type && NoteTypeOf(value)) {
      report.Doubt(spot, `the preset notes no class for it, and it was taken as a ${TypeNameOf(value)}. Check it.`);
    }
  }
}

const CanMake = ({ note }: Spot): boolean => note?.type === "undefined" || !!BlankOf(note!.type!);
