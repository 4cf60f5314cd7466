import { RememberStoredJson } from "../../Editor";
import { Cache, OnChange, type IValueSource } from "../../Runtime";
import { PlanOf } from "./Data/Format";
import type { DockLayout } from "./Data/Types";
import type { IDockOptions } from "./Options";

/** A state call: what holds a dock's layout. While that is empty, the initial layout stands. */
export function UseLayoutHolder(
  { layout, storageKey }: IDockOptions,
  onError: (error: Error) => void,
): IValueSource<DockLayout | null | undefined> {
  const isStored = typeof storageKey === "string";
  const stored = RememberStoredJson<DockLayout | null | undefined>(storageKey ?? "", null, {
    accepts: (value) => value == null || !!PlanOf(value),
    storage: isStored ? undefined : null,
    onError,
  });

  // With both, the stored layout stands for the app's while that is empty, or else replaces it once. Then it follows the app's.
  const first = Cache(() => ({ stored: stored.Value, isLoaded: false }), storageKey);
  OnChange(
    () => {
      if (!layout || !isStored) return;
      if (first.isLoaded) stored.Value = layout.Value ?? first.stored;
      else if (first.stored && layout.Value) layout.Value = first.stored;
      first.isLoaded = true;
    },
    layout?.Value,
    first,
  );
  if (!layout) return stored;
  return {
    get Value() {
      return layout.Value ?? first.stored;
    },
    set Value(next) {
      layout.Value = next;
    },
  };
}
