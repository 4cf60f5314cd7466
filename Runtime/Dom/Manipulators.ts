import type { Component, Layer } from "../Descriptions/Component";
import type { Hole, IManipulator } from "../Descriptions/Types";
import { QueueCommit } from "../Places/Commits";
import { Fail } from "../Places/Errors";
import { Flag } from "../Places/Flags";
import type { ISlot, Place } from "../Places/Place";
import { Closest } from "../Places/Tree";
import { ManipulateWith } from "./Decorate";
import type { ElementPlace } from "./ElementPlace";

/** What a manipulator does after it has attached. */
export interface IAttachment {
  /** Runs after each later render of the element, and when a portal has taken it to another document. */
  Update?(): void;
  /** Runs when the manipulator is dropped, or its element is about to leave. */
  Dispose?(): void;
}

/** One sort of manipulator. It attaches once the element is in the DOM. */
export type Attach<TArgs = never> = (place: ElementPlace, latest: () => TArgs, slot: ISlot) => IAttachment;

/** What an `IManipulator` really is. */
interface IManipulatorCall {
  readonly attach: Attach;
  readonly args: unknown;
  /** For one that only sets attributes, which belong in a server's HTML. */
  readonly runsOnServer?: boolean;
}

/** A manipulator, and where it stands among those that one place gives to the element. Holes count. */
interface IGiven {
  readonly call: IManipulatorCall;
  readonly owner: Place;
  readonly index: number;
  readonly count: number;
}

class Attached implements ISlot {
  #attachment?: IAttachment;

  constructor(
    readonly place: Place,
    public given: IGiven,
  ) {}

  Commit(): void {
    if (this.place.flags & Flag.Server && !this.given.call.runsOnServer) return;
    if (this.#attachment) return this.#attachment.Update?.();
    // Set first, so that an attach that throws is not tried again.
    this.#attachment = {};
    this.#attachment = this.given.call.attach(this.place as ElementPlace, () => this.given.call.args as never, this);
  }

  Dispose(): void {
    this.#attachment?.Dispose?.();
  }
}

/** Adds the manipulators that the modifiers of one place give. */
function AddGiven(given: IGiven[], owner: Place, layers: readonly Layer[]): void {
  let count = 0;
  for (const layer of layers) if (Array.isArray(layer)) count += layer.length;
  let index = 0;
  for (const layer of layers) {
    if (!Array.isArray(layer)) continue;
    for (const call of layer as unknown[] as (IManipulatorCall | Hole)[]) {
      if (call) given.push({ call: call as IManipulatorCall, owner, index, count });
      index++;
    }
  }
}

function GivenTo(place: Place): IGiven[] {
  const given: IGiven[] = [];
  let owner: Place | undefined = place;
  do {
    const { layers } = owner.shown as Component;
    if (layers) AddGiven(given, owner, layers);
    owner = owner.flags & Flag.Apart ? undefined : owner.parent;
  } while (owner && !(owner.flags & Flag.Element));
  return given;
}

const IsPeer = (a: IGiven, b: IGiven): boolean => a.owner === b.owner && a.call.attach === b.call.attach;

const IsFieldWrapper = (place: Place): unknown =>
  place.flags & Flag.Element && (place as ElementPlace).shown.props["data-field"] != null;

/**
 * Pairs an element's manipulators with those that it had, as children with no id are paired: in order if their sort
 * occurs as often as before, else by position if the list is as long as before. Any other attaches anew.
 */
function Manipulate(place: Place): void {
  if ((place as ElementPlace).shown.props["data-control"] != null) {
    const wrapper = Closest(place, IsFieldWrapper);
    if (wrapper?.slots) QueueCommit(wrapper);
  }
  const had = place.slots as Attached[] | undefined;
  const next = GivenTo(place);
  if (had?.length || next.length) QueueCommit(place);
  if (!had) {
    if (next.length) place.slots = next.map((given) => new Attached(place, given));
    return;
  }
  if (had.length === next.length && had.every(({ given }, i) => IsPeer(given, next[i]!))) {
    return had.forEach((attached, i) => (attached.given = next[i]!));
  }

  const old = new Set(had);
  const pairs = next.map((given) => {
    const before = had.filter((attached) => IsPeer(attached.given, given));
    const after = next.filter((other) => IsPeer(other, given));
    return before.length === after.length
      ? before[after.indexOf(given)]
      : before.find(({ given: { index, count } }) => index === given.index && count === given.count);
  });
  place.slots = next.map((given, i) => {
    const attached = pairs[i] ?? new Attached(place, given);
    attached.given = given;
    old.delete(attached);
    return attached;
  });
  for (const dropped of old) {
    try {
      dropped.Dispose();
    } catch (error) {
      Fail(place, error);
    }
  }
}

export function MakeManipulator<TArgs>(attach: Attach<TArgs>, args: TArgs, runsOnServer?: boolean): IManipulator {
  ManipulateWith(Manipulate);
  return { attach, args, runsOnServer } satisfies IManipulatorCall as unknown as IManipulator;
}
