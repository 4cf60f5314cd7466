import { AddIcon, Element, Icon, RemoveIcon } from "../../Common";
import type { Child, IValueSource } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { InputClass } from "../Base/Look";
import { SquareButton } from "../Base/PopupButton";
import type { IField } from "../Base/Types";
import { RgbOf } from "./Channels";
import { ParseColor } from "./Color";
import { Swatch } from "./Look";
import { ToHex } from "./Text";
import type { ColorValue, IColor } from "./Types";

/** Colours to pick with a click: a fixed list, or hex strings that the user can add to. */
export type Swatches = readonly ColorValue[] | IValueSource<readonly string[]>;

const HexOf = (color: IColor | undefined): string | undefined =>
  color && ToHex(RgbOf(color), color.a! < 1 ? color.a : undefined);

/** A button for each swatch. For a source, one more saves the present colour, or takes it out again. */
export function SwatchButtons(
  field: IField<ColorValue>,
  swatches: Swatches,
  present: IColor | undefined,
  pick: (color: IColor) => void,
): Child {
  const source = "Value" in swatches ? swatches : undefined;
  const list = source?.Value ?? (swatches as ColorValue[]);
  const IsPresent = (swatch: ColorValue): boolean => HexOf(ParseColor(swatch)) === HexOf(present);
  const isSaved = list.some(IsPresent);
  const Flip = (): void => {
    source!.Value = isSaved
      ? source!.Value.filter((swatch) => !IsPresent(swatch))
      : [...source!.Value, HexOf(present)!];
    field.Refresh();
  };
  const One = (swatch: ColorValue): Child => {
    const color = ParseColor(swatch);
    if (!color) return false;
    const name = typeof swatch === "string" ? swatch : HexOf(color);
    const props = { class: InputClass, title: name, "aria-label": name, "aria-pressed": IsPresent(swatch) };
    return Element("button", { type: "button", ...props, onClick: () => pick(color) }, Swatch(HexOf(color)!));
  };
  return Element(
    "div",
    { class: look, role: "group", "aria-label": field.Translate("Swatches") },
    list.map(One),
    source &&
      SquareButton(
        field.Translate(isSaved ? "Remove this swatch" : "Save as a swatch"),
        Icon(isSaved ? RemoveIcon : AddIcon),
        !present,
        Flip,
      ).Id("flip"),
  );
}

const look = BaseSheet({
  display: "grid",
  gridTemplateColumns: "repeat(auto-fill,minmax(24px,1fr))",
  gap: 3,
  "&>[aria-pressed]": { display: "grid", padding: 0, overflow: "hidden", cursor: "pointer" },
  "&>[aria-pressed=true]": { padding: 2, border: `2px solid ${Theme.Accent}` },
});
