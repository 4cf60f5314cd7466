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

/** Runs a body for the first time, and builds what it returns. If it throws, the place stays empty. */
function Create(place: BodyPlace, container: Node, before: Before): void {
  place.flags |= Flag.Body;
  EnterBody(place);
  if (!BeginRender(place)) return;
  try {
    const CreateContent = place.kind.CreateContent ?? CreateChild;
    CreateContent(place, Observe(place, RunWithSlots), container, before);
    CommitAfterChildren(place);
  } catch (error) {
    Fail(place, error);
  }
  EndRender();
}

/** Runs a body again, and shows the result. If it throws, the place keeps its DOM, its state and what it had read. */
function Render(place: Place): void {
  if (!BeginRender(place)) return;
  try {
    Reconcile(place, [Observe(place as BodyPlace, RunWithSlots)]);
    CommitAfterChildren(place);
  } catch (error) {
    Fail(place, error);
  }
  EndRender();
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

/** Answers whether a body may run now. If so, `EndRender` must follow. */
function BeginRender(place: Place): boolean {
  if (runaway && !place.first && IsSameKind(place, runaway)) return false;
  if (nesting >= MaxNesting || putOff.length) {
    PutOff(place, Render);
    return false;
  }
  observer?.Rendering(place);
  place.flags &= ~(Flag.Queued | Flag.Forced);
  nesting++;
  return true;
}

function EndRender(): void {
  nesting--;
  if (!nesting && (putOff.length || runaway) && !isCatchingUp) CatchUp();
}

/** Children commit first, also those that were put off. */
function CommitAfterChildren(place: Place): void {
  if (!(place.flags & Flag.WantsCommit)) return;
  if (putOff.length) PutOff(place, QueueCommit);
  else QueueCommit(place);
}

function PutOff(place: Place, step: (place: Place) => void): void {
  putOff.push(() => {
    if (!(place.flags & Flag.Destroyed)) step(place);
  });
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
