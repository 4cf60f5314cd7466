// The drag of a tab: what lies under the pointer, the sign of where the panel would land, and the drop.
import { TabGapAt, type ITabDrag } from "../../Layout";
import type { ComponentId } from "../../Runtime";
import { JoinTimer, SpaceOf, type IDrag, type IPoint } from "../../Utils";
import type { IGroupBox } from "./Data/Arrange";
import { Move } from "./Data/Edits";
import { LayoutOf, PlanOf } from "./Data/Format";
import { Layer } from "./Data/Plan";
import type { DockSide, IDockBox, IDockMove } from "./Data/Types";
import { TabOf } from "./Focus";
import type { DockHandle } from "./Handle";
import { FloatPanel, MovePanel, PutPanelBack } from "./Moves";
import { FramesInOrder } from "./Positions";
import type { Surface } from "./Surface";

interface ITarget {
  readonly box?: IDockBox;
  readonly Drop?: () => void;
  /** A row of tabs, and how far to scroll it for as long as the pointer rests at its end. */
  readonly scroll?: [list: Element, step: number];
}

/** How near the pointer must be to an edge of the whole dock, in pixels. Over tabs it must be nearer. */
const Edge = 16;
const EdgeOverTabs = 5;

const Holds = ({ x, y, width, height }: IDockBox, { X, Y }: IPoint): boolean =>
  X >= x && Y >= y && X <= x + width && Y <= y + height;

/** The side of a box that a point is nearest to, or the centre if none is within reach. */
function SideAt({ x, y, width, height }: IDockBox, { X, Y }: IPoint, reach: [across: number, down: number]): DockSide {
  const distances: [DockSide, number][] = [
    ["center", 1],
    ["start", (X - x) / reach[0]],
    ["end", (x + width - X) / reach[0]],
    ["top", (Y - y) / reach[1]],
    ["bottom", (y + height - Y) / reach[1]],
  ];
  return distances.sort((a, b) => a[1] - b[1])[0]![0];
}

export class TabDrag implements ITabDrag {
  #surface?: Surface;
  #target: ITarget = {};
  #stopScrolling?: () => void;

  constructor(private readonly handle: DockHandle) {}

