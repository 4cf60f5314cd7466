import type { Component } from "../Components/Component";
import type { IManipulator } from "../Components/Types";
import type { Place } from "./Place";

/** Where optional features join the engine. Each sets its hook on first use, so an app without it ships none of it. */
export const Hooks: {
  /** Styling: the container of a root or portal may be in a document or shadow root that lacks the rules. */
  Host?(host: Place): void;
  /** Manipulators: these are the ones that an element has now. */
  Manipulate?(place: Place, manipulators: readonly IManipulator[]): void;
  /** Stencils: turns a folded element into ordinary places. Returns the description that `folded` stood for. */
  Unfold?(place: Place, folded?: Component): Component;
  /** Stencils: updates a folded element as it is. Answers whether it could. */
  Refold?(place: Place, folded: Component): boolean;
  /** Scroll areas: this node is about to move. */
  Moving?(node: Node): void;
} = {};

/** Every live root, and every portal that shows its content in a foreign element. */
export const hosts = /*#__PURE__*/ new Set<Place>();
