import { ChevronDownIcon, Element, Icon } from "../../Common";
import { Cache, Memo, OnChange, Use, WithState, type Child, type ComponentId, type IComponent } from "../../Runtime";
import {
  Attributes,
  CreateDragType,
  GiveHandle,
  RenderSlot,
  SettleSlot,
  UseTranslate,
  type IDragType,
  type Slot,
} from "../../Utils";
import { Scroll } from "../Scroll";
import { Clicks } from "./Clicks";
import { DragAttributes, RowDrags } from "./Drag";
import { Keys } from "./Keys";
import { arrowLook, cellLook, emptyLook, gripLook, rowLook, scrollerLook, statusLook, viewLook } from "./Look";
import { Model, type IDragState } from "./Model";
import type { ITreeViewOptions } from "./Options";
import type { Row } from "./Row";
import type { RowSequence } from "./RowSequence";
import { RowTree } from "./RowTree";
import type { ISource } from "./Source";
import { WatchFocus, WatchRow, WatchScroller } from "./Watch";

/** What the rows of one render share. While it is the same object, as in scrolling or selecting, no item renders. */
interface IPass {
  readonly model: Model<unknown>;
  readonly render: (item: unknown, index: number) => Child;
  /** As with any body, state does not pass to a `render` with another source text. */
  readonly kind: string;
  readonly tiles: ITiles | undefined;
}

/** What makes a view one of tiles. Only `GridView` brings it, so that a list ships none of it. */
interface ITiles {
  readonly Rows: new () => RowSequence<unknown>;
  /** Gives the rows their size for this render. */
  readonly Size: (rows: RowSequence<unknown>) => void;
  readonly look: string;
  readonly cellLook: string;
}

/** What `ListView`, `TreeView` and `GridView` all are. */
export function View<T, TId extends ComponentId, TDropped>(
  given: ISource<T>,
  renderItem: (item: T, index: number) => Child,
  givenOptions: ITreeViewOptions<T, TId, TDropped>,
  tiles?: ITiles,
): IComponent {
  const { items } = given;
  // An iterator can be read only once, and the body may run many times.
  const source = { ...given, items: "next" in items ? [...items] : items } as ISource<unknown>;
  const render = renderItem as IPass["render"];
  const options = givenOptions as unknown as ITreeViewOptions<unknown>;
  const empty = SettleSlot(options.empty);
  return WithState(
    () => {
      const tree = Use(() => new RowTree(tiles && new tiles.Rows()));
      const model = Cache(() => new Model(tree));
      const ownType = Cache(() => CreateDragType<unknown>("row"));
      const { handle } = options;
      model.Translate = UseTranslate();
      tiles?.Size(tree.rows);
      model.Update(source, options);

      return Element(
        "div",
        { class: viewLook },
        Rows({ model, render, kind: String(render), tiles }, ownType, empty),
        Status(model),
      ).Manipulate(handle && GiveHandle(handle, model.handle));
    },
    { name: tiles ? "GridView" : source.childrenOf ? "TreeView" : "ListView" },
  );
}

