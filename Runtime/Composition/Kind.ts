import type { Component, Description } from "../Components/Component";
import type { Condition } from "../Components/Types";
import type { Place } from "./Place";

/** The node that new nodes go ahead of, `null` for the end, or a function that finds out when one is first inserted. */
export type Before = Node | null | (() => Node | null);

/**
 * How one sort of component comes to the screen. Two components match only if they have the same kind object,
 * and the same `Identity` where it has one. Elements, bodies, lists, portals and boundaries all plug in here.
 */
export interface IKind {
  /** For messages. A body with none is called after its `name` option or its function. */
  readonly name: string;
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
  /** For a root: some of its top nodes have gone, the last from ahead of `end`. */
  Removed?(place: Place, end: Node | null): void;
  /** For a root or portal that shows nothing: the node that its content belongs ahead of. */
  End?(place: Place): Node | null | undefined;
}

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
