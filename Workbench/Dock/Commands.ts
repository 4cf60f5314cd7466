import { DefineCommand, type ICommand, type ICommandDefinition } from "../../Commands";
import { CloseIcon, CopyIcon, ExpandIcon, ExternalIcon, RefreshIcon, UndoIcon } from "../../Common";
import type { MenuEntry } from "../../Layout";
import { MutableValue, Track, type ComponentId } from "../../Runtime";
import { Ancestry } from "../../Utils";
import type { IGroupBox } from "./Data/Arrange";
import { IsMaximized } from "./Data/Edits";
import { Layer } from "./Data/Plan";
import { FocusTab } from "./Focus";
import type { DockHandle } from "./Handle";
import * as Moves from "./Moves";
import type { Seat } from "./Seat";

type Extras = Partial<ICommandDefinition>;

/** A dock's commands. Most act on the active panel. */
export class DockCommands {
  /** Changes when a panel comes, goes or gets another name. */
  readonly roster = new MutableValue(undefined);
  /** What can be done to the active panel, as its tab's menu shows it. */
  readonly placing: ICommand[];
  readonly ordering: ICommand[];
  readonly close: ICommand;
  readonly reset: ICommand;
  #all?: { seats: unknown; commands: ICommand[] };
  readonly #going: ICommand[];
  readonly #ofPanels = new WeakMap<Seat, [toggle: ICommand, show: ICommand]>();

  constructor(private readonly handle: DockHandle) {
    const { dock } = handle;
    const OfActive = (
      name: string,
      label: string,
      run: (id: ComponentId, group: IGroupBox) => unknown,
      can: (group: IGroupBox, id: ComponentId) => boolean,
      extras?: Extras,
    ): ICommand =>
      this.#Define(
        name,
        () => dock.Translate(label),
        () => run(dock.Active!, dock.GroupOf(dock.Active)!),
        {
          enabled: () => dock.Active !== undefined && can(dock.GroupOf(dock.Active)!, dock.Active),
          ...extras,
        },
      );
    const IsAloneIn = (layer: Layer, { area, ids }: IGroupBox): boolean =>
      area.layer === layer && "tabs" in area.root && ids.length === 1;
    const PopOut = (id: ComponentId): void => {
      handle.PopOut(id);
      if (dock.GroupOf(id)?.area.layer === Layer.PoppedOut) Moves.Follow(dock, "{name} has its own window.", id);
    };

    this.placing = [
      OfActive(
        "maximize",
        "Maximise panel",
        (id) => Moves.MaximizePanel(handle, id),
        () => true,
        {
          icon: ExpandIcon,
          checked: () => IsMaximized(dock.Plan, dock.Active!),
        },
      ),
      OfActive(
        "float",
        "Float panel",
        (id) => Moves.FloatPanel(handle, id),
        (group) => !IsAloneIn(Layer.Floating, group),
        {
          icon: CopyIcon,
        },
      ),
      OfActive(
        "popOut",
        "Pop out panel",
        PopOut,
        (group, id) => dock.seats.get(id)!.panel.poppable && !IsAloneIn(Layer.PoppedOut, group),
        {
          icon: ExternalIcon,
        },
      ),
      OfActive(
        "putBack",
        "Put panel back",
        (id) => Moves.PutPanelBack(handle, id),
        ({ area }) => area.layer !== Layer.Docked,
        {
          icon: UndoIcon,
        },
      ),
    ];
    const Shift = (name: string, label: string, step: number): ICommand =>
      OfActive(
        name,
        label,
        (id, { ids }) => Moves.MoveTab(handle, id, ids.indexOf(id) + step),
        ({ ids }, id) => ids.indexOf(id) + step in ids,
      );
    this.ordering = [Shift("moveTabBack", "Move tab back", -1), Shift("moveTabForward", "Move tab forward", 1)];
    this.close = OfActive(
      "close",
      "Close panel",
      (id) => Moves.ClosePanel(handle, id),
      (_, id) => dock.seats.get(id)!.panel.closable,
      {
        icon: CloseIcon,
      },
    );
    const Reset = (): void => {
      handle.Reset();
      Moves.Tell(dock, "The layout is reset.");
    };
    this.reset = this.#Define("reset", () => dock.Translate("Reset the layout"), Reset, { icon: RefreshIcon });

    const ToGroup = (name: string, label: string, step: number, shortcut: string): ICommand =>
      this.#Define(
        name,
        () => dock.Translate(label),
        (target) => this.#GoToGroup(step, target),
        {
          shortcut,
          enabled: () => (dock.Active !== undefined && dock.main.isSeen.Value) || dock.popOuts.windows.length > 0,
        },
      );
    const ToTab = (name: string, label: string, step: number): ICommand =>
      OfActive(
        name,
        label,
        (_, { ids, selected }) => handle.Focus(ids.at((ids.indexOf(selected) + step) % ids.length)!),
        ({ ids }) => ids.length > 1,
      );
    this.#going = [
      ToGroup("nextGroup", "Go to the next group", 1, "F6"),
      ToGroup("previousGroup", "Go to the previous group", -1, "Shift+F6"),
      ToTab("nextTab", "Go to the next tab", 1),
      ToTab("previousTab", "Go to the previous tab", -1),
    ];
  }

  get All(): ICommand[] {
    const { seats } = this.handle.dock;
    Track(this.roster);
    const Shared = () => [...this.#going, ...this.placing, ...this.ordering, this.close, this.reset];
    if (this.#all?.seats !== seats) this.#all = { seats, commands: [...Shared(), ...this.#OfPanels().flat()] };
    return this.#all.commands;
  }

  get WindowMenu(): MenuEntry[] {
    const toggles = this.#OfPanels().map(([toggle]) => toggle);
    return [...toggles, "separator", ...this.placing, this.close, "separator", this.reset];
  }

  #Define(name: string, label: () => string, run: ICommandDefinition["run"], extras?: Extras): ICommand {
    const category = (): string => this.handle.dock.Translate("Window");
    return DefineCommand({ id: `dock.${name}`, label, category, run, ...extras });
  }

  #OfPanels(): [toggle: ICommand, show: ICommand][] {
    const { handle } = this;
    const { dock } = handle;
    Track(this.roster);
    return [...dock.seats.values()].map((seat) => {
      const { id } = seat;
      const Named = (text: string) => (): string => dock.Translate(text, { name: seat.panel.name });
      const Toggle = (): void => (handle.IsOpen(id) ? Moves.ClosePanel(handle, id) : handle.Focus(id));
      const commands = this.#ofPanels.get(seat) ?? [
        this.#Define(`toggle.${id}`, Named("Show or hide {name}"), Toggle, {
          menuLabel: () => seat.panel.name,
          checked: () => handle.IsOpen(id),
          enabled: () => seat.panel.closable,
        }),
        this.#Define(`show.${id}`, Named("Go to {name}"), () => handle.Focus(id), { icon: seat.panel.icon }),
      ];
      this.#ofPanels.set(seat, commands);
      return commands;
    });
  }

  /** From outside the dock, the next group is the first, and the previous one the last. */
  #GoToGroup(step: number, from: HTMLElement | undefined): void {
    const { dock } = this.handle;
    const { groups } = dock.Arrangement;
    const isInside = dock.Surfaces.some(({ element }) => Ancestry(from).includes(element.Value!));
    const index = isInside ? groups.indexOf(dock.GroupOf(dock.Active)!) + step : Math.min(step, 0);
    FocusTab(dock, groups.at(index % groups.length)?.selected);
  }
}
