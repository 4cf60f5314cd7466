import type { IGoal } from "../Objects/Goals";

/** A goal of an undo or a redo. */
export interface IPlayback extends IGoal {
  /** What an error calls it. */
  readonly name: string;
  /** The object whose setter it may run. */
  readonly owner?: object;
  /** It goes before the others, whose setters could otherwise pass for someone else's changes. */
  readonly isFirst?: boolean;
  /** The goal that brings back what is there now. */
  Opposite(): IPlayback;
}

/** What has changed in one object, collection or mutable value. */
export interface IPatch {
  readonly holder: object;
  /** Whether it has ended where it began. */
  readonly IsEmpty: boolean;
  /** Whether a later patch of the same holder sees it in the same way. */
  CanAbsorb(next: IPatch): boolean;
  /** Takes in such a patch. */
  Absorb(next: this): void;
  /** What should hold once it is undone, or redone. */
  Goals(isUndo: boolean): IPlayback[];
  /** Tells whatever holds the holder, after an undo or redo. */
  TellAround?: () => void;
}
