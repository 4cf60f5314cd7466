import type { Description } from "../Components/Component";
import type { Style } from "../Components/Types";
import type { IProvided } from "../State/Context";
import type { ILink, IReader } from "../Values/Tracking";
import { Flag } from "./Flags";
import type { IKind, ISlot } from "./Kind";
import { Invalidate } from "./Scheduler";

/**
 * Where a description stands on screen, and the state that it has there. Every mounted node has this one shape,
 * which keeps the engine's property reads monomorphic. Children are a linked list, so that one can come or go at a
 * cost that does not depend on how many there are.
 */
export class Place<TShown extends Description = Description, TState = unknown> implements IReader {
  shown: TShown;
  readonly kind: IKind;
  readonly parent: Place | undefined;
  first: Place | undefined = undefined;
  last: Place | undefined = undefined;
  previous: Place | undefined = undefined;
  next: Place | undefined = undefined;
  /** An element or a text node. A body, a hole and an iterable have none. */
  dom: Node | undefined = undefined;
  flags: number;
  /**
   * Orders renders, parents first: twice the number of bodies that enclose it, itself included. A list or boundary,
   * which renders alone but is no body, takes the odd number between.
   */
  depth: number;
  /** What its kind keeps here. */
  state: TState | undefined = undefined;
  slots: ISlot[] | undefined = undefined;
  reads: ILink | undefined = undefined;
  /** The nearest context that its children see. */
  provided: IProvided | undefined;
  /** The classes and styles that its element has now. */
  classes = "";
  styles: readonly Style[] | undefined = undefined;

  constructor(shown: TShown, kind: IKind, parent?: Place) {
    this.shown = shown;
    this.kind = kind;
    this.parent = parent;
    this.flags = parent ? parent.flags & (Flag.Foreign | Flag.Server) : 0;
    this.depth = parent ? parent.depth : 0;
    this.provided = parent?.provided;
  }

  Wake(): void {
    Invalidate(this);
  }
}
