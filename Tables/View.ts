import { Element } from "../Common";
import { BoundChanges } from "../Fields";
import type { IListDrop, IRowSource, IVirtualRow, IVirtualRows, IVirtualRowsOptions } from "../Layout";
import { Cache, OnChange, OnInit, WithState, type Child, type IComponent } from "../Runtime";
import { DefineManipulator, GiveHandle, OnSize, SettleSlot, WhileSeen } from "../Utils";
import { Cells } from "./Cells/Cells";
import type { IAnyColumn } from "./Columns/Column";
import { ColumnMenu } from "./Columns/ColumnMenu";
import { Header, RowHeading } from "./Columns/Header";
import { Clipboard } from "./Clipboard/Clipboard";
import { HandleOf } from "./Handle";
import { Keys } from "./Input/Keys";
import { Pointer } from "./Input/Pointer";
import { gridLook, messageLook, rowLook } from "./Look";
import { Model, type AnyOptions } from "./Model";
import { CopyOf, type Order } from "./Order/Order";

/** What tells a `Table` from a `TreeTable`, so that an app ships only the one that it uses. */
interface IKind {
  readonly name: string;
  readonly Order: new () => Order;
  UseRows(source: IRowSource<object>, options: IVirtualRowsOptions<object>): IVirtualRows<object>;
}

/** What `Table` and `TreeTable` both are. */
export function View<T>(
  kind: IKind,
  given: IRowSource<T>,
  givenColumns: readonly object[],
  givenOptions: object,
): IComponent {
  const { items } = given;
  // An iterator can be read only once, and the body may run many times.
  const source = { ...given, items: "next" in items ? [...items] : items } as unknown as IRowSource<object>;
  const columns = [...givenColumns] as IAnyColumn[];
  const options = givenOptions as AnyOptions;
  const empty = SettleSlot(options.empty);
  const Body = (): Child => {
    const model = Cache(() => new Model(new kind.Order()));
    const arranged = model.Update(source, columns, options);
    const textOf = options.textOf ?? ((item: object) => model.layout.slots[0]?.column.Open(item).Text ?? "");
    const places = arranged.isRearranged && WithoutPlaces(source, options);
    model.SetRows(
      kind.UseRows(arranged.source, { ...options, ...arranged.options, ...places, empty, textOf, handle: undefined }),
    );

    const Look = (isEdit: boolean): void => model.checks.forEach((Check) => Check(isEdit));
    OnInit(() => BoundChanges.Subscribe(() => Look(true)));
    OnChange(() => model.updates.NotifyChanged(), {});
    const commands = Cache(() => HandleOf(model));
    const { live = true, handle } = options;
    return WithState(() => Grid(model), { name: "Grid" }).Manipulate(
      model.properties.Shortcuts,
      handle && GiveHandle(handle, commands),
      !!live && WhileSeen(() => Look(false), { interval: live === true ? 100 : live }),
    );
  };
  return WithState(Body, { name: kind.name });
}

/** A place between sorted or filtered rows is none among the items. So rows do not move, and a drop there is at the end. */
function WithoutPlaces(
  { items, childrenOf }: IRowSource<object>,
  { onDrop, canDrop }: AnyOptions,
): IVirtualRowsOptions<object> {
  const AmongItems = (drop: IListDrop<object>): IListDrop<object> => {
    const siblings = CopyOf(drop.Parent ? childrenOf!(drop.Parent) : items);
    return { ...drop, Index: drop.Target ? siblings.indexOf(drop.Target) : siblings.length };
  };
  return {
    fixed: true,
    onDrop: onDrop && ((dropped, drop) => onDrop(dropped, AmongItems(drop))),
    canDrop: canDrop && ((dropped, drop) => canDrop(dropped, AmongItems(drop))),
  };
}

/** It renders as the view scrolls and the cursor moves, and reads no item then. */
function Grid(model: Model): Child {
  const { rows, layout, cursor, options, message } = model;
  const { slot, range } = cursor;
  const edit = model.editing.current.Value;
  const view = model.width.Value;
  const near = layout.Near(model.scrolled.Value, view, slot);
  const arePinned = layout.PinsFit(view);
  // While this is the same array, a row whose part in the range is the same does not render.
  const placed = Cache(() => layout.Place(near, arePinned), layout, near.map(({ index }) => index).join(), arePinned);

  const cells = (row: IVirtualRow<object>, isActive: boolean, arrow: Child): Child => {
    const { item, id, position } = row;
    const isInRange = !!range && position >= range.top && position <= range.bottom;
    const edges = isInRange ? (position === range.top ? "t" : "") + (position === range.bottom ? "b" : "") : "";
    const [first, last] = isInRange ? [range.first, range.last] : [-1, -1];
    const ownEdit = edit?.rowId === id ? edit : undefined;
    const shown = Cells(model, placed, item, arrow, first, last, edges, isActive ? slot : undefined, ownEdit);
    return model.numbersWidth ? [RowHeading(model, "rowheader", model.NumberOf(row)), shown] : shown;
  };
  const Measure = (): void => {
    const { scrollLeft, clientWidth } = model.scroller!;
    if (!clientWidth) return;
    model.scrolled.Value = Math.abs(scrollLeft);
    model.width.Value = clientWidth;
    model.runsLeft.Value = model.isRightToLeft;
  };
  return rows.Render({
    header: Header(model, placed, rows.Count ? undefined : slot),
    footer: [
      !!message.Value && Element("div", { class: messageLook, role: "alert" }, message.Value),
      ColumnMenu(model),
    ],
    props: {
      class: gridLook,
      "aria-colcount": layout.slots.length + model.firstIndex - 1,
      "aria-multiselectable": true,
      "aria-readonly": options.readOnly || undefined,
    },
    width: layout.width,
    rowClass: rowLook,
    cells,
    manipulators: [Scroller(model, Measure), OnSize(Measure), Keys(model), Pointer(model), Clipboard(model)],
  });
}

const Scroller = /*#__PURE__*/ DefineManipulator<[Model, () => void]>((scroller, latest, scope) => {
  const [model, Measure] = latest();
  model.scroller = scroller;
  scope.On(scroller, "scroll", Measure, { passive: true });
});
