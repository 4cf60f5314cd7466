// Takes the app's values apart for display. Call these untracked. They run no getter and compute no `Derive`.
import { MutableValue, ValueReference, type IMutableValue } from "../../Runtime";
import { Component } from "../../Runtime/Seams/Debugger";
import { BoxCell, EntryCell, ItemCell, NotifyAround, PropertyCell, RootCell, type ICell } from "../Objects/Cells";
import { Editing } from "../Objects/Changes";
import { CountOf, EntryKeys, IsKeyed, IsSequence } from "../Objects/Collections";
import { AllKeysOf, ClassNameOf, DescriptorOf, IsBackingField, IsObject } from "../Objects/Keys";
import type { IBox } from "../Objects/Kinds";
import { TagOf } from "./Places";

/** A value, and how to change it where it is held. */
export interface IHeld {
  readonly value: unknown;
  /** Only inside a mutable value, since nothing else can tell the app of an edit. */
  readonly cell?: ICell;
  /** For a getter or a `Derive`, whose value costs a call into the app. */
  readonly Compute?: () => unknown;
}

export interface IPart extends IHeld {
  readonly key: string;
  readonly name: string;
}

/** The function that changes a value and tells the app, if it can be changed. */
export function SetterOf({ cell }: IHeld): ((value: unknown) => void) | undefined {
  // A backing field is shown, as the getter before it is not run. Writing it would go behind the setter's back.
  const place =
    cell instanceof PropertyCell && IsBackingField(cell.Container, cell.key)
      ? new PropertyCell(cell.Container, cell.key.slice(1), cell.parent)
      : cell;
  if (!place?.isWritable) return undefined;
  return (value) =>
    Editing(() => {
      place.Value = value;
      NotifyAround(place);
    });
}

export function IsWatchable(value: unknown): value is IMutableValue {
  try {
    return typeof DescriptorOf(value, "Subscribe")?.value === "function";
  } catch {
    // A revoked proxy.
    return false;
  }
}

const IsNode = (value: unknown): value is Node =>
  !!DescriptorOf(value, "ownerDocument")?.get && !!DescriptorOf(value, "nodeType");

/** Looks through boxes, to the value in them. */
export function Unwrap(held: IHeld): IHeld {
  for (const seen = new Set(); !seen.has(held.value);) {
    const box = held.value;
    seen.add(box);
    if (box instanceof MutableValue || box instanceof ValueReference) {
      held = { value: box.Value, cell: new BoxCell(box, held.cell ?? RootCell(box)) };
    } else if (IsWatchable(box) && DescriptorOf(box, "IsReadOnly")?.value === true) {
      return { value: undefined, Compute: () => (box as IBox).Value };
    }
  }
  return held;
}

export const HasParts = (value: unknown): boolean =>
  IsObject(value) && !IsNode(value) && !(value instanceof Component || value instanceof Date);

/** The first items or properties of a value. */
export function PartsOf({ value, cell: own }: IHeld, limit: number): IPart[] {
  if (!IsObject(value) || !HasParts(value)) return [];
  const parent = own ?? RootCell(value);
  const Part = (key: string, name: string, cell: ICell): IPart => {
    const isHeard = !!own || (cell.isWatched && !(cell instanceof PropertyCell));
    return { key, name, value: cell.Value, cell: isHeard ? cell : undefined };
  };

  if (IsSequence(value)) {
    const length = Math.min(CountOf(value), limit);
    return Array.from({ length }, (_, i) => Part(`${i}`, `${i}`, new ItemCell(value, i, parent)));
  }
  if (IsKeyed(value)) {
    const NameOf = (key: unknown): string => (typeof key === "string" ? key : Summary(key));
    const keys = EntryKeys(value).slice(0, limit);
    return keys.map((key, i) => Part(`${i}`, NameOf(key), new EntryCell(value, key, parent)));
  }
  return AllKeysOf(value)
    .slice(0, limit)
    .map((key) =>
      DescriptorOf(value, key)?.get
        ? { key, name: key, value: undefined, Compute: () => value[key] }
        : Part(key, key, new PropertyCell(value, key, parent)),
    );
}

/** A few words for a value. */
export function Summary(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
  if (typeof value === "function") return `ƒ ${DescriptorOf(value, "name")?.value ?? ""}`.trim();
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || !value) return String(value);
  if (value instanceof Component) return `${value.kind.name || "Body"}(…)`;
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (IsNode(value)) return TagOf(value);
  const name = ClassNameOf(value);
  if (value instanceof Error) return `${name}: ${value.message}`;
  return IsSequence(value) || IsKeyed(value) ? `${name}(${CountOf(value)})` : name;
}