  readonly onMove = (id: ComponentId, drag: IDrag): void => {
    const { dock } = this.handle;
    const own = dock.GroupOf(id);
    this.Stop();
    if (!own) return;
    const surface = dock.SurfaceOf(own.area);
    const { Width, ToLocal } = SpaceOf(surface.element.Value!);
    const isMirrored = surface.IsRightToLeft;
    const Local = (point: IPoint): IPoint => {
      const { X, Y } = ToLocal(point);
      return { X: isMirrored ? Width - X : X, Y };
    };
    this.#surface = surface;
    this.#target = this.#TargetAt(id, own, drag, Local);
    surface.sign.Value = { box: this.#target.box, text: dock.NameOf(id), pointer: Local(drag) };

    const [list, step] = this.#target.scroll ?? [];
    const Scroll = (): void => {
      list!.scrollLeft += step!;
      if (list!.isConnected && drag.Element.isConnected) this.onMove(id, drag);
      else this.Stop();
    };
    if (step) this.#stopScrolling = JoinTimer(Scroll, 30, drag.Element.ownerDocument.defaultView!);
  };

  readonly onEnd = (id: ComponentId, { IsCancelled }: IDrag): void => {
    const { Drop } = this.#target;
    this.Stop();
    if (!IsCancelled && this.handle.dock.GroupOf(id)) Drop?.();
  };

  Stop(): void {
    this.#stopScrolling?.();
    if (this.#surface) this.#surface.sign.Value = undefined;
    this.#surface = this.#stopScrolling = undefined;
    this.#target = {};
  }

  #TargetAt(id: ComponentId, own: IGroupBox, drag: IDrag, local: (point: IPoint) => IPoint): ITarget {
    const { handle } = this;
    const { dock } = handle;
    const surface = this.#surface!;
    const point = local(drag);
    const whole = { x: 0, y: 0, ...surface.size };
    const isMain = surface === dock.main;
    if (!isMain && !Holds(whole, point)) return { Drop: () => PutPanelBack(handle, id) };

    const frame = isMain ? FramesInOrder(dock, dock.Arrangement).findLast(({ box }) => Holds(box, point)) : undefined;
    const groups = dock.Arrangement.groups.filter(({ area }) =>
      frame
        ? area === frame.area
        : dock.SurfaceOf(area) === surface && !dock.Arrangement.frames.some((each) => each.area === area),
    );
    const isOwnWindow = frame && groups.length === 1 && groups[0] === own && own.ids.length === 1;
    if (isMain && (drag.Event.shiftKey || isOwnWindow || !Holds(whole, point))) return this.#Floating(id, own, point);

    const group = groups.find(({ box }) => Holds(box, point)) ?? (frame && groups[0]);
    const list = group && TabOf(dock, group.selected)?.parentElement;
    const row = list && SpaceOf(list);
    const inRow = row?.ToLocal(drag);
    const isOverTabs = row && inRow!.Y <= row.Height;
    const reach: [number, number] = isOverTabs ? [1e-9, group === own ? 1e-9 : EdgeOverTabs] : [Edge, Edge];
    const edge = isMain && !frame ? SideAt(whole, point, reach) : "center";
    if (edge !== "center") return this.#Moving(id, { side: edge });
    if (!group) return isMain && !groups.length ? this.#Moving(id, {}) : {};

    if (!isOverTabs) {
      const side = SideAt(group.box, point, [group.box.width / 4, group.box.height / 4]);
      const isNoMove = group === own && (side === "center" || own.ids.length === 1);
      return isNoMove ? {} : this.#Moving(id, { to: group.selected, side });
    }
    const gap = TabGapAt(list, { X: drag.X, Y: drag.Y });
    const { X, Y } = local(gap);
    const x = Math.max(group.box.x, Math.min(X - 1, group.box.x + row.Width - 2));
    const step = inRow!.X < 24 && inRow!.X >= 0 ? -12 : inRow!.X > row.Width - 24 ? 12 : 0;
    return {
      box: { x, y: Y, width: 2, height: row.Height },
      Drop: () => MovePanel(handle, id, { to: group.selected, before: group.ids[gap.Index] }),
      scroll: [list, list.scrollWidth > list.clientWidth ? step : 0],
    };
  }

  /** The sign of a move is where the panel is once the move has been tried on a copy, so it is exact. */
  #Moving(id: ComponentId, move: IDockMove): ITarget {
    const { dock } = this.handle;
    const trial = PlanOf(LayoutOf(dock.Plan));
    Move(trial, id, move);
    const { groups } = dock.Arrange(PlanOf(LayoutOf(trial)), ({ layer }) =>
      layer === Layer.PoppedOut ? this.#surface! : dock.main,
    );
    return { box: groups.find(({ ids }) => ids.includes(id))?.box, Drop: () => MovePanel(this.handle, id, move) };
  }

  #Floating(id: ComponentId, own: IGroupBox, { X, Y }: IPoint): ITarget {
    const { dock } = this.handle;
    const room = dock.main.size;
    const from = dock.Arrangement.frames.find(({ area }) => area === own.area)?.box;
    const width = Math.min(from?.width ?? Math.max(240, Math.min(own.box.width, 480)), room.width);
    const height = Math.min(from?.height ?? Math.max(200, Math.min(own.box.height, 400)), room.height);
    // The window's first tab comes to lie under the pointer.
    const x = Math.round(Math.max(0, Math.min(X - 40, room.width - width)));
    const y = Math.round(Math.max(0, Math.min(Y - 44, room.height - height)));
    const box = { x, y, width, height };
    return { box, Drop: () => FloatPanel(this.handle, id, box) };
  }
}
