import { Element } from "../../../Common";
import { ContextMenu } from "../../../Layout";
import type { Child, IComponent } from "../../../Runtime";
import { BaseSheet, Theme } from "../../../Styling";
import { OnSize, Ref, type IPoint } from "../../../Utils";
import { Axes } from "../Read";
import { Forbidden, GridLabels, GridLines } from "./Grid";
import { Describe } from "./Keyboard";
import type { ILane } from "./Lanes";
import { PlotMenu } from "./Menus";
import { CreatePointer } from "./Pointer";
import type { Session } from "./Session";
import { FrameOf, HandlesOf } from "./Targets";
import { At, Beyond, CreateTrace, Diamond, Pixel } from "./Trace";
import type { View } from "./View";

const Help = "Page Up and Page Down select a key, the arrows move it, and Enter goes to its numbers.";

const Part = (part: string, d: string): Child => !!d && Element("path", { "data-part": part, d });

const Rectangle = (from: IPoint, to: IPoint): string => `M${At(from)}H${Pixel(to.X)}V${Pixel(to.Y)}H${Pixel(from.X)}z`;

const Circle = ({ X, Y }: IPoint, radius: number): string =>
  `M${At({ X: X - radius, Y })}a${radius} ${radius} 0 1 0 ${2 * radius} 0 ${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

/** The drawing of the curves, which is one stop for Tab and takes the pointer. */
export function CreatePlot(session: Session, takesFocus: boolean): () => IComponent {
  const { Field } = session;
  const traces: ReturnType<typeof CreateTrace>[] = [];
  let grid: { view: View; units: unknown[]; lines: IComponent; labels: IComponent } | undefined;
  const manipulators = [
    Ref<HTMLElement>((plot) => {
      session.Plot = plot;
      if (takesFocus) plot?.focus({ preventScroll: true });
    }),
    OnSize((size) => session.Resize(size)),
    ...CreatePointer(session),
  ];

  const Curve = (lane: ILane, index: number): IComponent => {
    traces[index] ??= CreateTrace();
    return Element(
      "g",
      { style: { color: lane.color }, "data-current": index === session.Current ? "" : undefined },
      Part("beyond", Beyond(lane, session.View)),
      traces[index](lane.keys, session.View),
    ).Id(index);
  };

  return () => {
    const { Lanes, Lane, View } = session;
    const units = Axes.map((axis) => Lane.ranges[axis].unit);
    if (grid?.view !== View || String(grid.units) !== String(units))
      grid = { view: View, units, lines: GridLines(View), labels: GridLabels(View, Lane) };
    const { label, hint, disabled } = Field.Options;
    const description = [
      Field.IsMixed && `${Field.Translate("Mixed")}.`,
      Describe(session),
      hint,
      Field.Translate(Help),
    ];
    const bottomToTop = [...Lanes.keys()].filter((index) => index !== session.Current).concat(session.Current);
    const plot = Element(
      "div",
      {
        class: look,
        role: "application",
        tabindex: disabled ? undefined : 0,
        "data-main": "",
        "aria-roledescription": Field.Translate("curve editor"),
        "aria-label": label ?? Field.Translate("Curve"),
        "aria-description": description.filter(Boolean).join(" "),
        "data-mixed": Field.IsMixed ? "" : undefined,
      },
      Element(
        "svg",
        { "aria-hidden": true },
        Forbidden(Lane, View),
        grid.lines,
        bottomToTop.flatMap((index) => (Lanes[index]!.isHidden ? [] : [Curve(Lanes[index]!, index)])),
        grid.labels,
        Selection(session),
      ),
      !Lane.keys.length && Field.IsEditable && Element("span", {}, Field.Translate("Double-click to add a key.")),
    );
    return ContextMenu(plot.Manipulate(...manipulators), (event) => PlotMenu(session, event));
  };
}

function Selection(session: Session): IComponent {
  const { Lanes, Lane, View, Box } = session;
  const PointOf = (lane: number, index: number): IPoint => View.PointOf(Lanes[lane]!.keys[index]!);
  const handles = HandlesOf(session);
  const frame = Box ? undefined : FrameOf(session);
  const grips = frame?.grips.map(({ X, Y, axis }) => {
    const [x, y] = axis === "time" ? [1.5, 8] : [8, 1.5];
    return Rectangle({ X: X - x, Y: Y - y }, { X: X + x, Y: Y + y });
  });
  const keys = Lanes.flatMap(({ selected }, lane) => [...selected].map((index) => Diamond(PointOf(lane, index), 6)));
  return Element(
    "g",
    {},
    Part("frame", frame ? Rectangle({ X: frame.X[0], Y: frame.Y[0] }, { X: frame.X[1], Y: frame.Y[1] }) : ""),
    Part("grips", grips?.join("") ?? ""),
    Part("arms", handles.map((handle) => `M${At(PointOf(handle.lane, handle.index))}L${At(handle)}`).join("")),
    Part("handles", handles.map((handle) => Circle(handle, 3.5)).join("")),
    Part("selected", keys.join("")),
    Part("cursor", Lane.keys[Lane.cursor] ? Circle(PointOf(session.Current, Lane.cursor), 9) : ""),
    Part("box", Box ? Rectangle(...Box) : ""),
  );
}

const look = BaseSheet({
  position: "relative",
  flex: 1,
  minHeight: 64,
  contain: "strict",
  direction: "ltr",
  background: Theme.Field,
  outline: 0,
  userSelect: "none",
  "&::after": { content: '""', position: "absolute", inset: 0, border: `1px solid ${Theme.Border}`, borderInline: 0 },
  "&:focus-visible::after": { border: `2px solid ${Theme.Accent}` },
  "&>svg": { position: "absolute", width: "100%", height: "100%", fill: "none", pointerEvents: "none" },
  "&>span": { position: "absolute", inset: "40% 0 auto", color: Theme.Muted, textAlign: "center" },
  "& text": { fill: Theme.Muted, stroke: Theme.Field, strokeWidth: 3, paintOrder: "stroke", fontSize: 10 },
  "& [data-part=time-labels]": { textAnchor: "middle" },
  "& [data-part=forbidden]": { fill: Theme.Muted, opacity: 0.1 },
  "& [data-part=minor]": { stroke: Theme.Muted, strokeOpacity: 0.09 },
  "& [data-part=major]": { stroke: Theme.Muted, strokeOpacity: 0.14 },
  "& [data-part=zero]": { stroke: Theme.Muted, strokeOpacity: 0.4 },
  "& [data-part=line]": { stroke: "currentColor", strokeWidth: 1.25, strokeLinejoin: "round" },
  "& [data-current] [data-part=line]": { strokeWidth: 2 },
  "&[data-mixed] [data-part=line]": { strokeDasharray: "5 4" },
  "& [data-part=beyond]": { stroke: "currentColor", strokeOpacity: 0.45, strokeWidth: 1.25 },
  "& [data-part=keys]": { fill: Theme.Field, stroke: "currentColor", strokeWidth: 1.25 },
  "& [data-current] [data-part=keys]": { fill: "currentColor" },
  "& [data-part=selected]": { fill: Theme.Text, stroke: Theme.Field, strokeWidth: 1.5 },
  "& [data-part=arms]": { stroke: Theme.Muted },
  "& [data-part=handles]": { fill: Theme.Field, stroke: Theme.Text, strokeWidth: 1.5 },
  "& [data-part=frame]": { stroke: Theme.Outline, strokeDasharray: "3 3" },
  "& [data-part=grips]": { fill: Theme.Muted },
  "& [data-part=box]": { fill: Theme.Accent, fillOpacity: 0.12, stroke: Theme.Accent },
  "&:focus-visible [data-part=cursor]": { stroke: Theme.Accent, strokeWidth: 1.5 },
  "@media (forced-colors:active)": { "--li-field": "Canvas", "--li-text": "CanvasText", "--li-muted": "CanvasText" },
});
