// Puts the cause of a render into words.
import { MutableDictionary, MutableList, MutableValue, ValueReference, type IMutableValue } from "../../Runtime";
import { SourceOf, type Place, type Source } from "../../Runtime/Seams/Debugger";
import { ContextsOf, InputsOf, StateOf } from "./Holdings";
import type { Sentence } from "./Losses";
import { TitleOf } from "./Places";
import type { ICause } from "./Recorder";
import { IsWatchable, PartsOf, type IPart } from "./Values";

/** How many values deep, and how wide, a changed value is looked for in what the components hold. */
const [MaxDepth, MaxWidth] = [3, 24];

export function Explain(place: Place, cause: ICause | undefined): Sentence[] {
  if (!cause) return [["It has not rendered since the debugger opened."]];
  const { isFirst, isHandedDown, args, stale, forcedSince } = cause;
  if (isFirst) return [["It appeared."]];
  const sentences = stale.slice(0, 5).map((source): Sentence => {
    try {
      return Changed(place, source);
    } catch {
      // The search met a value that throws at a mere look.
      return ["A value changed."];
    }
  });
  if (isHandedDown && !args.length) sentences.push(["Its parent rendered."]);
  if (args.length) sentences.push(["Its parent changed argument {list}.", { list: args.map((i) => i + 1).join(", ") }]);
  if (forcedSince !== undefined) {
    for (const { name, value } of StateOf(place)) {
      const source = IsWatchable(value) && SourceOf(value);
      if (!source || stale.includes(source) || source.version <= forcedSince) continue;
      sentences.push(["{value} changed, and nothing reads it, so its owner rendered.", { value: name }]);
    }
  }
  return sentences.length ? sentences : [["A value or context that it depends on changed."]];
}

function Changed(place: Place, source: Source): Sentence {
  const context = ContextsOf(place).find((context) => context.source === source);
  if (context) return ["The context {name} changed.", { name: context.name }];
  const seen = new Set<unknown>();
  for (let owner: Place | undefined = place; owner; owner = owner.parent) {
    const value = PathTo(source, [...StateOf(owner), ...InputsOf(owner)], seen, 1);
    if (!value) continue;
    return owner === place
      ? ["{value} changed.", { value }]
      : ["{value} of {owner} changed.", { value, owner: TitleOf(owner) }];
  }
  const value = PathTo(source, ContextsOf(place), seen, 1);
  return value ? ["{value} changed.", { value }] : ["A value from outside the tree changed."];
}

function PathTo(source: Source, parts: readonly IPart[], seen: Set<unknown>, depth: number): string | undefined {
  const Is = (value: IMutableValue): boolean => SourceOf(value) === source || SourceOf(value).narrower === source;
  const direct = parts.find(({ value }) => IsWatchable(value) && Is(value));
  if (direct || depth === MaxDepth) return direct?.name;
  for (const { name, value } of parts) {
    if (Object(value) !== value || seen.has(value)) continue;
    if (depth === 1) seen.add(value);
    const held = value instanceof MutableValue || value instanceof ValueReference ? value.Value : value;
    const isCollection = held instanceof MutableList || held instanceof MutableDictionary;
    if (isCollection && Is(held)) return name;
    const inner = PathTo(source, PartsOf({ value: held }, MaxWidth), seen, depth + 1);
    if (inner) return isCollection ? `${name}[${inner}]` : `${name}.${inner}`;
  }
  return undefined;
}
