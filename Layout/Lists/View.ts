import { ChevronDownIcon, Element, Icon } from "../../Common";
import {
  Cache,
  Memo,
  OnChange,
  OnDestroy,
  Untracked,
  Use,
  WithState,
  type Child,
  type ComponentId,
  type IComponent,
} from "../../Runtime";
import { Attributes, DefineManipulator, On, OnDrag, RenderSlot, SettleSlot, UseTranslate } from "../../Utils";
import { Scroll } from "../Scroll";
import { Clicks } from "./Clicks";
import { RowDrag } from "./Drag";
import { Keys } from "./Keys";
import { arrowLook, cellLook, emptyLook, gripLook, rowLook, scrollerLook, statusLook, viewLook } from "./Look";
import { Model, type IDragState } from "./Model";
import type { ITreeViewOptions } from "./Options";
import type { Row } from "./Row";
import { RowTree } from "./RowTree";
import type { ISource } from "./Source";
import { WatchFocus, WatchRow, WatchScroller } from "./Watch";

/** What the rows of one render share. While it is the same object, as in scrolling or selecting, no item renders. */
interface IPass {
  readonly model: Model<unknown>;
  readonly render: (item: unknown, index: number) => Child;
  /** As with any body, state does not pass to a `render` with another source text. */
  readonly kind: string;
}

/** What `ListView` and `TreeView` both are. */
export function View<T, TId extends ComponentId>(
  given: ISource<T>,
  renderItem: (item: T, index: number) => Child,
  givenOptions: ITreeViewOptions<T, TId>,
): IComponent {
  const { items } = given;
  // An iterator can be read only once, and the body may run many times.
  const source = { ...given, items: "next" in items ? [...items] : items } as ISource<unknown>;
  const render = renderItem as IPass["render"];
  const options = givenOptions as unknown as ITreeViewOptions<unknown>;
  const empty = SettleSlot(options.empty);
  return WithState(
    () => {
      const tree = Use(() => new RowTree<unknown>());
      const model = Cache(() => new Model(tree));
      const drag = Cache(() => new RowDrag(model));
      const { handle } = options;
      model.Translate = UseTranslate();
      model.Update(source, options);

      OnChange(() => model.isReorderable || drag.Stop(), model.isReorderable);
      OnDestroy(() => drag.Stop());

      return Element(
        "div",
        { class: viewLook },
        !model.rows.count && empty != null && Element("div", { class: emptyLook }, RenderSlot(empty)),
        Rows({ model, render, kind: String(render) }, drag),
        Status(model),
      ).Manipulate(handle && GiveHandle(model, handle));
    },
    { name: source.childrenOf ? "TreeView" : "ListView" },
  );
}

const GiveHandle = /*#__PURE__*/ DefineManipulator<[Model<unknown>, { Value: unknown }]>((_, latest) => {
  const [{ handle }] = latest();
  let box: { Value: unknown } | undefined;
  const Dispose = (): void => {
    // Another view may have taken the box meanwhile.
    if (Untracked(() => box?.Value) === handle) box!.Value = null;
  };
  const Update = (): void => {
    if (box === latest()[1]) return;
    Dispose();
    box = latest()[1];
    box.Value = handle;
  };
  Update();
  return { Update, Dispose };
});

const Rows = /*#__PURE__*/ Memo(function Rows(pass: IPass, drag: RowDrag<unknown>) {
  const { model } = pass;
  const { viewport, options, source, isReorderable } = model;
  const selected = model.ReadSelection();
  const { active } = model;
  const dragged = model.drag.Value;
  // After every render.
  OnChange(() => viewport.Sync(), {});

  // Rows lie in the flow, so that one that grows never covers the next. A margin stands for those that are left out.
  let end = 0;
  const rows = viewport.RowsToShow(active).map(({ row, top, height }) => {
    const marginTop = Math.abs(top - end) < 0.001 ? 0 : top - end;
    const drop = dragged?.drop?.row === row ? dragged.drop : undefined;
    end = top + height;
    return RowView(pass, row, marginTop, row === active, selected.has(row.id), dragged?.ids.has(row.id), drop).Id(
      row.id,
    );
  });

  const isTree = !!source.childrenOf;
  const content = Element(
    "div",
    {
      role: options.hasControls ? (isTree ? "treegrid" : "grid") : isTree ? "tree" : "listbox",
      "aria-label": options.label ?? model.Translate("Items"),
      "aria-multiselectable": model.isMultiple || undefined,
      "aria-rowcount": options.hasControls ? model.rows.count : undefined,
      style: { height: viewport.extent, display: rows.length ? undefined : "none" },
    },
    rows,
  );
  return Scroll(content, { direction: "vertical" })
    .WithClasses(scrollerLook)
    .Manipulate(
      // Firefox would make the scrolling element a tab stop of its own.
      Attributes({ tabindex: -1, "data-dragging": dragged && "" }),
      WatchScroller(model),
      WatchFocus(model),
      Keys(model),
      Clicks(model),
      isReorderable && On("pointerdown", (event) => drag.Press(event), { capture: true }),
      isReorderable && OnDrag(drag),
    );
});

const RowView = /*#__PURE__*/ Memo(function Row(
  pass: IPass,
  row: Row<unknown>,
  marginTop: number,
  isActive: boolean,
  isSelected: boolean,
  isDragged: boolean | undefined,
  drop: IDragState<unknown>["drop"],
) {
  const { model } = pass;
  const { hasControls, selectionMode } = model.options;
  const isTree = !!model.source.childrenOf;
  const isBranch = isTree && model.HasChildren(row.item);
  const isInSet = isTree || !hasControls;
  return Element(
    "div",
    {
      class: rowLook,
      role: hasControls ? "row" : isTree ? "treeitem" : "option",
      tabindex: isActive ? 0 : -1,
      "aria-selected": selectionMode === "none" ? undefined : isSelected,
      "aria-expanded": isBranch ? row.isOpen : undefined,
      "aria-level": isTree ? row.depth + 1 : undefined,
      "aria-posinset": isInSet ? row.index + 1 : undefined,
      "aria-setsize": isInSet ? row.count : undefined,
      "aria-rowindex": hasControls ? row.position + 1 : undefined,
      "data-dragged": isDragged ? "" : undefined,
      "data-drop": drop?.side,
      style: { marginTop, "--li-depth": row.depth, "--li-drop-depth": drop && (drop.parent?.depth ?? -1) + 1 },
    },
    isTree && Element("div", { class: arrowLook, "data-arrow": "", "aria-hidden": true }, isBranch && arrow),
    Element(
      "div",
      { class: cellLook, role: hasControls ? "gridcell" : undefined },
      Item(pass, row.item, row.index).Id(pass.kind),
    ),
    model.isReorderable && Element("div", { class: gripLook, "data-grip": "", "aria-hidden": true }),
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
