import { Button, Element } from "../../Common";
import { FloatField, Toggle } from "../../Fields";
import { Popup } from "../../Layout";
import type { Child } from "../../Runtime";
import { menuLook } from "../Look";
import type { Model } from "../Model";
import { CanMove, CycleSort, Fit, FocusHeading, MoveColumn, Resize, ShowColumn } from "./Actions";
import { MaxWidth, MinWidth, type ISlot } from "./Layout";

/** What a drag or a modifier key does to a column, by plain clicks, and which columns are shown. */
export function ColumnMenu(model: Model): Child {
  const { menu, layout, Translate } = model;
  if (!menu.Value) return undefined;
  const slot = layout.Find(menu.Value.id);
  const Close = (): void => {
    const hadFocus = model.scroller!.parentElement!.contains(model.focused);
    menu.Value = undefined;
    if (hadFocus && model.cursor.slot) FocusHeading(model, model.cursor.slot);
  };
  const Shown = ({ id, label }: ISlot["column"]): Child => {
    const value = !!layout.Find(id);
    const disabled = value && layout.slots.length === 1;
    return Toggle({ value, onValueChanged: (isShown) => ShowColumn(model, id, isShown) }, { label, disabled }).Id(id);
  };
  const content = Element(
    "div",
    { class: menuLook },
    slot && Actions(model, slot),
    Element("div", { role: "group", "aria-label": Translate("Shown columns") }, layout.all.map(Shown)),
  );
  const anchor = Element("span", {
    style: { position: "absolute", top: 0, left: menu.Value.left, width: 1, height: 24 },
  });
  const label = slot?.column.label ?? Translate("Shown columns");
  return Popup(anchor, content, { open: { Value: true }, onOpenChanged: Close, manual: true, label });
}

function Actions(model: Model, slot: ISlot): Child {
  const { layout, sort, Translate } = model;
  const { id, isSortable } = slot.column;
  const key = sort.find((each) => each.id === id);
  const Action = (label: string, run: () => void, isEnabled = true): Child =>
    Button(run, Translate(label), { variant: "ghost", disabled: !isEnabled });
  const Move = (label: string, to: ISlot | undefined): Child =>
    Action(label, () => MoveColumn(model, slot, to), CanMove(slot, to));
  const width = { value: slot.width, onValueChanged: (next: number) => Resize(model, slot, next) };
  return Element(
    "div",
    Action(
      !key ? "Add to the sort" : key.descending ? "Stop sorting" : "Sort descending",
      () => CycleSort(model, slot, true),
      isSortable,
    ),
    Move("Move back", layout.slots[slot.index - 1]),
    Move("Move forward", layout.slots[slot.index + 1]),
    Action("Fit to content", () => Fit(model, slot)),
    FloatField(width, { label: Translate("Width"), min: MinWidth, max: MaxWidth, step: 1 }),
  );
}
