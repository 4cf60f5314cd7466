import { Button, Element, Icon, PauseIcon, PlayIcon } from "../../Common";
import { Toolbar } from "../../Layout";
import { Remember, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { DefineManipulator } from "../../Utils";
import type { IField } from "../Base/Types";
import { EvaluateEasing, FormatEasing, KeywordOf, Keywords, type Easing } from "./Easing";
import { CreateEasingPad } from "./Pad";

/** How many marks the preview leaves, at even times. */
const MarkCount = 13;

/** The curve of an easing, small. */
export function EasingIcon([x1, y1, x2, y2]: Easing, size: number): IComponent {
  const path = `M0 10C${x1 * 10} ${10 - y1 * 10} ${x2 * 10} ${10 - y2 * 10} 10 0`;
  return Icon({ path, viewBox: "-2 -2 14 14" }, { size }).WithStyle({ color: Theme.Accent, strokeWidth: 1.1 });
}

/** The content of an easing's popup. Call what it returns as a body. */
export function CreateEasingPicker(field: IField<Easing>, Read: () => Easing, Write: (easing: Easing) => unknown) {
  const Pad = CreateEasingPad(field, Read, Write);
  const Keyword = ([keyword, easing]: [string, Easing]): IComponent => {
    const Choose = (): void => {
      Write([...easing]);
      field.Commit();
    };
    const pressed = !field.IsMixed && KeywordOf(Read()) === keyword;
    return Button(Choose, [EasingIcon(easing, 24), keyword], { pressed });
  };
  return (): IComponent => {
    const keywords = Object.entries(Keywords).map(Keyword);
    return Element(
      "div",
      { class: look },
      Pad(),
      Toolbar(keywords, { label: field.Translate("Keywords"), direction: "vertical" }),
      Preview(field, Read()),
    );
  };
}

/** A dot that the browser moves with the easing, over marks that show its speed while it stands still. */
function Preview(field: IField<Easing>, easing: Easing): IComponent {
  const isPlaying = Remember(!globalThis.matchMedia?.("(prefers-reduced-motion:reduce)").matches);
  const marks = Array.from({ length: MarkCount }, (_, index) =>
    Element("i", { style: { left: `${100 * EvaluateEasing(easing, index / (MarkCount - 1))}%` } }),
  );
  const dot = Element("b", {}).Manipulate(isPlaying.Value && Play(FormatEasing(easing)));
  const label = field.Translate(isPlaying.Value ? "Pause the preview" : "Play the preview");
  return Element(
    "div",
    { class: preview },
    Element("div", { "aria-hidden": true }, Element("div", {}, ...marks, dot)),
    Button(() => (isPlaying.Value = !isPlaying.Value), Icon(isPlaying.Value ? PauseIcon : PlayIcon), {
      label,
      variant: "ghost",
    }),
  );
}

const Play = /*#__PURE__*/ DefineManipulator<[easing: string]>((dot, latest) => {
  // It rests for a moment at each end.
  const Frames = (): Keyframe[] => [
    { left: "0%" },
    { left: "0%", offset: 0.15, easing: latest()[0] },
    { left: "100%", offset: 0.8 },
    { left: "100%" },
  ];
  // Where there is no layout, as in jsdom, there is no animation.
  const animation = dot.animate?.(Frames(), { duration: 1800, iterations: Infinity });
  return {
    Update: () => (animation?.effect as KeyframeEffect | undefined)?.setKeyframes(Frames()),
    Dispose: () => animation?.cancel(),
  };
});

const look = BaseSheet({
  display: "grid",
  gridTemplateColumns: "auto auto",
  gap: Theme.Gap,
  direction: "ltr",
  "&>[role=toolbar]": { flexWrap: "nowrap", padding: 0, background: "none" },
  "&>[role=toolbar]>button": {
    flex: 1,
    flexDirection: "column",
    gap: 0,
    padding: "0 2px",
    fontSize: 10,
    whiteSpace: "nowrap",
  },
});

const preview = BaseSheet({
  display: "contents",
  "&>div": { overflow: "clip", padding: "0 24px" },
  "&>div>div": { position: "relative", height: "100%" },
  "& :is(i,b)": { position: "absolute", top: "50%", borderRadius: "50%", forcedColorAdjust: "none" },
  "& i": { width: 4, height: 4, margin: -2, background: Theme.Outline },
  "& b": { width: 14, height: 14, margin: -7, background: Theme.Accent },
});
