import { Element } from "../../Common";
import { Cache, Use, type ComponentId, type IComponent } from "../../Runtime";
import { OnSize, Ref, UseTranslate } from "../../Utils";
import { DragAttributes, RowDrags } from "./Drag";
import { EvenRows } from "./EvenRows";
import { Arrow, Frame, Grip, NameOf, RowStyle, Scroller, StateOf, UseShownRows } from "./Frame";
import { GripDrag } from "./GripDrag";
import { gridRowLook } from "./Look";
import { Model } from "./Model";
import { StepByKey } from "./Moves";
import type { ITreeViewOptions } from "./Options";
import type { IRow } from "./Row";
import { RowTree } from "./RowTree";
import type { IRowStore } from "./Store";
import type { IGridParts, IRowSource, IVirtualRows, IVirtualRowsOptions } from "./VirtualTypes";
import { WatchRow } from "./Watch";

/**
 * A state call: the rows of a grid of your own, all of one height. It keeps nothing for a row that is out of view.
 * `items` is a `MutableList`, or is taken not to change for as long as it is the same object.
 */
export function UseEvenRows<T, TId extends ComponentId, TDropped = never>(
  source: IRowSource<T, TId>,
  options: IVirtualRowsOptions<T, TId, TDropped> = {},
): IVirtualRows<T> {
  const store = Cache(() => new EvenRows<unknown>());
  return UseRows(store, source as IRowSource<unknown>, options as object) as IVirtualRows<T>;
}

/** A state call: the rows of a tree grid of your own. With another `source` object, it reads all the items again. */
export function UseTreeRows<T, TId extends ComponentId, TDropped = never>(
  source: IRowSource<T, TId>,
  options: IVirtualRowsOptions<T, TId, TDropped> = {},
): IVirtualRows<T> {
  const store = Use(() => new RowTree<unknown>());
  return UseRows(store, source as IRowSource<unknown>, options as object) as IVirtualRows<T>;
}

function UseRows(
  store: IRowStore<unknown>,
  source: IRowSource<unknown>,
  options: IVirtualRowsOptions<unknown>,
): IVirtualRows<unknown> {
  const model = Cache(() => new Model(store, true));
  const { rows, viewport } = model;
  const isReorderable = options.reorderable ?? !!options.onMove;
  const HasGrip = isReorderable || !!options.dragType;
  const own: ITreeViewOptions<unknown> = { ...options, reorderable: isReorderable && !options.fixed };
  model.Translate = UseTranslate();
  model.Update(source, own);
  return {
    get Count() {
      return rows.count;
    },
    get Active() {
      model.ReadSelection();
      return model.active;
    },
    get PageSize() {
      return Math.max(1, Math.floor((viewport.height * rows.count) / rows.total) - 1);
    },
    get IsDragging() {
      return !!model.drag.Value;
    },
    HasGrip,
    Handle: model.handle,
    At: (position) => rows.At(position),
    Get: (id) => rows.Get(id),
    Reveal: (id, then) => model.Reveal(id, then),
    RowOf: (event) => model.RowOf(event),
    RowAt: ({ Y }) => rows.RowAt(Y - viewport.inset + viewport.top),
    Focus: (row) => model.Focus(row as IRow<unknown>),
    ScrollTo: ({ id }) => viewport.ScrollTo(id),
    Pick: (row, isAdding) => model.Pick(row as IRow<unknown>, false, isAdding),
    SelectRange(first, last) {
      if (model.isMultiple) model.Select(rows.Slice(first, last + 1).map(({ id }) => id));
    },
    IsSelected: (row) => model.IsSelected(row as IRow<unknown>),
    IsBranch: ({ item }) => model.HasChildren(item),
    SetOpen: (row, isOpen, isDeep) => model.SetOpen(row as IRow<unknown>, isOpen, isDeep),
    MoveByKey: (event) => StepByKey(model, event),
    Render: (parts) => Render(model, parts, HasGrip),
  };
}

function Render(model: Model<unknown>, parts: IGridParts<unknown>, hasGrip: boolean): IComponent {
  const { viewport, options } = model;
  const isTree = !!model.source.childrenOf;
  // The very same descriptions are skipped.
  const { arrows, grip, watch } = Cache(() => ({
    arrows: [Arrow(false), Arrow(true)],
    grip: Grip(),
    watch: [Ref((element) => (viewport.header = element ?? undefined)), OnSize(() => viewport.Sync())],
  }));
  const rows = UseShownRows(model).map(({ row, offset, isActive, isSelected, isDragged, drop }) => {
    const isBranch = isTree && model.HasChildren(row.item);
    const props = {
      class: `${gridRowLook} ${parts.rowClass}`,
      role: "row",
      "aria-rowindex": row.position + 2,
      ...StateOf(model, row, isBranch, isSelected),
      ...(isTree && { "aria-posinset": row.index + 1, "aria-setsize": row.count }),
      ...DragAttributes(model, isBranch && !row.isOpen, isDragged, drop),
      style: RowStyle(row, offset, drop),
    };
    return Element("div", props, hasGrip && grip, parts.cells(row, isActive, isTree && arrows[+isBranch]))
      .Manipulate(WatchRow(model, row.id))
      .Id(row.id);
  });
  const grid = Element(
    "div",
    {
      role: isTree ? "treegrid" : "grid",
      ...NameOf(model),
      "aria-rowcount": model.rows.count + 1,
      ...parts.props,
      style: { width: parts.width },
    },
    parts.header.Manipulate(...watch),
    Element(
      "div",
      { role: "rowgroup", style: { display: rows.length ? "flow-root" : "none", height: viewport.extent } },
      rows,
    ),
  );
  const scroller = Scroller(model, grid, options.empty, "both").Manipulate(
    ...parts.manipulators,
    ...RowDrags(model, undefined),
    model.isReorderable && !options.dragType && GripDrag(model),
  );
  return Frame(model, scroller, parts.footer);
}
