import { Element } from "../../../Common";
import type { Child } from "../../../Runtime";
import { Picture } from "../Picture";
import type { IGradient } from "../Types";
import { presetLook, presetsLook } from "./Look";
import type { GradientModel } from "./Model";

const Even = (colors: string): IGradient => ({
  colors: colors.split(" ").map((color, index, all) => ({ at: index / (all.length - 1), color })),
});

const BuiltIn = (): Record<string, IGradient> => ({
  Grey: Even("#000000 #ffffff"),
  Fade: { ...Even("#ffffff #ffffff"), alphas: [0, 1].map((at) => ({ at, alpha: 1 - at })) },
  Fire: Even("#fffbd6 #ffc933 #ff6a00 #b3170a #240b08"),
  Ice: { ...Even("#ffffff #5cc8ff #12307a"), blend: "oklab" },
  Heat: { ...Even("#2b1a66 #2c6fa8 #1fa68a #8fd14f #fce94a"), blend: "oklab" },
  Rainbow: Even("#ff0000 #ffff00 #00ff00 #00ffff #0000ff #ff00ff"),
});

/** Buttons that replace the gradient with a ready one. */
export function Presets({ field, ColorOptions }: GradientModel, take: (gradient: IGradient) => unknown): Child {
  const { presets, alpha } = field.Options;
  const offered = Object.entries(presets ?? BuiltIn()).filter(([, { alphas }]) => !alphas || alpha !== false);
  const Preset = ([key, gradient]: [string, IGradient]): Child => {
    const name = presets ? key : field.Translate(key);
    const props = { class: presetLook, title: name, "aria-label": name, disabled: !field.IsEditable };
    return Element(
      "button",
      { type: "button", ...props, onClick: () => take(gradient) },
      Picture(gradient, ColorOptions),
    );
  };
  const group = { class: presetsLook, role: "group", "aria-label": field.Translate("Presets") };
  return offered.length > 0 && Element("div", group, offered.map(Preset));
}
