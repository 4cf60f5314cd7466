// From whatever a dock is given to a plan that suits its panels.
import { Untracked } from "../../Runtime";
import { TakeOut } from "./Data/Edits";
import { PlanOf } from "./Data/Format";
import { Layer, type IPlan } from "./Data/Plan";
import { FitToPanels } from "./Data/Roster";
import type { DockModel } from "./Model";

export function TextOf(layout: unknown): string {
  try {
    return JSON.stringify(layout);
  } catch {
    // It holds itself, or a BigInt. Reading it will say that it is damaged.
    return "";
  }
}

export class LayoutReader {
  /** The text of the damaged layout that was last reported. */
  #damaged?: string;

  constructor(private readonly dock: DockModel) {}

  /** A fresh copy of the initial layout, with every panel in it. */
  Initial(): IPlan {
    return this.#Fitted(this.#AsGiven());
  }

  /** With no layout, or a damaged one, it is the initial one. */
  Read(layout: unknown): IPlan {
    if (layout == null) return this.Initial();
    let plan: IPlan;
    try {
      plan = PlanOf(layout);
    } catch (cause) {
      const message = `A dock's layout is damaged, so the initial one shows. ${(cause as Error).message}`;
      if (this.#damaged !== TextOf(layout)) Untracked(() => this.dock.Report(new Error(message, { cause })));
      this.#damaged = TextOf(layout);
      return this.Initial();
    }
    this.#damaged = undefined;
    return this.#Fitted(plan);
  }

  /** Takes back what a panel does not allow, whether a stored layout or an edit has asked for it. */
  Enforce(plan: IPlan): void {
    for (const { id, panel } of this.dock.seats.values()) {
      if (!panel.closable) plan.closed.delete(id);
      if (!panel.poppable) TakeOut(plan, id, Layer.PoppedOut);
    }
  }

  readonly #AsGiven = (): IPlan => PlanOf(this.dock.options.initialLayout ?? { tabs: [] }, "initialLayout");

  #Fitted(plan: IPlan): IPlan {
    FitToPanels(plan, [...this.dock.seats.keys()], this.#AsGiven);
    this.Enforce(plan);
    return plan;
  }
}
