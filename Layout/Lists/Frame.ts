// The parts that every view of rows has, whether its rows are a list's or a table's.
import { ChevronDownIcon, Element, Icon } from "../../Common";
import { OnChange, WithState, type Child, type IComponent, type Style } from "../../Runtime";
import { Attributes, GiveHandle, RenderSlot, type Slot } from "../../Utils";
import { Scroll, type IScrollOptions } from "../Scroll";
import { arrowLook, emptyLook, gripLook, scrollerLook, statusLook, viewLook } from "./Look";
import type { IPlace, Model } from "./Model";
import type { IRow } from "./Row";
import { WatchFocus, WatchScroller } from "./Watch";

type AnyModel = Model<unknown>;
type Aria = Record<`aria-${string}`, string | number | boolean | undefined>;

/** A row that is in the DOM. */
interface IShownRow {
  readonly row: IRow<unknown>;
  /** From the row before, or for a tile from the top. */
  readonly offset: number;
  readonly isActive: boolean;
  readonly isSelected: boolean;
  readonly isDragged: boolean | undefined;
  readonly drop: IPlace<unknown> | undefined;
}

/** The outermost element. */
export function Frame(model: AnyModel, ...content: Child[]): IComponent {
  const { handle } = model.options;
  const Status = (): Child => Element("div", { class: statusLook, role: "status" }, model.announcement.Value);
  return Element("div", { class: viewLook }, ...content, WithState(Status)).Manipulate(
    handle && GiveHandle(handle, model.handle),
  );
}

/** A state call: the rows to render now. */
export function UseShownRows(model: AnyModel): IShownRow[] {
  const { viewport, rows } = model;
  const selected = model.ReadSelection();
  const { active } = model;
  const dragged = model.drag.Value;
  // After every render.
  OnChange(() => viewport.Sync(), {});

  // Rows lie in the flow, so that one that grows never covers the next. A margin stands for those that are left out.
  // Tiles are placed one by one.
  let end = 0;
  return viewport.RowsToShow(active).map(({ row, top, height }) => {
    const offset = rows.columns ? top : Math.abs(top - end) < 0.001 ? 0 : top - end;
    const drop = dragged?.drop?.row?.id === row.id ? dragged.drop : undefined;
    end = top + height;
    return {
      row,
      offset,
      isActive: row === active,
      isSelected: selected.has(row.id),
      isDragged: dragged?.ids.has(row.id),
      drop,
    };
  });
}

export function Scroller(
  model: AnyModel,
  content: Child,
  empty: Slot,
  direction: IScrollOptions["direction"],
): IComponent {
  // In the scrolling element, so that a drop on it is one on the view.
  const notice = !model.rows.count && empty != null && Element("div", { class: emptyLook }, RenderSlot(empty));
  return Scroll([content, notice], { direction })
    .WithClasses(scrollerLook)
    .Manipulate(
      // Firefox would make the scrolling element a tab stop of its own.
      Attributes({ tabindex: -1, "data-dragging": model.drag.Value && "" }),
      WatchScroller(model),
      WatchFocus(model),
    );
}

/** What a screen reader says of the view. */
export const NameOf = ({ options, Translate }: AnyModel): Aria => ({
  "aria-label": options.label ?? Translate("Items"),
  "aria-description": options.dragType && Translate("Press {keys} to drag", { keys: "Alt+Enter" }),
});

/** What a screen reader says of a row. */
export const StateOf = (
  { options, source }: AnyModel,
  row: IRow<unknown>,
  isBranch: boolean,
  isSelected: boolean,
): Aria => ({
  "aria-selected": options.selectionMode === "none" ? undefined : isSelected,
  "aria-expanded": isBranch ? row.isOpen : undefined,
  "aria-level": source.childrenOf ? row.depth + 1 : undefined,
});

export const RowStyle = ({ depth }: IRow<unknown>, marginTop: number, drop: IShownRow["drop"]): Style => ({
  marginTop,
  "--li-depth": depth,
  "--li-drop-depth": drop && (drop.parent?.depth ?? -1) + 1,
});

const icon = /*#__PURE__*/ Icon(ChevronDownIcon, { size: 12 });

export const Arrow = (isBranch: boolean): IComponent =>
  Element("div", { class: arrowLook, "data-arrow": "", "aria-hidden": true }, isBranch && icon);

export const Grip = (): IComponent => Element("div", { class: gripLook, "data-grip": "", "aria-hidden": true });
