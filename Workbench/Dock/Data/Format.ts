// Between a layout, which is stored and may be anything by the time that it is read, and a plan.
import type { ComponentId } from "../../../Runtime";
import { IdsIn, Layer, MainGroupOf, Tidy, type IArea, type IPlan, type Part } from "./Plan";
import type { DockLayout, DockPart } from "./Types";

const Version = 1;

type Data = Record<string, unknown>;

function Require(holds: unknown, path: string, what: string): asserts holds {
  if (!holds) throw new TypeError(`${path} must be ${what}.`);
}

function ListAt(data: Data, key: string, path: string): unknown[] {
  const list = data[key] ?? [];
  Require(Array.isArray(list), `${path}.${key}`, "an array");
  return list;
}

function IdAt(id: unknown, path: string): ComponentId {
  Require(typeof id === "string" || Number.isFinite(id), path, "the id of a panel");
  return id as ComponentId;
}

function NumberAt(data: Data, key: string, path: string, least = 0): number | undefined {
  const value = (data[key] ?? undefined) as number | undefined;
  const isRight = value === undefined || (typeof value === "number" && value >= least && value <= Greatest);
  Require(isRight, `${path}.${key}`, `a number from ${least} to ${Greatest}`);
  return value;
}

/** Far beyond any screen, and far from where sums overflow. */
const Greatest = 1e9;

/** `seen` has the ids that this layer holds already. A panel that is listed twice stays at its first place. */
function ReadPart(given: unknown, path: string, seen: Set<ComponentId>): Part {
  const data = Object(given) as Data;
  const [kind, other] = (["tabs", "row", "column"] as const).filter((key) => data[key] !== undefined);
  Require(kind && !other, path, 'an object with one of "tabs", "row" and "column"');
  const share = { size: NumberAt(data, "size", path), weight: NumberAt(data, "weight", path) };
  const items = ListAt(data, kind, path);
  if (kind !== "tabs") {
    return { ...share, axis: kind, parts: items.map((item, i) => ReadPart(item, `${path}.${kind}[${i}]`, seen)) };
  }
  const tabs = items.map((id, i) => IdAt(id, `${path}.tabs[${i}]`)).filter((id) => !seen.has(id) && seen.add(id));
  return { ...share, tabs, selected: tabs.find((id) => id === data.selected) };
}

/** Checks and copies a layout. It mends what has one meaning, such as an empty group, and throws for the rest. */
export function PlanOf(layout: unknown, name = "layout"): IPlan {
  const data = Object(layout) as Data;
  const { version = Version, maximized } = data;
  Require(version === Version, `${name}.version`, `${Version}, which is the one that this library reads`);
  const docked = new Set<ComponentId>();
  const root = Tidy(ReadPart(layout, name, docked)) ?? { tabs: [] };

  const AreasAt = (key: string, layer: Layer): IArea[] => {
    const seen = new Set<ComponentId>();
    return ListAt(data, key, name).flatMap((item, i) => {
      const path = `${name}.${key}[${i}]`;
      const part = Tidy(ReadPart(item, path, seen));
      const [x = 0, y = 0] = ["x", "y"].map((key) => NumberAt(item as Data, key, path, -Greatest));
      const [width = 320, height = 240] = ["width", "height"].map((key) => NumberAt(item as Data, key, path));
      return part ? { layer, root: part, box: { x, y, width, height } } : [];
    });
  };
  const others = [...AreasAt("floating", Layer.Floating), ...AreasAt("poppedOut", Layer.PoppedOut)];
  const closed = new Set(ListAt(data, "closed", name).map((id, i) => IdAt(id, `${name}.closed[${i}]`)));
  const away = new Set([...others.flatMap((area) => IdsIn(area.root)), ...closed]);
  MainGroupOf(root).tabs.push(...[...away].filter((id) => !docked.has(id)));
  return {
    areas: [{ layer: Layer.Docked, root, box: { x: 0, y: 0, width: 0, height: 0 } }, ...others],
    closed,
    maximized: maximized == null ? undefined : IdAt(maximized, `${name}.maximized`),
  };
}

function WritePart(part: Part, hasShare?: boolean): DockPart {
  const { size, weight = 1 } = part;
  const share = hasShare && (size === undefined ? weight !== 1 && { weight } : { size });
  if ("tabs" in part) {
    const { tabs, selected } = part;
    return { tabs: [...tabs], ...(tabs.indexOf(selected!) > 0 && { selected }), ...share };
  }
  const parts = part.parts.map((inner) => WritePart(inner, true));
  return { ...(part.axis === "row" ? { row: parts } : { column: parts }), ...share };
}

/** The layout that a plan stands for, with nothing in it that is as by default. */
export function LayoutOf({ areas, closed, maximized }: IPlan): DockLayout {
  const In = (layer: Layer) =>
    areas.flatMap((area) => {
      const root = area.layer === layer && Tidy(area.root);
      return root ? { part: WritePart(root), ...area.box } : [];
    });
  const floating = In(Layer.Floating).map(({ part, ...box }) => ({ ...part, ...box }));
  const poppedOut = In(Layer.PoppedOut).map(({ part, width, height }) => ({ ...part, width, height }));
  return {
    version: Version,
    ...(In(Layer.Docked)[0]?.part ?? { tabs: [] }),
    ...(floating.length > 0 && { floating }),
    ...(poppedOut.length > 0 && { poppedOut }),
    ...(closed.size > 0 && { closed: [...closed] }),
    ...(maximized !== undefined && { maximized }),
  };
}