const Rows = /*#__PURE__*/ Memo(function Rows(pass: IPass, ownType: IDragType<unknown>, empty: Slot) {
  const { model } = pass;
  const { viewport, options, source } = model;
  const selected = model.ReadSelection();
  const { active } = model;
  const dragged = model.drag.Value;
  // After every render.
  OnChange(() => viewport.Sync(), {});

  // Rows lie in the flow, so that one that grows never covers the next. A margin stands for those that are left out.
  // Tiles are placed one by one.
  const { columns } = model.rows;
  let end = 0;
  const rows = viewport.RowsToShow(active).map(({ row, top, height }) => {
    const offset = columns ? top : Math.abs(top - end) < 0.001 ? 0 : top - end;
    const column = columns && row.position % columns;
    const drop = dragged?.drop?.row?.id === row.id ? dragged.drop : undefined;
    const isDragged = dragged?.ids.has(row.id);
    end = top + height;
    return RowView(pass, row, offset, column, row === active, selected.has(row.id), isDragged, drop).Id(row.id);
  });

  const isTree = !!source.childrenOf;
  const content = Element(
    "div",
    {
      role: options.hasControls ? (isTree ? "treegrid" : "grid") : isTree ? "tree" : "listbox",
      "aria-label": options.label ?? model.Translate("Items"),
      "aria-description": options.dragType && model.Translate("Press {keys} to drag", { keys: "Alt+Enter" }),
      "aria-multiselectable": model.isMultiple || undefined,
      "aria-rowcount": options.hasControls ? model.rows.count : undefined,
      style: {
        height: viewport.extent,
        display: rows.length ? undefined : "none",
        ...(columns &&
          active && {
            position: "relative",
            "--li-columns": columns,
            "--li-tile-height": `${model.rows.HeightOf(active)}px`,
          }),
      },
    },
    rows,
  );
  // In the scrolling element, so that a drop on it is one on the view.
  const notice = !rows.length && empty != null && Element("div", { class: emptyLook }, RenderSlot(empty));
  return Scroll([content, notice], { direction: "vertical" })
    .WithClasses(scrollerLook)
    .Manipulate(
      // Firefox would make the scrolling element a tab stop of its own.
      Attributes({ tabindex: -1, "data-dragging": dragged && "" }),
      WatchScroller(model),
      WatchFocus(model),
      Keys(model),
      Clicks(model),
      ...RowDrags(model, ownType),
    );
});

const RowView = /*#__PURE__*/ Memo(function Row(
  pass: IPass,
  row: Row<unknown>,
  /** From the row before, or for a tile from the top. */
  offset: number,
  column: number | undefined,
  isActive: boolean,
  isSelected: boolean,
  isDragged: boolean | undefined,
  drop: IDragState<unknown>["drop"],
) {
  const { model, tiles } = pass;
  const { hasControls, selectionMode } = model.options;
  const isTree = !!model.source.childrenOf;
  const isBranch = isTree && model.HasChildren(row.item);
  const isInSet = isTree || !hasControls;
  return Element(
    "div",
    {
      class: tiles?.look ?? rowLook,
      role: hasControls ? "row" : isTree ? "treeitem" : "option",
      tabindex: isActive ? 0 : -1,
      "aria-selected": selectionMode === "none" ? undefined : isSelected,
      "aria-expanded": isBranch ? row.isOpen : undefined,
      "aria-level": isTree ? row.depth + 1 : undefined,
      "aria-posinset": isInSet ? row.index + 1 : undefined,
      "aria-setsize": isInSet ? row.count : undefined,
      "aria-rowindex": hasControls ? row.position + 1 : undefined,
      ...DragAttributes(model, isBranch && !row.isOpen, isDragged, drop),
      style: tiles
        ? { top: offset, "--li-column": column }
        : { marginTop: offset, "--li-depth": row.depth, "--li-drop-depth": drop && (drop.parent?.depth ?? -1) + 1 },
    },
    isTree && Element("div", { class: arrowLook, "data-arrow": "", "aria-hidden": true }, isBranch && arrow),
    Element(
      "div",
      { class: tiles?.cellLook ?? cellLook, role: hasControls ? "gridcell" : undefined },
      Item(pass, row.item, row.index).Id(pass.kind),
    ),
    model.isDraggable && Element("div", { class: gripLook, "data-grip": "", "aria-hidden": true }),
  ).Manipulate(WatchRow(model, row.id));
});

const arrow = /*#__PURE__*/ Icon(ChevronDownIcon, { size: 12 });

const Item = /*#__PURE__*/ Memo(function Item({ render }: IPass, item: unknown, index: number) {
  const child = render(item, index);
  // Bare text cannot end in an ellipsis.
  return typeof child === "string" ? Element("span", child) : child;
});

const Status = /*#__PURE__*/ Memo(function Status(model: Model<unknown>) {
  return Element("div", { class: statusLook, role: "status" }, model.announcement.Value);
});
