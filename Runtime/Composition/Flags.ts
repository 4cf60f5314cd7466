/** The bits of `Place.flags`. */
export const enum Flag {
  Element = 1,
  Body = 2,
  /** A root or a portal: `dom` is a container that holds its content, not a node among its siblings. */
  Away = 4,
  /** Inside SVG or MathML, where the namespace of an element depends on its parent. */
  Foreign = 8,
  Destroyed = 16,
  /** Waits for a render pass, which runs it if something that it read has really changed. */
  Queued = 32,
  /** Runs in the next pass, whatever it read. */
  Forced = 64,
  /** Has finished a render, so the number and sort of its state calls are fixed. */
  Sealed = 128,
  /** Has slots with work to do once the DOM is current. */
  WantsCommit = 256,
  CommitQueued = 512,
  /** An element cloned from a stencil, whose children have no places yet. */
  Folded = 1024,
  ReadsContext = 2048,
  /** The modifiers of the places around it do not reach through it. */
  Apart = 4096,
  /** Rendered to a string: no lifecycle callback runs, and no manipulator but those that set attributes. */
  Server = 8192,
  /** An element with a changed prop other than a handler, or with a value that the user can change. */
  Unsettled = 16384,
}
