// Keeps a browser window for each pop-out of the layout.
import type { ComponentId } from "../../../Runtime";
import { Detach, PutBack } from "../Data/Edits";
import { IdsIn, Layer, SelectedIn, GroupsIn, type IArea, type IPlan } from "../Data/Plan";
import type { DockModel } from "../Model";
import { Tell } from "../Moves";
import { PopOutWindow } from "./PopOutWindow";

const KeyOf = (areas: IArea[]): string => JSON.stringify(areas.map(({ root }) => IdsIn(root)));

export class PopOuts {
  /** Those that are open, whether or not the layout still has a use for them. */
  windows: PopOutWindow[] = [];
  #byArea = new Map<IArea, PopOutWindow>();
  /** The layout's pop-outs that have no window, as after an undo or on the next visit. */
  #wanted: IArea[] = [];
  /** Those that are not to be asked for again, as the browser has just refused them. */
  #refused = "";

  constructor(private readonly dock: DockModel) {}

  Of(area: IArea): PopOutWindow | undefined {
    return this.#byArea.get(area);
  }

  /** The windows that the layout has a use for. */
  get InUse(): PopOutWindow[] {
    return [...this.#byArea.values()];
  }

  /** Pairs a plan's pop-outs with the windows that hold their panels, and drops the others, whose panels then show at home. */
  Match(plan: IPlan): void {
    this.#byArea = new Map();
    this.#wanted = [];
    for (const area of plan.areas.filter(({ layer }) => layer === Layer.PoppedOut)) {
      const ids = IdsIn(area.root).filter((id) => this.dock.seats.has(id) && !plan.closed.has(id));
      const window = this.windows.find((each) => !this.InUse.includes(each) && ids.some((id) => each.ids.includes(id)));
      if (window) this.#byArea.set(area, window);
      else plan.areas.splice(plan.areas.indexOf(area), 1);
      if (!window && ids.length) this.#wanted.push(area);
    }
    this.Note(plan);
  }

  /** Remembers which panels each window holds after an edit. */
  Note(plan: IPlan): void {
    for (const [area, window] of this.#byArea) window.ids = plan.areas.includes(area) ? IdsIn(area.root) : [];
  }

  /** Call it after a render. It closes the windows that have been emptied, and asks once for those that are missing. */
  Settle(): void {
    for (const window of this.windows.filter((each) => !this.InUse.includes(each))) window.Close();
    this.windows = this.InUse;
    const wanted = this.#wanted.splice(0);
    const isRefused = KeyOf(wanted) === this.#refused;
    const opened = isRefused ? [] : wanted.filter((area) => this.#Open(IdsIn(area.root), area.box));
    this.#refused = opened.length ? "" : KeyOf(wanted);
    if (opened.length) this.dock.Reread();
  }

  PopOut(id: ComponentId): void {
    const { dock } = this;
    if (!dock.seats.get(id)!.panel.poppable) return;
    const group = dock.GroupOf(id);
    const own = group && this.Of(group.area);
    if (own?.ids.length === 1) return own.view.focus();
    const { width = 0, height = 0 } = group?.box ?? {};
    const size = { width: Math.max(width, 320), height: Math.max(height, 280) };
    const window = this.#Open([id], size);
    if (window) dock.Change((plan) => this.#byArea.set(Detach(plan, id, Layer.PoppedOut, size), window));
    else Tell(dock, "The browser has blocked the window for {name}.", id);
  }

  /** Closes the windows and leaves the layout as it is, as when the page goes. */
  CloseAll(): void {
    this.#refused = KeyOf([...this.#byArea.keys()]);
    for (const window of this.windows.splice(0)) window.Close();
    this.dock.Reread();
  }

  #Open(ids: ComponentId[], size: { width: number; height: number }): PopOutWindow | undefined {
    const { dock } = this;
    const window = PopOutWindow.Open(dock.main.element.Value!, ids, size, (closed) => this.#PutBack(closed));
    if (window) this.windows.push(window);
    else
      dock.Report(
        new Error(
          `The browser has blocked the window for ${ids.map((id) => dock.NameOf(id)).join(", ")}, which stays in the dock. Allow pop-ups for this page.`,
        ),
      );
    return window;
  }

  #PutBack(window: PopOutWindow): void {
    this.dock.Change((plan) => {
      const area = plan.areas.find((each) => this.Of(each) === window);
      // The tabs that showed there come last, and so are the selected ones at home too.
      const shown = area ? GroupsIn(area.root).map((group) => SelectedIn(group, () => true)!) : [];
      for (const id of area ? [...IdsIn(area.root).filter((id) => !shown.includes(id)), ...shown] : [])
        PutBack(plan, id);
    });
  }
}
