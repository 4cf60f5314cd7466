import { Scope, ShareScopes } from "../../Commands";
import { Button, Element } from "../../Common";
import { Portal } from "../../Portals";
import {
  Cache,
  OnChange,
  OnDestroy,
  UseId,
  WithState,
  type Child,
  type ComponentId,
  type Hole,
  type IComponent,
} from "../../Runtime";
import { DefinePerDocument, GiveHandle, RenderSlot, SettleSlot, UseTranslate } from "../../Utils";
import type { IGroupBox } from "./Data/Arrange";
import { Layer, SpotsOf, type ISpot } from "./Data/Plan";
import { GuardFocus } from "./Focus";
import { DockHandle } from "./Handle";
import { UseLayoutHolder } from "./Keeper";
import { DockModel } from "./Model";
import type { IDockOptions, IDockPanel } from "./Options";
import type { PopOutWindow } from "./PopOuts/PopOutWindow";
import { SettlePanel } from "./Seat";
import { PanelBox } from "./Views/PanelBox";
import { Strip } from "./Views/Strip";
import { SurfaceView } from "./Views/SurfaceView";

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
    dock.Refresh();
    const plan = dock.Plan;
    const { groups } = dock.Arrangement;
    dock.Place();
    GuardFocus(dock);

    OnChange(() => commands.roster.NotifyChanged(), roster);
    OnChange(() => dock.popOuts.Settle(), plan);
    OnDestroy(() => dock.popOuts.CloseAll());

    const spots = SpotsOf(plan);
    const large = spots.get(plan.maximized!)?.group;
    const IsLarge = ({ group, area }: IGroupBox): boolean => group === large && area.layer !== Layer.PoppedOut;
    const isEmpty = !groups.some(({ area }) => area.layer === Layer.Docked) && !groups.some(IsLarge);
    const Offer = (): Child => Button(commands.reset.Run, commands.reset.Label);
    const keys = KeysOf(dock, groups);
    const List = () => commands.All;
    return SurfaceView(
      handle,
      dock.main,
      isEmpty && Element("div", { "data-empty": "" }, RenderSlot(empty ?? Offer)),
      dock.popOuts.InUse.map((window) => PopOut(handle, window)),
      Boxes(dock, groups, spots),
      groups.map(({ group, ids, selected }, index) => {
        const [shown, ...tabs] = [selected, ...ids].map((id) => dock.seats.get(id)!.panel);
        return Strip(handle, group === large, shown!, ...tabs).Id(keys[index]!);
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
function Boxes(dock: DockModel, groups: IGroupBox[], spots: Map<ComponentId, ISpot>): IComponent[] {
  const shown = new Set(groups.map(({ selected }) => dock.seats.get(selected)!));
  // Boxes stand in the page in the order of their making, and those that come together in the order of reading.
  const made = new Set([...dock.made].filter((seat) => dock.seats.get(seat.id) === seat));
  for (const seat of shown) made.add(seat);
  dock.made = made;
  return [...made].map((seat) =>
    PanelBox(dock, seat, seat.panel, dock.SurfaceOf(spots.get(seat.id)!.area), shown.has(seat)).Id(seat.id),
  );
}

let lastKey = 0;

/** Groups have no ids, so each takes over the key that one of its panels last had: if it can, one that has not just come. */
function KeysOf(dock: DockModel, groups: IGroupBox[]): number[] {
  const taken = new Set<number | undefined>([undefined]);
  return groups.map(({ ids, selected }) => {
    const seats = [...ids.filter((id) => id !== selected), selected].map((id) => dock.seats.get(id)!);
    const key = seats.find(({ groupKey }) => !taken.has(groupKey))?.groupKey ?? ++lastKey;
    taken.add(key);
    for (const seat of seats) seat.groupKey = key;
    return key;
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
