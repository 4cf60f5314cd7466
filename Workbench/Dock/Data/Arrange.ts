// From a plan to the boxes of all that shows. It measures nothing.
import type { ComponentId } from "../../../Runtime";
import { LengthsOf, SetLengths } from "./Lengths";
import { Layer, SelectedIn, SpotsOf, type IArea, type IGroup, type IPlan, type Part } from "./Plan";
import type { IDockBox } from "./Types";

export type Size = Pick<IDockBox, "width" | "height">;

export interface IGroupBox {
  readonly area: IArea;
  readonly group: IGroup;
  readonly ids: readonly ComponentId[];
  readonly selected: ComponentId;
  readonly box: IDockBox;
}

export interface IDividerBox {
  readonly key: string;
  readonly area: IArea;
  readonly isInColumn: boolean;
  readonly box: IDockBox;
  /** The group just before it. */
  readonly after: IGroupBox;
  /** The length of the part before it, and its limits. */
  readonly size: number;
  readonly min: number;
  readonly max: number;
  /** Changes the plan, so that the part before it has a size and the part after it the difference. */
  Resize(size: number): void;
}

export interface IFrameBox {
  readonly key: string;
  readonly area: IArea;
  readonly box: IDockBox;
  readonly least: Size;
}

export interface IArrangement {
  /** In reading order: the docked ones, the floating ones, and those of pop-outs. */
  readonly groups: IGroupBox[];
  readonly dividers: IDividerBox[];
  readonly frames: IFrameBox[];
}

export interface IRoom {
  /** The least size of a panel with its tabs, or `undefined` for an id that is no panel's. */
  LeastOf(id: ComponentId): Size | undefined;
  /** The size of the dock or pop-out that an area lies in. */
  SizeOf(area: IArea): Size;
}

/** A part that has an open panel in it. */
interface IShown {
  readonly part: Part;
  readonly least: Size;
  readonly ids: ComponentId[];
  readonly inner: IShown[];
}

/** The thickness of a divider and of a frame's border, and the height of a frame's title bar with its line. */
const Line = 1;
const TitleBar = 29;

const Clamp = (value: number, min: number, max: number): number => Math.round(Math.min(Math.max(value, min), max));

const KeyOf = ({ layer }: IArea, ids: readonly ComponentId[]): string =>
  `${layer} ${ids.map((id) => `${typeof id} ${id}`).sort()[0]}`;

export function Arrange(plan: IPlan, room: IRoom): IArrangement {
  const result: IArrangement = { groups: [], dividers: [], frames: [] };
  const spots = SpotsOf(plan);

  const Shown = (part: Part): IShown | undefined => {
    const isGroup = "tabs" in part;
    const IsHere = (id: ComponentId) => spots.get(id)!.group === part && !plan.closed.has(id) && room.LeastOf(id);
    const ids = isGroup ? part.tabs.filter(IsHere) : [];
    const inner = isGroup ? [] : part.parts.flatMap((each) => Shown(each) ?? []);
    const sizes = isGroup ? ids.map((id) => room.LeastOf(id)!) : inner.map(({ least }) => least);
    const Least = (key: keyof Size, along: string): number =>
      sizes.reduce(
        (all, size, i) => (!isGroup && part.axis === along ? all + size[key] + (i && Line) : Math.max(all, size[key])),
        0,
      );
    const least = { width: Least("width", "row"), height: Least("height", "column") };
    return sizes.length ? { part, least, ids, inner } : undefined;
  };

  const Lay = ({ part, ids, inner }: IShown, area: IArea, box: IDockBox, path: string): void => {
    if ("tabs" in part) {
      const selected = SelectedIn(part, (id) => ids.includes(id))!;
      result.groups.push({ area, group: part, ids, selected, box });
      return;
    }
    const isInColumn = part.axis === "column";
    const { x, y, width, height } = box;
    const length = isInColumn ? "height" : "width";
    const claims = inner.map(({ part, least }) => ({ part, least: least[length] }));
    const lengths = LengthsOf(claims, Math.max(0, box[length] - Line * (inner.length - 1)));
    const Slice = (from: number, size: number): IDockBox =>
      isInColumn ? { x, y: from, width, height: size } : { x: from, y, width: size, height };
    let at = isInColumn ? y : x;
    inner.forEach((shown, i) => {
      const [size, next] = [lengths[i]!, lengths[i + 1]];
      const key = `${path} ${part.axis} ${part.parts.indexOf(shown.part)}`;
      Lay(shown, area, Slice(at, size), key);
      at += size + Line;
      if (next === undefined) return;
      result.dividers.push({
        key,
        area,
        isInColumn,
        box: Slice(at - Line, Line),
        after: result.groups.at(-1)!,
        size,
        min: Math.min(size, claims[i]!.least),
        max: size + Math.max(0, next - claims[i + 1]!.least),
        Resize: (to) => SetLengths(claims, lengths.toSpliced(i, 2, to, size + next - to)),
      });
    });
  };

  const large = spots.get(plan.maximized!);
  const largeShown = large && Shown(large.group);
  for (const area of plan.areas.toSorted((a, b) => a.layer - b.layer)) {
    const whole = { x: 0, y: 0, ...room.SizeOf(area) };
    const isCovered = largeShown && (area === large.area || Math.max(area.layer, large.area.layer) < Layer.PoppedOut);
    const shown = isCovered ? area === large.area && largeShown : Shown(area.root);
    if (!shown) continue;
    const key = area.layer === Layer.Docked ? "" : KeyOf(area, FirstIn(shown).ids);
    if (isCovered || area.layer !== Layer.Floating) {
      Lay(shown, area, whole, key);
      continue;
    }
    // A floating window is kept in reach here, and not in the layout, so it is back in place when there is room again.
    const least = {
      width: Math.max(160, shown.least.width + 2 * Line),
      height: shown.least.height + TitleBar + 2 * Line,
    };
    const width = Clamp(area.box.width, least.width, whole.width);
    const height = Clamp(area.box.height, least.height, whole.height);
    const [x, y] = [Clamp(area.box.x, 0, whole.width - width), Clamp(area.box.y, 0, whole.height - height)];
    result.frames.push({ key, area, box: { x, y, width, height }, least });
    const inside = { width: Math.max(0, width - 2 * Line), height: Math.max(0, height - TitleBar - 2 * Line) };
    Lay(shown, area, { x: x + Line, y: y + Line + TitleBar, ...inside }, key);
  }
  return result;
}

const FirstIn = (shown: IShown): IShown => (shown.inner[0] ? FirstIn(shown.inner[0]) : shown);
