import { Icon, MoveIcon } from "../../Common";
import { Cache, type Condition, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { DefineField } from "../Base/DefineField";
import { PopupButton } from "../Base/PopupButton";
import { Group } from "../Base/Row";
import type { FieldSource } from "../Base/Types";
import { TextOf } from "../Numbers/NumberBox";
import { SetParts } from "../Numbers/Parts";
import { ConstrainNumber, IncrementOf, NumberAt, StepNumber } from "../Numbers/Range";
import { Wrapping } from "../Numbers/Wrapping";
import { CreatePad } from "../Sliders/Pad";
import { ShareOf, type IScale } from "../Sliders/Scale";
import { CreateAxes, OptionsOf, type IVectorOptions, type VectorField } from "./Axes";
import type { IVector2 } from "./Types";

export interface IVector2Options<T = IVector2> extends IVectorOptions<T, keyof IVector2> {
  /** Leaves out the button that opens the pad. */
  hidePad?: Condition;
  /** On the pad, y grows downwards, as on a screen. */
  yDown?: Condition;
}

/** Two number boxes and a pad over `{ x, y }`. An edit keeps all else that the object holds. */
export function Vector2Field<T extends IVector2>(
  source: FieldSource<T>,
  options?: IVector2Options<NoInfer<T>>,
): IComponent {
  return Body(source as never, options as never);
}

const Body = /*#__PURE__*/ DefineField(
  "Vector2Field",
  (field: VectorField<Pick<IVector2Options, "hidePad" | "yDown">>) => {
    const Axes = CreateAxes(field, ["X", "Y"]);
    const Get = (key: string): number => field.Value?.[key] || 0;
    const Name = (): string => field.Translate("{label} pad", { label: field.Options.label ?? "XY" });

    /** How far the pad reaches where there is no bound. It holds still while the pad is open. */
    let reach = 1;
    const Scale = (key: string): IScale => {
      const { min = -reach, max = reach, step } = OptionsOf(field, key);
      return { min, max, step };
    };
    const Upwards = (share: number): number => (field.Options.yDown ? 1 - share : share);
    const At = (key: string, share: number): number =>
      ConstrainNumber(NumberAt(share, Scale(key)), OptionsOf(field, key));
    const Step = (key: string, count: number): void =>
      SetParts(field, { [key]: StepNumber(Get(key), count, OptionsOf(field, key), IncrementOf(Scale(key))) });
    const Pad = CreatePad(
      field,
      (x, y) => SetParts(field, { x: At("x", x), ...(y !== undefined && { y: At("y", Upwards(y)) }) }),
      (x, y) => (x ? Step("x", x) : Step("y", field.Options.yDown ? -y : y)),
    );
    const Picker = (): IComponent => {
      reach = Cache(() => 10 ** Math.ceil(Math.log10(Math.max(1, Math.abs(Get("x")), Math.abs(Get("y"))))));
      const text = ["x", "y"].map((key) => `${key} ${TextOf(Get(key), OptionsOf(field, key))}`).join(", ");
      return Pad(ShareOf(Get("x"), Scale("x")), Upwards(ShareOf(Get("y"), Scale("y"))), Name(), text).WithClasses(look);
    };

    return () => {
      const button = !field.Options.hidePad && PopupButton(field, Name(), Icon(MoveIcon), Picker, "end");
      return Wrapping(field.Row(Group(field, ...Axes(), button)), 2.4);
    };
  },
);

const line = `linear-gradient(${Theme.Frame} 0 0) 50%`;

const look = BaseSheet({
  width: 140,
  background: `${line}/1px 100% no-repeat,${line}/100% 1px no-repeat ${Theme.Field}`,
  boxShadow: `0 0 0 1px ${Theme.Outline}`,
});
