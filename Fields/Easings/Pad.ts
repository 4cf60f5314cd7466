import { Element } from "../../Common";
import { Cache, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import type { IPoint } from "../../Utils";
import { CreateDrag } from "../Base/Drag";
import { focusRing } from "../Base/Look";
import type { IField } from "../Base/Types";
import { FormatNumber } from "../Numbers/Format";
import { Add, Clamp } from "../Numbers/Range";
import { PadKeys } from "../Sliders/Pad";
import type { Easing } from "./Easing";

const Width = 152;
const Height = 220;
const Margin = 14;

/** The curve of an easing, with a handle for each of its two points. Call what it returns in a body. */
export function CreateEasingPad(field: IField<Easing>, Read: () => Easing, Write: (easing: Easing) => unknown) {
  /** How far it shows below 0 and above 1. It holds still during a gesture. */
  let reach = 0;
  const ScaleY = (): number => (Height - 2 * Margin) / (1 + 2 * reach);
  const PointOf = (x: number, y: number): IPoint => ({
    X: Margin + x * (Width - 2 * Margin),
    Y: Margin + (1 + reach - y) * ScaleY(),
  });
  const XyOf = (point: number): [number, number] => Read().slice(2 * point, 2 * point + 2) as [number, number];
  const Place = (point: number, x: number, y: number): unknown =>
    Write(Read().toSpliced(2 * point, 2, Clamp(x, 0, 1), y) as unknown as Easing);

  // A press takes the nearer handle. One beside it also brings it there, so plain clicks are enough.
  const drag = CreateDrag(field, ({ Element: pad, Local }) => {
    const distances = [0, 1].map((point) => {
      const { X, Y } = PointOf(...XyOf(point));
      return Math.hypot(X - Local.X, Y - Local.Y);
    });
    const point = +(distances[1]! < distances[0]!);
    const from = distances[point]! <= Margin ? PointOf(...XyOf(point)) : undefined;
    pad.querySelectorAll<HTMLElement>("[role=slider]")[point]!.focus({ preventScroll: true });
    return ({ Local: { X, Y, TotalX, TotalY } }) => {
      if (from && !TotalX && !TotalY && !field.Gesture) return;
      const to = from ? { X: from.X + TotalX, Y: from.Y + TotalY } : { X, Y };
      const Round = (number: number): number => Add(0, Math.round(number * 100), 0.01);
      Place(point, Round((to.X - Margin) / (Width - 2 * Margin)), Round(1 + reach - (to.Y - Margin) / ScaleY()));
    };
  });
  const Handle = (point: number): IComponent => {
    const [x, y] = XyOf(point);
    const { X: left, Y: top } = PointOf(x, y);
    return Element("span", {
      role: "slider",
      tabindex: 0,
      style: { left, top },
      "aria-label": field.Translate(point ? "End handle" : "Start handle"),
      "aria-valuenow": Math.round(x * 100),
      "aria-valuetext": `x ${FormatNumber(x)}, y ${FormatNumber(y)}`,
      ...PadKeys(
        field,
        (end) => Place(point, end, y),
        (right, up) => Place(point, Add(x, 1, right / 100), Add(y, 1, up / 100)),
      ),
    });
  };

  return (): IComponent => {
    const [x1, y1, x2, y2] = Read();
    const needed = Math.max(0.3, -y1, -y2, y1 - 1, y2 - 1);
    Cache(() => (reach = needed));
    if (!field.Gesture) reach = Math.max(reach, needed);
    const At = (x: number, y: number): string => Object.values(PointOf(x, y)).join(" ");
    const Path = (part: string, d: string): IComponent => Element("path", { "data-part": part, d });
    return Element(
      "div",
      { class: look, onMouseDown: (event) => event.preventDefault() },
      Element(
        "svg",
        { width: Width, height: Height, "aria-hidden": true },
        Path("square", `M${At(0, 0)} ${At(1, 0)} ${At(1, 1)} ${At(0, 1)}z M${At(0, 0)} ${At(1, 1)}`),
        Path("arms", `M${At(0, 0)} ${At(x1, y1)}M${At(1, 1)} ${At(x2, y2)}`),
        Path("line", `M${At(0, 0)}C${At(x1, y1)} ${At(x2, y2)} ${At(1, 1)}`),
      ),
      Handle(0),
      Handle(1),
    ).Manipulate(drag);
  };
}

const look = BaseSheet({
  position: "relative",
  flex: "none",
  width: Width,
  height: Height,
  overflow: "clip",
  borderRadius: Theme.Radius,
  background: Theme.Field,
  boxShadow: `inset 0 0 0 1px ${Theme.Border}`,
  cursor: "crosshair",
  "&>svg": { display: "block", fill: "none" },
  "& [data-part=square]": { stroke: Theme.Muted, strokeOpacity: 0.3 },
  "& [data-part=arms]": { stroke: Theme.Muted },
  "& [data-part=line]": { stroke: Theme.Accent, strokeWidth: 2.5, strokeLinecap: "round" },
  "&>span": { position: "absolute", width: 24, height: 24, margin: -12, borderRadius: "50%", cursor: "grab" },
  "&>span::before": {
    content: '""',
    position: "absolute",
    inset: 6,
    border: `2px solid ${Theme.Text}`,
    borderRadius: "50%",
    background: Theme.Field,
  },
  "&>span:focus-visible": { ...focusRing, outlineOffset: -3 },
});
