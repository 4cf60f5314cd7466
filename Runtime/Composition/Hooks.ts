import type { Component, Description } from "../Components/Component";
import type { Props } from "../Dom/Props";
import type { IHandover } from "../Hydration/Handover";
import type { Before } from "./Kind";
import type { Place } from "./Place";

/** Where optional features join the engine. Each sets its hook on first use, so an app without it ships none of it. */
export const Hooks: {
  /** Styling: the container of a root or portal may be in a document or shadow root that lacks the rules. */
  Host?(host: Place): void;
  /** Lifecycle callbacks: a body that wants a commit has rendered. */
  Commit?(body: Place): void;
  /** Manipulators: those that reach an element may have changed. */
  Manipulate?(place: Place): void;
  /** Stencils: turns a folded element into ordinary places. Returns the description that `folded` stood for. */
  Unfold?(place: Place, folded?: Component): Component;
  /** Stencils: updates a folded element as it is. Answers whether it could. */
  Refold?(place: Place, folded: Component): boolean;
  /** `Memo`: moves up to two children that are out of line with their new descriptions. Answers whether it could. */
  Trade?(strays: [Place, Description][]): boolean;
  /** Hydration: gives a new place a node that is in `container` already. Returns the props that the node has. */
  Claim?(place: Place, container: Node, before: Before): Props | undefined;
  /** Server rendering and hydration: the part that a new state call has in one, if any. */
  Handover?(place: Place): IHandover | undefined;
  /** Animation: children of `parent` are about to come, go or move. */
  Rearranging?(parent: Place): void;
  /** Animation: answers true to keep the node of a destroyed place on the page, and remove it itself later. */
  Leave?(top: Place): boolean;
  /** The debugger: a body is about to run. Its flags and its reads still say why. */
  Rendering?(body: Place): void;
  /** The debugger: for each new child of `parent`, `sources` has the position of the old one that it continues, or -1. */
  Matched?(parent: Place, old: readonly Place[], next: readonly Description[], sources: Int32Array): void;
  /** Scroll areas: this node is about to move. */
  Moving?(node: Node): void;
} = {};

/** Every live root, and every portal that shows its content in a foreign element. */
export const hosts = /*#__PURE__*/ new Set<Place>();
