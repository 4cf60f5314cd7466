import { Fault } from "../Basics/Development";
import type { Description } from "../Descriptions/Component";
import type { Style } from "../Descriptions/Types";
import type { ILink } from "../Values/Tracking";
import { Fail } from "./Errors";
import { Flag } from "./Flags";
import type { IKind, IProvided, ISlot, Place } from "./Place";
import { Invalidate } from "./Scheduler";
import { RootOf, Where } from "./Tree";

/** What a place takes over from its parent. */
const InheritedFlags = Flag.Foreign | Flag.Server | Flag.InTransfer;

/** Every place has this one shape, which keeps the engine's property reads monomorphic. */
class LivePlace<TShown extends Description, TState> implements Place<TShown, TState> {
  shown: TShown;
  readonly kind: IKind;
  readonly parent: Place | undefined;
  first: Place | undefined = undefined;
  last: Place | undefined = undefined;
  previous: Place | undefined = undefined;
  next: Place | undefined = undefined;
  dom: Node | undefined = undefined;
  flags: number;
  depth: number;
  state: TState | undefined = undefined;
  slots: ISlot[] | undefined = undefined;
  reads: ILink | undefined = undefined;
  provided: IProvided | undefined;
  classes = "";
  styles: readonly Style[] | undefined = undefined;

  constructor(shown: TShown, kind: IKind, parent?: Place) {
    this.shown = shown;
    this.kind = kind;
    this.parent = parent;
    this.flags = parent ? parent.flags & InheritedFlags : 0;
    this.depth = parent ? parent.depth : 0;
    this.provided = parent?.provided;
  }

  Wake(): void {
    Invalidate(this);
  }

  Blame(problem: string, advice: string | undefined): void {
    Fail(RootOf(this), Fault(`${problem}, last in ${Where(this)}`, advice));
  }
}

/** Makes an empty place, which is not yet among its parent's children. */
export function NewPlace<TShown extends Description>(shown: TShown, kind: IKind, parent?: Place): Place<TShown> {
  return new LivePlace(shown, kind, parent);
}
