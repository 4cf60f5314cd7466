import { Development, Fault } from "../Basics/Development";
import type { Component, Description } from "../Descriptions/Component";
import type { Child } from "../Descriptions/Types";
import { QueueCommit } from "../Places/Commits";
import { EnterBody, NestingOf } from "../Places/Depths";
import { Fail } from "../Places/Errors";
import { Flag } from "../Places/Flags";
import type { Before, IKind, Place } from "../Places/Place";
import { CallWithSlots } from "../Places/Slots";
import { Where } from "../Places/Tree";
import { IsSameKind } from "../Reconciling/Match";
import { observer } from "../Reconciling/Observer";
import { CreateChild, Reconcile } from "../Reconciling/Reconcile";
import { Observe } from "../Values/Tracking";
import { Describe } from "./Group";

const MaxDepth = 1000;

// A deep tree would overflow the stack. So past this nesting, the rest of the work is put off, in order, until the
// outermost body has returned. It then runs just as recursion would have run it.
const MaxNesting = 32;
let nesting = 0;
const putOff: (() => void)[] = [];
let isCatchingUp = false;

/** The body that nested too deep. No more of its kind start, or one that renders itself twice would never end. */
let runaway: Description;

/** What tells one sort of body from another. */
interface IBodyRules extends Pick<IKind, "Identity" | "Trade"> {
  /** Calls the user's function. */
  Call(place: Place): Child;
  /** Whether a new description would render just what the old one did. */
  Skip?(old: Component, next: Component): boolean;
  /** A faster way to build what the first render returned. */
  CreateContent?(place: Place, content: Description, container: Node, before: Before): void;
}

type BodyPlace = Place & { kind: IBodyRules };

export function BodyKind(name: string, rules: IBodyRules): IKind {
  return { name, Create, Update, Render, ...rules };
}

function Create(place: Place, container: Node, before: Before): void {
  place.flags |= Flag.Body;
  EnterBody(place);
  Render(place, container, before);
}

function Update(place: BodyPlace, old: Component): void {
  if (!place.kind.Skip?.(old, place.shown as Component)) Render(place);
}

function Run(place: BodyPlace): Description {
  if (NestingOf(place) > MaxDepth) {
    runaway = place.shown;
    throw Fault(
      `Over 1,000 bodies are nested at ${Where(place)}`,
      Development && "Look for a component that renders itself.",
    );
  }
  return Describe(place.kind.Call(place));
}

const RunWithSlots = (place: BodyPlace): Description => CallWithSlots(place, Run);

/** Runs a body and shows the result. If it throws, the place keeps its DOM, its state and what it had read. */
function Render(place: Place, container?: Node, before: Before = null): void {
  if (runaway && !place.first && IsSameKind(place, runaway)) return;
  if (nesting >= MaxNesting || putOff.length) return PutOff(place, Render);
  observer?.Rendering(place);
  place.flags &= ~(Flag.Queued | Flag.Forced);
  nesting++;
  try {
    const content = Observe(place as BodyPlace, RunWithSlots);
    if (container) ((place as BodyPlace).kind.CreateContent ?? CreateChild)(place, content, container, before);
    else Reconcile(place, [content]);
    if (place.flags & Flag.WantsCommit) {
      if (putOff.length) PutOff(place, QueueCommit);
      else QueueCommit(place);
    }
  } catch (error) {
    Fail(place, error);
  }
  nesting--;
  if (!nesting && (putOff.length || runaway) && !isCatchingUp) CatchUp();
}

function PutOff(place: Place, step: (place: Place) => void): void {
  putOff.push(() => place.flags & Flag.Destroyed || step(place));
}

function CatchUp(): void {
  isCatchingUp = true;
  const stack = [];
  do {
    while (putOff.length) stack.push(putOff.pop()!);
    stack.pop()?.();
  } while (stack.length || putOff.length);
  isCatchingUp = false;
  runaway = undefined;
}
