import { Scope, ShareScopes } from "../../Commands";
import { Button, Element } from "../../Common";
import { Portal } from "../../Portals";
import { Cache, OnChange, OnDestroy, UseId, WithState, type Child, type Hole, type IComponent } from "../../Runtime";
import { DefinePerDocument, GiveHandle, RenderSlot, SettleSlot, UseTranslate } from "../../Utils";
import type { IGroupBox } from "./Data/Arrange";
import { Layer, SpotsOf } from "./Data/Plan";
import { GuardFocus } from "./Focus";
import { DockHandle } from "./Handle";
import { UseLayoutHolder } from "./Keeper";
import { DockModel } from "./Model";
import type { IDockOptions, IDockPanel } from "./Options";
import type { PopOutWindow } from "./PopOuts/PopOutWindow";
import { SettlePanel } from "./Seat";
import { PlaceOf } from "./Views/Look";
import { PanelBox } from "./Views/PanelBox";
import { Strip } from "./Views/Strip";
import { LevelsOf, SurfaceView } from "./Views/SurfaceView";

/**
 * Panels that the user arranges: in tabs, side by side, floating, or in windows of their own. A panel that moves stays
 * the same panel, with its state, scroll positions, canvases and iframes. The dock fills its parent.
 */
export function Dock(panels: Iterable<IDockPanel | Hole>, options: IDockOptions = {}): IComponent {
  const all = ([...panels].filter((panel) => panel && panel !== true) as IDockPanel[]).map(SettlePanel);
  const roster = JSON.stringify(all.map(({ id, name }) => [id, name]));
  const empty = options.empty === undefined ? undefined : SettleSlot(options.empty);

  const Body = (): Child => {
    const prefix = UseId();
    const handle = Cache(() => new DockHandle(new DockModel(prefix)));
    const { dock, commands } = handle;
    dock.options = options;
    dock.Translate = UseTranslate();
    dock.holder = UseLayoutHolder(options, dock.Report);
    dock.SetPanels(all);
    const plan = dock.Plan;
    const { groups } = dock.Arrangement;
    GuardFocus(dock);

    OnChange(() => commands.roster.NotifyChanged(), roster);
    OnChange(() => dock.popOuts.Settle(), plan);
    OnDestroy(() => dock.popOuts.CloseAll());

    const large = SpotsOf(plan).get(plan.maximized!)?.group;
    const IsLarge = ({ group, area }: IGroupBox): boolean => group === large && area.layer !== Layer.PoppedOut;
    const isEmpty = !groups.some(({ area }) => area.layer === Layer.Docked) && !groups.some(IsLarge);
    const Offer = (): Child => Button(commands.reset.Run, commands.reset.Label);
    const List = () => commands.All;
    return SurfaceView(
      handle,
      dock.main,
      isEmpty && Element("div", { "data-empty": "" }, RenderSlot(empty ?? Offer)),
      dock.popOuts.InUse.map((window) => PopOut(handle, window)),
      Boxes(dock),
      groups.map(({ key, group, ids, selected }) => {
        const [shown, ...tabs] = [selected, ...ids].map((id) => dock.seats.get(id)!.panel);
        return Strip(handle, group === large, shown!, ...tabs).Id(key);
      }),
    ).Manipulate(
      Scope(List, { global: true }),
      options.handle && GiveHandle(options.handle, handle),
      OnPageHide(() => dock.popOuts.CloseAll()),
    );
  };
  return WithState(Body, { name: "Dock" });
}

/** The box of each panel that shows, or once did. A hidden one goes along to the window that has its tab. */
function Boxes(dock: DockModel): IComponent[] {
  const LevelOf = LevelsOf(dock);
  const spots = SpotsOf(dock.Plan);
  const shown = new Map(dock.Arrangement.groups.map((group) => [group.selected, group]));
  const hidden = [...dock.seats.values()].filter(({ id, surface }) => surface && !shown.has(id));
  // New boxes join the page in this order, which is that of reading. Those that are there stay as they are.
  return [...[...shown.keys()].map((id) => dock.seats.get(id)!), ...hidden].map((seat) => {
    const group = shown.get(seat.id);
    const { area } = spots.get(seat.id)!;
    const place = group ? PlaceOf(group.box, LevelOf(area)) : ([] as const);
    return PanelBox(dock, seat, seat.panel, dock.SurfaceOf(area), ...place).Id(seat.id);
  });
}

function PopOut(handle: DockHandle, window: PopOutWindow): IComponent {
  const { dock } = handle;
  const { renderPopOut = (content) => content } = dock.options;
  const groups = dock.Arrangement.groups.filter(({ area }) => dock.SurfaceOf(area) === window.surface);
  const title = groups.map(({ selected }) => dock.NameOf(selected)).join(", ");
  const content = SurfaceView(handle, window.surface).Manipulate(ShareScopes(dock.main.element), Titled(title));
  return Portal(renderPopOut(content), window.content).Id(window.key);
}

const Titled = /*#__PURE__*/ DefinePerDocument<[title: string]>(({ ownerDocument }, latest) => {
  const Update = (): void => {
    if (ownerDocument.title !== latest()[0]) ownerDocument.title = latest()[0];
  };
  Update();
  return { Update };
});

const OnPageHide = /*#__PURE__*/ DefinePerDocument<[() => void]>(
  ({ ownerDocument: { defaultView } }, latest, scope) => {
    if (defaultView) scope.On(defaultView, "pagehide", () => latest()[0]());
  },
);
