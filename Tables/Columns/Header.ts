import { ArrowDownIcon, ArrowUpIcon, Element, Icon, MoreIcon } from "../../Common";
import { MutableValue, WithSetup, type Child } from "../../Runtime";
import { BoundsOf, IsShortcut, OnDrag, SpaceOf, type IDrag } from "../../Utils";
import { SidewaysOf } from "../Input/Moves";
import { cellLook, headerLook, headingLook } from "../Look";
import type { Model } from "../Model";
import { CanMove, CycleSort, Fit, FocusHeading, MoveColumn, Resize, SlotAt } from "./Actions";
import type { IPlaced, ISlot } from "./Layout";

/** How many pixels a key adds to a width. */
const WidthStep = 10;

/** The row of headings. `cursor` is the one that Tab stops at, while there is no cell to stop at. */
export const Header = /*#__PURE__*/ WithSetup<[Model, readonly IPlaced[], cursor: ISlot | undefined]>(
  () => {
    /** The column that is being dragged, and the one whose place it would take. */
    const drag = new MutableValue<{ readonly id: string; readonly to?: ISlot } | undefined>(undefined);
    /** The click that ends a drag sorts nothing. */
    let isDragged = false;
    let firstWidth = 0;

    const Heading = (model: Model, { slot, style }: IPlaced, isCursor: boolean): Child => {
      const { column } = slot;
      const rank = model.sort.findIndex(({ id }) => id === column.id);
      const key = model.sort[rank];
      const dragged = model.layout.Find(drag.Value?.id);

      const Aim = ({ Event }: IDrag): void => {
        const to = SlotAt(model, Event);
        isDragged = true;
        if (to) model.cursor.Reveal(to);
        drag.Value = { id: column.id, to: CanMove(slot, to) ? to : undefined };
      };
      const Drop = ({ IsCancelled }: IDrag): void => {
        if (!IsCancelled) MoveColumn(model, slot, drag.Value?.to);
        drag.Value = undefined;
      };
      const Size = ({ Local, IsCancelled }: IDrag): void => {
        const sign = model.isRightToLeft === (slot.pin === "end") ? 1 : -1;
        isDragged = true;
        Resize(model, slot, firstWidth + (IsCancelled ? 0 : sign * Local.TotalX));
      };
      const divider = Element("span", { "data-divider": "", onDblClick: () => Fit(model, slot) }).Manipulate(
        OnDrag({ threshold: 2, onStart: () => (firstWidth = slot.width), onMove: Size, onEnd: Size }),
      );
      const onClick = (event: MouseEvent): void => {
        const target = event.target as Element;
        if (target.closest("[data-menu]")) OpenMenu(model, slot, event);
        else if (!isDragged && !target.matches("[data-divider]"))
          CycleSort(model, slot, event.shiftKey || event.ctrlKey || event.metaKey);
        isDragged = false;
      };

      return Element(
        "div",
        {
          class: `${cellLook} ${headingLook}`,
          role: "columnheader",
          tabindex: isCursor ? 0 : -1,
          title: column.given.hint ?? column.label,
          "aria-colindex": slot.index + model.firstIndex,
          "aria-sort": key && (key.descending ? "descending" : "ascending"),
          "aria-haspopup": "dialog",
          "aria-keyshortcuts": "Alt+ArrowDown",
          "data-align": column.AlignOf(model.SampleOf(column)),
          "data-cursor": isCursor ? "" : undefined,
          "data-pin": (style.insetInlineStart ?? style.insetInlineEnd) === undefined ? undefined : slot.pin,
          "data-rank": key && model.sort.length > 1 ? rank + 1 : undefined,
          "data-dragged": dragged === slot ? "" : undefined,
          "data-drop":
            dragged && drag.Value?.to === slot ? (slot.index < dragged.index ? "before" : "after") : undefined,
          style,
          onClick,
          onPointerDown: () => (isDragged = false),
          onFocus: () => model.cursor.SetColumn(slot),
          onKeyDown: (event) => Key(model, slot, event) && event.preventDefault(),
          onContextMenu: (event) => OpenMenu(model, slot, event),
        },
        Element("span", { "data-label": "", dir: "auto" }, column.label),
        key && Icon(key.descending ? ArrowDownIcon : ArrowUpIcon, { size: 12 }),
        Element("span", { "data-menu": "" }, Icon(MoreIcon, { size: 12 })),
        divider,
      )
        .Manipulate(OnDrag({ threshold: 4, touchAction: "auto", onMove: Aim, onEnd: Drop }))
        .Id(column.id);
    };

    return (model, placed, cursor) =>
      Element(
        "div",
        { class: headerLook, role: "row", "aria-rowindex": 1 },
        model.rows.HasGrip && Element("div", { "data-corner": "", "aria-hidden": true }),
        model.numbersWidth > 0 && RowHeading(model, "columnheader", "#"),
        placed.map((each) => Heading(model, each, each.slot === cursor)),
      );
  },
  { name: "Header" },
);

/** What stands before the cells of a row. The cursor does not go there. */
export function RowHeading(
  { numbersWidth, rows }: Model,
  role: "rowheader" | "columnheader",
  text: string | number,
): Child {
  const style = { width: numbersWidth, insetInlineStart: rows.HasGrip ? 24 : 0 };
  return Element(
    "div",
    { class: cellLook, role, "aria-colindex": 1, "data-pin": "start", "data-kind": "heading", style },
    text,
  );
}

function OpenMenu(model: Model, slot: ISlot, event: Event): true {
  const heading = event.currentTarget as HTMLElement;
  event.preventDefault();
  heading.focus({ preventScroll: true });
  model.menu.Value = { id: slot.column.id, left: Math.max(SpaceOf(model.scroller!).ToLocal(BoundsOf(heading)).X, 0) };
  return true;
}

/** Answers whether the key was one of a heading's. */
function Key(model: Model, slot: ISlot, event: KeyboardEvent): boolean {
  const { slots } = model.layout;
  const { key, shiftKey, altKey } = event;
  const Is = (...shortcuts: string[]): boolean => shortcuts.some((keys) => IsShortcut(event, keys));
  const sideways = SidewaysOf(model, event);
  const neighbour = slots[slot.index + sideways];
  if (event.ctrlKey || event.metaKey) return false;
  if (Is("Alt+ArrowDown", "ContextMenu", "Shift+F10")) return OpenMenu(model, slot, event);
  if (key === "Enter" || key === " ") CycleSort(model, slot, shiftKey);
  else if (sideways && shiftKey) Resize(model, slot, slot.width + sideways * WidthStep);
  else if (sideways) {
    if (altKey) MoveColumn(model, slot, neighbour);
    FocusHeading(model, altKey ? slot : (neighbour ?? slot));
  } else if (Is("Home", "End")) FocusHeading(model, slots.at(key === "Home" ? 0 : -1)!);
  else if (Is("ArrowDown") && model.rows.Count) model.cursor.MoveTo(model.cursor.At(0, slot.index));
  else return Is("ArrowUp");
  return true;
}
