/** The bits of `Place.flags`. */
export const enum Flag {
  Element = 1 << 0,
  Body = 1 << 1,
  /** A root or a portal: `dom` is a container that holds its content, not a node among its siblings. */
  Away = 1 << 2,
  /** Inside SVG or MathML, where the namespace of an element depends on its parent. */
  Foreign = 1 << 3,
  Destroyed = 1 << 4,
  /** Waits for a render pass, which runs it if something that it read has really changed. */
  Queued = 1 << 5,
  /** Runs in the next pass, whatever it read. */
  Forced = 1 << 6,
  /** Has finished a render, so the number and sort of its state calls are fixed. */
  Sealed = 1 << 7,
  /** Has slots with work to do once the DOM is current. */
  WantsCommit = 1 << 8,
  CommitQueued = 1 << 9,
  /** An element cloned from a stencil, whose children have no places yet. */
  Folded = 1 << 10,
  ReadsContext = 1 << 11,
  /** The modifiers of the places around it do not reach through it. */
  Apart = 1 << 12,
  /** Rendered to a string: no lifecycle callback runs, and no manipulator but those that set attributes. */
  Server = 1 << 13,
  /** Under the top of a server's render or of a hydration. */
  InTransfer = 1 << 14,
  /** An element with a changed prop other than a handler, or with a value that the user can change. */
  Unsettled = 1 << 15,
}
