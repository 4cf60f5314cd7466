import { Element } from "../Common";
import { MutableValue, type Condition, type IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { WhileSeen } from "../Utils";
import { DefineField } from "./Base/DefineField";
import { Check } from "./Base/Development";
import { Dash } from "./Base/Look";
import type { IFieldOptions } from "./Base/Types";
import { FormatNumber, WithUnit } from "./Numbers/Format";
import { Clamp } from "./Numbers/Range";

/** Anything with a `Value`, a `Derive` too, or a function that reads one. */
export type MonitorSource<T> = { readonly Value: T } | { readonly value: T } | (() => T);

export interface IMonitorOptions<T> extends Pick<IFieldOptions<T>, "label" | "hideLabel" | "hint" | "mixed"> {
  /** The text of a value. */
  format?: (value: T) => string;
  unit?: string;
  /** Draws the latest numbers as a line. */
  graph?: Condition;
  /** The bottom of the graph. By default its lowest number. */
  min?: number;
  /** The top of the graph. By default its highest number. */
  max?: number;
  /** How many numbers the graph holds. By default 100. */
  samples?: number;
  /** Milliseconds between two looks at an untracked value, and between a graph's samples. By default 100; 0 is never. */
  interval?: number;
}

/** A read-only value or a live graph. While it cannot be seen, it does not even read its source. */
export function Monitor<T>(source: MonitorSource<T>, options?: IMonitorOptions<NoInfer<T>>): IComponent {
  Check?.Source("Monitor", source);
  return Body({ Value: source as MonitorSource<unknown> }, options as IMonitorOptions<unknown>);
}

const Body = /*#__PURE__*/ DefineField<MonitorSource<unknown>, IMonitorOptions<unknown>>("Monitor", (field) => {
  let isSeen = true;
  let text = "";
  let history: number[] = [];

  const Read = (source = field.Value): unknown =>
    typeof source === "function" ? source() : "Value" in source ? source.Value : source.value;
  const TextOf = (value: unknown): string => WithUnit((field.Options.format ?? Describe)(value), field.Options.unit);
  const Look = (): void => {
    const { graph, samples = 100 } = field.Options;
    const value = Read();
    if (graph) history = [...history, Number(value)].slice(-samples);
    if (graph || TextOf(value) !== text) field.Refresh();
  };
  const SetSeen = (value: boolean): void => {
    isSeen = value;
    field.Refresh();
  };

  return () => {
    const { Value: source, Options } = field;
    const { graph, interval } = Options;
    if (isSeen) text = TextOf(Read());
    const { disabled: _, ...naming } = field.ControlProps();
    const isTracked = source instanceof MutableValue || "IsReadOnly" in source || "value" in source;
    return field.Row(
      Element(
        "output",
        // A value that changes all the time must not be read out all the time.
        { class: look, ...naming, "aria-live": "off", dir: "auto" },
        field.IsMixed ? Dash : text,
        graph && Graph(history, Options),
      ).Manipulate(WhileSeen(Look, { interval: isTracked && !graph ? 0 : interval, onSeenChanged: SetSeen })),
    );
  };
});

function Describe(value: unknown): string {
  if (typeof value === "number") return FormatNumber(value);
  try {
    const isData = value && (Array.isArray(value) || (value.toString ?? {}.toString) === {}.toString);
    return isData ? JSON.stringify(value) : String(value);
  } catch {
    // It holds a cycle or a BigInt.
    return "{…}";
  }
}

function Graph(history: number[], options: IMonitorOptions<unknown>): IComponent {
  const known = history.filter(isFinite);
  const { min = Math.min(...known), max = Math.max(...known), samples = 100 } = options;
  const Point = (value: number, i: number): string => {
    const y = max > min ? Clamp((max - value) / (max - min), 0, 1) : 0.5;
    // A sample that is no number leaves a gap.
    return isFinite(value)
      ? `${isFinite(history[i - 1]!) ? "L" : "M"}${samples - history.length + i} ${y.toFixed(3)}`
      : "";
  };
  return Element(
    "svg",
    { viewBox: `0 0 ${samples - 1} 1`, preserveAspectRatio: "none", "aria-hidden": true },
    Element("path", { d: history.map(Point).join("") }),
  );
}

const look = BaseSheet({
  display: "grid",
  alignItems: "center",
  boxSizing: "border-box",
  minHeight: Theme.RowHeight,
  padding: "2px 6px",
  border: "1px solid #0000",
  borderRadius: Theme.Radius,
  background: Theme.Hover,
  font: Theme.MonoFont,
  whiteSpace: "pre-wrap",
  overflowWrap: "anywhere",
  ":dir(rtl)>&": { textAlign: "right" },
  "&>svg": { width: "100%", height: 36, margin: "3px 0", overflow: "visible" },
  "& path": { fill: "none", stroke: Theme.Accent, strokeWidth: 1.5, vectorEffect: "non-scaling-stroke" },
});
