import { Element } from "../../Common";
import { Cache, Memo, Use, WithState, type Child, type ComponentId, type IComponent } from "../../Runtime";
import { CreateDragType, SettleSlot, UseTranslate, type IDragType, type Slot } from "../../Utils";
import { Clicks } from "./Clicks";
import { DragAttributes, RowDrags } from "./Drag";
import { Arrow, Frame, Grip, NameOf, RowStyle, Scroller, StateOf, UseShownRows } from "./Frame";
import { Keys } from "./Keys";
import { cellLook, rowLook } from "./Look";
import { Model, type IDragState } from "./Model";
import type { ITreeViewOptions } from "./Options";
import type { IRow } from "./Row";
import type { RowSequence } from "./RowSequence";
import { RowTree } from "./RowTree";
import type { ISource } from "./Source";
import { WatchRow } from "./Watch";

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
      model.Translate = UseTranslate();
      tiles?.Size(tree.rows);
      model.Update(source, options);

      return Frame(model, Rows({ model, render, kind: String(render), tiles }, ownType, empty));
    },
    { name: tiles ? "GridView" : source.childrenOf ? "TreeView" : "ListView" },
  );
}

const Rows = /*#__PURE__*/ Memo(function Rows(pass: IPass, ownType: IDragType<unknown>, empty: Slot) {
  const { model } = pass;
  const { viewport, options, source } = model;
  const { columns } = model.rows;
  const rows = UseShownRows(model).map(({ row, offset, isActive, isSelected, isDragged, drop }) =>
    RowView(pass, row, offset, columns && row.position % columns, isActive, isSelected, isDragged, drop).Id(row.id),
  );
  const { active } = model;

  const isTree = !!source.childrenOf;
  const content = Element(
    "div",
    {
      role: options.hasControls ? (isTree ? "treegrid" : "grid") : isTree ? "tree" : "listbox",
      ...NameOf(model),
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
  return Scroller(model, content, empty, "vertical").Manipulate(
    Keys(model),
    Clicks(model),
    ...RowDrags(model, ownType),
  );
});

const RowView = /*#__PURE__*/ Memo(function Row(
  pass: IPass,
  row: IRow<unknown>,
  /** From the row before, or for a tile from the top. */
  offset: number,
  column: number | undefined,
  isActive: boolean,
  isSelected: boolean,
  isDragged: boolean | undefined,
  drop: IDragState<unknown>["drop"],
) {
  const { model, tiles } = pass;
  const { hasControls } = model.options;
  const isTree = !!model.source.childrenOf;
  const isBranch = isTree && model.HasChildren(row.item);
  const isInSet = isTree || !hasControls;
  return Element(
    "div",
    {
      class: tiles?.look ?? rowLook,
      // A caption is often cut short.
      title: tiles && model.options.textOf?.(row.item),
      role: hasControls ? "row" : isTree ? "treeitem" : "option",
      tabindex: isActive ? 0 : -1,
      ...StateOf(model, row, isBranch, isSelected),
      "aria-posinset": isInSet ? row.index + 1 : undefined,
      "aria-setsize": isInSet ? row.count : undefined,
      "aria-rowindex": hasControls ? row.position + 1 : undefined,
      ...DragAttributes(model, isBranch && !row.isOpen, isDragged, drop),
      style: tiles ? { top: offset, "--li-column": column } : RowStyle(row, offset, drop),
    },
    isTree && Arrow(isBranch),
    Element(
      "div",
      { class: tiles?.cellLook ?? cellLook, role: hasControls ? "gridcell" : undefined },
      Item(pass, row.item, row.index).Id(pass.kind),
    ),
    model.isDraggable && Grip(),
  ).Manipulate(WatchRow(model, row.id));
});

const Item = /*#__PURE__*/ Memo(function Item({ render }: IPass, item: unknown, index: number) {
  const child = render(item, index);
  // Bare text cannot end in an ellipsis.
  return typeof child === "string" ? Element("span", child) : child;
});
