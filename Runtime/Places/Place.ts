import type { Component, Description, IKindName } from "../Descriptions/Component";
import type { Condition, Style } from "../Descriptions/Types";
import type { IReader, Source } from "../Values/Tracking";
import type { ISuspect } from "../Values/Updates";

/**
 * Where a description stands on screen, and the state that it has there. Children are a linked list, so that one can
 * come or go at a cost that does not depend on how many there are.
 */
export interface Place<TShown extends Description = Description, TState = unknown> extends IReader, ISuspect {
  shown: TShown;
  readonly kind: IKind;
  readonly parent: Place | undefined;
  first: Place | undefined;
  last: Place | undefined;
  previous: Place | undefined;
  next: Place | undefined;
  /** An element or a text node. A body, a hole and an iterable have none. */
  dom: Node | undefined;
  flags: number;
  /** Orders renders, parents first. See `Depths.ts`. */
  depth: number;
  /** What its kind keeps here. */
  state: TState | undefined;
  slots: ISlot[] | undefined;
  /** The nearest context that its children see. */
  provided: IProvided | undefined;
  /** The classes and styles that its element has now. */
  classes: string;
  styles: readonly Style[] | undefined;
}

/** The node that new nodes go ahead of, `null` for the end, or a function that finds out when one is first inserted. */
export type Before = Node | null | (() => Node | null);

/**
 * How one sort of component comes to the screen. Two components match only if they have the same kind object,
 * and the same `Identity` where it has one. Elements, bodies, lists, portals and boundaries all plug in here.
 */
export interface IKind extends IKindName {
  /** Builds the DOM of a new place, and puts it in `container` ahead of `before`. */
  Create(place: Place, container: Node, before: Before): void;
  /** Brings the DOM from `old` to `place.shown`. */
  Update(place: Place, old: Description): void;
  /** Splits a kind further, as source text does for bodies. */
  Identity?(component: Component, isStatic?: Condition): unknown;
  /** Renders a place alone, when the scheduler finds it out of date. */
  Render?(place: Place): void;
  /** Offered an error from this place or from under it. Answers whether it takes it. */
  Catch?(place: Place, error: unknown, onRetry?: () => void): boolean;
  /** Moves a few children that are out of line with their new descriptions. Answers whether it could. */
  Trade?(strays: Stray[]): boolean;
  /** For the top of a server's render or a hydration: the part that a new state call under it has in that. */
  Handover?(top: Place, place: Place): IHandover | undefined;
  /** For a root: some of its top nodes have gone, the last from ahead of `end`. */
  Removed?(place: Place, end: Node | null): void;
  /** For a root or portal that shows nothing: the node that its content belongs ahead of. */
  End?(place: Place): Node | null | undefined;
}

/** A place, and a description that has come to its position but is not its own. */
export type Stray = [place: Place, next: Description];

/** Something that a place holds for life: a state call of a body, or a manipulator of an element. */
export interface ISlot {
  /** The state function that made it. */
  call?: string;
  /** What the state call returns, where that is all there is to it. */
  value?: unknown;
  /** Runs once the DOM is current, if any slot of its place has asked for that. */
  Commit?(): void;
  /** Reads its dependencies again, for a render that does not repeat the state calls. */
  Refresh?(): void;
  Dispose?(): void;
}

/** One provided context. Each points to the next one out, so a place reaches all that it sees by one field. */
export interface IProvided extends ISlot {
  key: unknown;
  /** Whether it also answers to the base classes of `key`. */
  byInstance: boolean;
  value: unknown;
  readonly source: Source;
  readonly outer: IProvided | undefined;
}

/** A state call's part in a server's render, or in the hydration of its HTML. */
export interface IHandover {
  readonly isServer: boolean;
  /** Whether the server waits for work. One that does not should be spared starting it. */
  readonly canWait: boolean;
  /** The same on server and client, and different for each state call in the page. */
  readonly id: string;
  /** What the server kept for this state call. */
  readonly kept: { value: unknown } | undefined;
  /** Has the server wait for a promise. */
  Wait(promise: PromiseLike<unknown>): void;
  /** Has the server keep what `read` gives once all has settled, for the client. */
  Keep(read: () => { value: unknown } | undefined): void;
}
