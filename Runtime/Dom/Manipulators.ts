import type { IManipulator } from "../Components/Types";
import { Fail } from "../Composition/Errors";
import { Hooks } from "../Composition/Hooks";
import type { ISlot } from "../Composition/Kind";
import type { Place } from "../Composition/Place";
import { QueueCommit } from "../Composition/Scheduler";
import type { ElementPlace } from "./Props";

/** What a manipulator does after it has attached. */
export interface IAttachment {
  /** Runs after each later render of the element. */
  Update?(): void;
  /** Runs when the manipulator is dropped, or its element is about to leave. */
  Dispose?(): void;
}

/** One sort of manipulator. It attaches once the element is in the DOM. */
export type Attach<TArgs = never> = (place: ElementPlace, latest: () => TArgs) => IAttachment;

/** What an `IManipulator` really is. */
export interface IManipulatorCall {
  readonly attach: Attach;
  readonly args: unknown;
}

class Attached implements ISlot {
  #attachment?: IAttachment;

  constructor(
    readonly place: Place,
    public given: IManipulatorCall,
  ) {}

  Commit(): void {
    if (this.#attachment) return this.#attachment.Update?.();
    // Set first, so that an attach that throws is not tried again.
    this.#attachment = {};
    this.#attachment = this.given.attach(this.place as ElementPlace, () => this.given.args as never);
  }

  Dispose(): void {
    this.#attachment?.Dispose?.();
  }
}

/** Pairs an element's manipulators with those that it had: sort by sort, in order. */
function Manipulate(place: Place, manipulators: readonly IManipulator[]): void {
  const old = (place.slots ?? []).slice() as Attached[];
  place.slots = (manipulators as unknown as IManipulatorCall[]).map((given) => {
    const index = old.findIndex((attached) => attached.given.attach === given.attach);
    if (index < 0) return new Attached(place, given);
    const kept = old.splice(index, 1)[0]!;
    kept.given = given;
    return kept;
  });
  for (const dropped of old) {
    try {
      dropped.Dispose();
    } catch (error) {
      Fail(place, error);
    }
  }
  QueueCommit(place);
}

export function MakeManipulator<TArgs>(attach: Attach<TArgs>, args: TArgs): IManipulator {
  Hooks.Manipulate = Manipulate;
  return { attach, args } satisfies IManipulatorCall as unknown as IManipulator;
}
