import type { IField, IFieldOptions } from "../Base/Types";
import { AfterChanges, WithChange, type IChange } from "./Change";
import type { INumberPart } from "./NumberBox";

/** Hands the relative edits of a mixed number to `onAdjust`, and keeps their sum for as long as the gesture lasts. */
export interface IAdjuster {
  /** Whether the number stands for several. It stays so through an adjustment, even one that makes them equal. */
  IsMixed(): boolean;
  /** Calls `onAdjust`. Returns false if there is none or the number is not mixed, and then it is to be written. */
  Adjust(change: IChange): boolean;
  /** Writes one number for all. */
  Set(value: number): void;
}

export function CreateAdjuster<T>(field: IField<T, IFieldOptions<T, unknown>>, part: INumberPart): IAdjuster {
  /** The gesture in which the number was last edited, and its changes in it. It has none once it has been written. */
  let edit: { gesture: object | undefined; changes?: IChange[] } | undefined;
  const Current = (): typeof edit => (field.Gesture && edit?.gesture === field.Gesture ? edit : undefined);

  return {
    IsMixed: () => !!Current()?.changes || part.IsMixed(),
    Adjust(change) {
      const range = part.Options();
      const earlier = Current() ? edit!.changes : part.IsMixed() && [];
      if (!earlier || !range.onAdjust) return false;
      const changes = WithChange(earlier, change, range);
      field.Delegate(() => {
        edit = { gesture: field.Gesture, changes };
        range.onAdjust!((value) => AfterChanges(value, changes, range), part.Key);
      });
      return true;
    },
    Set(value) {
      part.Set(value);
      if (!field.Error) edit = { gesture: field.Gesture };
    },
  };
}
