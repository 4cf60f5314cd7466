// What a component holds, was given and can see.
import { Composable } from "../../Runtime";
import type { Component, IProvided, ISlot, Place, Source } from "../../Runtime/Seams/Debugger";
import { IsBody } from "./Places";
import { PartsOf, type IPart } from "./Values";

const Fixed = (name: string, value: unknown): IPart => ({ key: name, name, value });

/** Remembered and cached values. They have no names, so each is called after its state call and its position. */
export function StateOf(place: Place): IPart[] {
  const slots = IsBody(place) ? (place.slots ?? []) : [];
  return slots
    .flatMap((slot) => HeldBy(slot).map((value) => [slot.call, value] as const))
    .map(([call, value], i) => Fixed(`${call} ${i + 1}`, value));
}

/** Where the state calls keep what they hand to their body. The others, such as `OnInit`, hold nothing to show. */
const SlotKeys = ["value", "model", "view", "task"];

function HeldBy(slot: ISlot): unknown[] {
  const key = slot.call !== "ProvideContext" && SlotKeys.find((key) => key in slot);
  return key ? [(slot as Record<string, unknown>)[key]] : [];
}

/** The arguments of a `Memo` or a row, or the properties of an app class. */
export function InputsOf(place: Place): IPart[] {
  if (!IsBody(place)) return [];
  const { props, content } = place.shown as Component;
  if (content instanceof Composable) return PartsOf({ value: content }, 200).filter((part) => !part.Compute);
  return Array.isArray(props) ? props.map((value, i) => Fixed(`Argument ${i + 1}`, value)) : [];
}

interface IContext extends IPart {
  readonly source: Source;
  readonly use: "provides" | "reads" | "sees";
}

/** The contexts that a place provides, and then those above it, nearest first. */
export function ContextsOf(place: Place): IContext[] {
  const reads = new Set<Source>();
  for (let link = place.reads; link; link = link.nextRead) reads.add(link.source);
  const contexts: IContext[] = [];
  const above = new Set<unknown>();
  for (let provided = place.provided; provided; provided = provided.outer) {
    const { key, value, source } = provided;
    const isOwn = IsBody(place) && !!place.slots?.includes(provided);
    if (above.has(key)) continue;
    if (!isOwn) above.add(key);
    const use = isOwn ? "provides" : reads.has(source) ? "reads" : "sees";
    contexts.push({ key: `${contexts.length}`, name: ContextName(provided), value, source, use });
  }
  return contexts;
}

const ContextName = ({ key }: IProvided): string =>
  String(typeof key === "function" ? key.name : (key as { Name?: string } | undefined)?.Name);
