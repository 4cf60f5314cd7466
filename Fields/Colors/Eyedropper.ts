import { Icon } from "../../Common";
import type { Child } from "../../Runtime";
import { SquareButton } from "../Base/PopupButton";
import type { IField } from "../Base/Types";
import { ReadText } from "./Text";
import type { ColorValue, IColor } from "./Types";

/** Only some browsers have it, and only on secure pages. */
interface IHasEyeDropper {
  EyeDropper?: new () => { open(): Promise<{ sRGBHex: string }> };
}

const DropperIcon = "m7.5 4.5 4 4M8.5 5.5 3 11l-.5 2.5L5 13l5.5-5.5m-2-2 2.6-2.6a1.4 1.4 0 0 1 2 2l-2.6 2.6";

/** A button that picks a colour from anywhere on the screen, where the browser can. */
export function Eyedropper(field: IField<ColorValue>, pick: (color: IColor) => void): Child {
  const Open = async ({ currentTarget }: Event): Promise<void> => {
    // It is the window that was clicked that may open one.
    const { EyeDropper } = (currentTarget as Element).ownerDocument.defaultView as IHasEyeDropper;
    const { Generation } = field;
    // It rejects when the user presses Escape.
    const picked = await new EyeDropper!().open().catch(() => {});
    const color = picked && ReadText(picked.sRGBHex);
    // Some systems report an opacity, which a screen does not have.
    if (color && Generation === field.Generation) pick({ ...color, a: undefined });
  };
  const label = field.Translate("Pick from the screen");
  return !!(globalThis as IHasEyeDropper).EyeDropper && SquareButton(label, Icon(DropperIcon), !field.IsEditable, Open);
}
