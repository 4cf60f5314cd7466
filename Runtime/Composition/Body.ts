import { Describe } from "../Components/Children";
import type { Component, Description } from "../Components/Component";
import type { Child } from "../Components/Types";
import { CallWithSlots } from "../State/Slots";
import { Observe } from "../Values/Tracking";
import { Fail } from "./Errors";
import { Flag } from "./Flags";
import type { IKind } from "./Kind";
import type { Place } from "./Place";
import { CreateChild, Reconcile } from "./Reconcile";
import { Invalidate, QueueCommit } from "./Scheduler";
import { Where } from "./Tree";

const MaxDepth = 1000;

/** Bodies nested deeper than this in one call are left to the scheduler, which starts again with an empty stack. */
const MaxNesting = 32;
let nesting = 0;

/** What tells one sort of body from another. */
export interface IBodyRules extends Pick<IKind, "Identity"> {
  /** Calls the user's function. */
  Call(place: Place): Child;
  /** Whether a new description would render just what the old one did. */
  Skip?(old: Component, next: Component): boolean;
  /** A faster way to build what the first render returned. */
  CreateContent?(place: Place, content: Description, container: Node, before: Node | null): void;
}

type BodyPlace = Place & { kind: IBodyRules };

export function BodyKind(name: string, rules: IBodyRules): IKind {
  return { name, Create, Update, Render, ...rules };
}

function Create(place: Place, container: Node, before: Node | null): void {
  place.flags |= Flag.Body;
  place.depth = (place.depth | 1) + 1;
  Render(place, container, before);
}

function Update(place: BodyPlace, old: Component): void {
  if (!place.kind.Skip?.(old, place.shown as Component)) Render(place);
}

function Run(place: BodyPlace): Description {
  if (place.depth > 2 * MaxDepth) {
    throw new Error(`Over 1,000 bodies are nested at ${Where(place)}. Look for a component that renders itself.`);
  }
  return Describe(place.kind.Call(place));
}

const RunWithSlots = (place: BodyPlace): Description => CallWithSlots(place, Run);

/** Runs a body and shows the result. If it throws, the place keeps its DOM, its state and what it had read. */
function Render(place: Place, container?: Node, before: Node | null = null): void {
  if (nesting >= MaxNesting) return Invalidate(place, true);
  place.flags &= ~(Flag.Queued | Flag.Forced);
  nesting++;
  try {
    const content = Observe(place as BodyPlace, RunWithSlots);
    if (container) ((place as BodyPlace).kind.CreateContent ?? CreateChild)(place, content, container, before);
    else Reconcile(place, [content]);
    if (place.flags & Flag.Commits) QueueCommit(place);
  } catch (error) {
    Fail(place, error);
  }
  nesting--;
}
