import type { ICommand } from "../../Commands";
import type { MenuEntry } from "../../Layout";
import { AfterUpdate, Batch, Untracked, type ComponentId } from "../../Runtime";
import { DockCommands } from "./Commands";
import * as Edits from "./Data/Edits";
import { LayoutOf } from "./Data/Format";
import { Layer, type IPlan } from "./Data/Plan";
import type { DockLayout, IDockBox, IDockMove } from "./Data/Types";
import { FocusTab, MarkUsed } from "./Focus";
import type { DockModel } from "./Model";
import type { IDockHandle } from "./Options";

/** What can be done to a dock, by its app and by its own commands. */
export class DockHandle implements IDockHandle {
  readonly commands: DockCommands;
  /** The panels that have been asked whether they may close, and have not answered. */
  readonly #asked = new Set<ComponentId>();

  constructor(readonly dock: DockModel) {
    this.commands = new DockCommands(this);
  }

  readonly Open = (id: ComponentId): void => this.#Edit([id], (plan) => Edits.Open(plan, id));

  readonly Focus = (id: ComponentId): void => {
    this.Open(id);
    FocusTab(this.dock, id);
  };

  readonly Close = (id: ComponentId): void => this.AskToClose(id);

  /** As `Close`. `onClosed` hears if the panel has agreed. */
  readonly AskToClose = (id: ComponentId, onClosed?: () => unknown): void =>
    this.#With([id], () => {
      const { panel } = this.dock.seats.get(id)!;
      const Finish = (mayClose: boolean): void =>
        Batch(() => {
          if (!mayClose || !this.IsOpen(id) || !this.dock.main.element.Value) return;
          this.dock.Change((plan) => Edits.Close(plan, id));
          onClosed?.();
          this.dock.seats.get(id)!.panel.onClosed?.();
        });
      if (!panel.closable || !this.IsOpen(id) || this.#asked.has(id)) return;
      const answer = panel.canClose ? panel.canClose() : true;
      if (typeof answer !== "object") return Finish(answer);
      this.#asked.add(id);
      Promise.resolve(answer)
        .finally(() => this.#asked.delete(id))
        .then(Finish)
        .catch(this.dock.Report);
    });

  readonly Move = (id: ComponentId, move: IDockMove = {}): void =>
    this.#Edit([id, move.to ?? id], (plan) => Edits.Move(plan, id, move));

  readonly Float = (id: ComponentId, box?: Partial<IDockBox>): void =>
    this.#With([id], () => {
      this.dock.Change((plan) => Edits.Detach(plan, id, Layer.Floating, box));
      MarkUsed(this.dock, id);
    });

  readonly PopOut = (id: ComponentId): void => this.#With([id], () => this.dock.popOuts.PopOut(id));

  readonly PutBack = (id: ComponentId): void => this.#Edit([id], (plan) => Edits.PutBack(plan, id));

  readonly Maximize = (id: ComponentId, isOn?: boolean): void =>
    this.#Edit([id], (plan) => Edits.Maximize(plan, id, isOn));

  readonly Reset = (): void =>
    this.dock.Change((plan) => Object.assign(plan, { maximized: undefined }, this.dock.reader.Initial()));

  readonly IsOpen = (id: ComponentId): boolean => !this.dock.Plan.closed.has(id) && this.dock.seats.has(id);

  get Layout(): DockLayout {
    return LayoutOf(this.dock.Plan);
  }

  get ActiveId(): ComponentId | undefined {
    return this.dock.Active;
  }

  get Commands(): readonly ICommand[] {
    return this.commands.All;
  }

  get WindowMenu(): readonly MenuEntry[] {
    return this.commands.WindowMenu;
  }

  #Edit(ids: ComponentId[], edit: (plan: IPlan) => unknown): void {
    this.#With(ids, () => this.dock.Change(edit));
  }

  /** Acts on panels at once, or after the update under way if that has yet to bring one of them. */
  #With(ids: ComponentId[], action: () => void, isLastTry?: boolean): void {
    const { seats } = this.dock;
    const unknown = ids.findIndex((id) => !seats.has(id));
    if (unknown < 0) return Batch(() => Untracked(action));
    if (!isLastTry) return AfterUpdate(() => this.#With(ids, action, true));
    throw new Error(
      `The dock has no panel with the id "${ids[unknown]}". Its panels are ${[...seats.keys()].join(", ")}.`,
    );
  }
}
