import type { IManipulator } from "../../Runtime";

/** A symbol, so that no source of a user's can have it by chance. */
export const Polled = /*#__PURE__*/ Symbol();

/** How a field shows a source that must be polled. Any other reader has it polled all the time, seen or not. */
export interface IPolled<T> {
  /** Reads the value, and follows its changes, without having it polled. */
  Read(): T;
  /** Has it polled while an element is seen. */
  readonly WhileSeen: IManipulator;
}

export const PolledOf = <T>(source: object): IPolled<T> | undefined => (source as { [Polled]?: IPolled<T> })[Polled];
