import { Remember, RememberRef } from "../../Runtime";
import { MessageOf } from "../Objects/Keys";
import { Edit, type EditCell, type IGesture, type IProperty } from "./Session";

/** How a row's field writes. */
export interface IWriter {
  /** Edits each object, as a part of the gesture under way. */
  Write(edit: EditCell): void;
  /** What each object had under a key when the gesture began. */
  Starts(key: unknown, read: () => number[]): number[];
  /** Gives each object back what it had, with whatever its setters changed on the way. */
  Cancel(): void;
  /** Ends the gesture. */
  Commit(): void;
}

/** The state of a row's writing. */
export interface IWriting {
  /** Why the last write failed, or `""`. */
  readonly failure: string;
  Fail(error: unknown): void;
  /** Runs an action. If it throws, the row says why. */
  Attempt(action: () => void): void;
  WriterFor(property: IProperty): IWriter;
}

/** A state call. */
export function UseWriting(): IWriting {
  const failure = Remember("");
  const current = RememberRef<IGesture | undefined>(undefined);
  const Gesture = (): IGesture => (current.Value ??= { isOver: false, starts: new Map() });
  const Fail = (error: unknown): void => {
    failure.Value = MessageOf(error);
  };
  const Attempt = (action: () => void): void => {
    try {
      failure.Value = "";
      action();
    } catch (error) {
      Fail(error);
    }
  };

  const WriterFor = (property: IProperty): IWriter => {
    const { session, label } = property;
    return {
      Write: (edit) => Attempt(() => Edit(property, session.Translate("Change {label}", { label }), edit, Gesture())),
      Starts(key, read) {
        const { starts } = Gesture();
        return starts.get(key) ?? starts.set(key, read()).get(key)!;
      },
      Cancel: () =>
        Attempt(() => {
          if (current.Value) session.history.Retract(current.Value);
        }),
      Commit() {
        if (!current.Value) return;
        current.Value.isOver = true;
        current.Value = undefined;
        session.onCommit?.();
      },
    };
  };
  return { failure: failure.Value, Fail, Attempt, WriterFor };
}
