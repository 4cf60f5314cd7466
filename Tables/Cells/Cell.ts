import { Element } from "../../Common";
import type { IOpenProperty } from "../../Editor";
import { Toggle } from "../../Fields";
import { WithSetup, type Child } from "../../Runtime";
import { Attributes, RenderSlot } from "../../Utils";
import type { IPlaced, ISlot } from "../Columns/Layout";
import { cellLook, standbyLook, swatchLook } from "../Look";
import type { Model } from "../Model";
import { Flip } from "./Changes";
import { CellEditor } from "./CellEditor";
import type { IEdit } from "./Editing";

/** No cell is wide enough for more, and a longer text would only slow the layout. */
const MaxLength = 1000;

const RightToLeft = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** The last two arguments differ when the value does. */
export const Cell = /*#__PURE__*/ WithSetup<[...Parameters<typeof Render>, print: unknown, version: number]>(
  () => Render,
  { name: "Cell" },
);

function Render(
  model: Model,
  slot: ISlot,
  style: IPlaced["style"],
  item: object,
  arrow: Child,
  /** If it is in the range: the edges of that which it lies at. */
  sides: string | undefined,
  isActive: boolean,
  edit: IEdit | undefined,
): Child {
  const { column } = slot;
  const property = column.Open(item);
  const { render } = column.given;
  const { Kind, IsEditable } = property;
  const isTyped = IsEditable && (Kind === "text" || Kind === "number" || Kind === "parts");
  const hasStandby = isActive && !edit && isTyped && !model.cursor.isByTouch.Value;
  const isCursor = isActive && !hasStandby;
  return Element(
    "div",
    {
      class: cellLook,
      role: "gridcell",
      tabindex: isCursor && !edit ? 0 : -1,
      "aria-colindex": slot.index + model.firstIndex,
      "aria-selected": sides !== undefined,
      "aria-readonly": !IsEditable || undefined,
      "aria-label": Kind === "drawn" && !render && !edit ? LabelOfDrawn(property, column.label) : undefined,
      "data-kind": render ? "drawn" : Kind,
      "data-align": Kind === "choice" && !column.given.align ? undefined : column.AlignOf(column.Read(item)),
      "data-pin": (style.insetInlineStart ?? style.insetInlineEnd) === undefined ? undefined : slot.pin,
      "data-tree": arrow ? "" : undefined,
      "data-editing": edit && "",
      "data-range": sides,
      "data-active": isActive ? "" : undefined,
      "data-cursor": isCursor ? "" : undefined,
      style,
    },
    arrow,
    render ? RenderSlot(render, item) : Face(model, slot, item, property, !arrow),
    hasStandby && Standby(`${column.label}: ${property.Text.slice(0, MaxLength)}`),
    edit && CellEditor(model, edit, property, column.label),
  );
}

function Face(model: Model, slot: ISlot, item: object, property: IOpenProperty, isAlone: boolean): Child {
  const { Kind, Text, Color } = property;
  const { label } = slot.column;
  if (Kind === "drawn") return Element("div", { inert: true }, property.Field({ label }));
  if (Kind === "boolean") {
    const source = { value: slot.column.Read(item) === true, onValueChanged: () => Flip(model, item, slot) };
    const options = { label, hideLabel: true, readOnly: !property.IsEditable };
    return Toggle(source, options).Manipulate(Attributes({ tabindex: -1 }));
  }
  const text = Text.slice(0, MaxLength);
  if (Color) return [Element("span", { class: swatchLook, style: { background: Color } }), text];
  // A text that may run against its cell has a box of its own, so that it is cut at its end.
  const isOwnWay = model.runsLeft.Value || RightToLeft.test(text);
  return isOwnWay ? Element(isAlone ? "span" : "bdi", { dir: "auto" }, text) : text;
}

/** A drawer at rest is hidden from a screen reader. Plain data has no text but the name of its class. */
const LabelOfDrawn = ({ Text }: IOpenProperty, label: string): string => (Text && Text !== "Object" ? Text : label);

/** An input method composes only in a text box that has the focus before its first key. This is that box. */
const Standby = (label: string): Child =>
  Element("textarea", {
    class: standbyLook,
    rows: 1,
    placeholder: " ",
    spellcheck: false,
    "aria-label": label,
    "data-standby": "",
    "data-cursor": "",
  });
