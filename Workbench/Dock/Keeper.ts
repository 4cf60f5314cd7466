import { RememberStoredJson } from "../../Editor";
import { OnChange, RememberRef, type IValueSource } from "../../Runtime";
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

  // With both, the stored layout goes into the app's value once, and from then on follows it.
  const loaded = RememberRef<unknown>(undefined);
  OnChange(
    () => {
      if (!layout || !isStored) return;
      if (loaded.Value === stored) stored.Value = layout.Value;
      else if (stored.Value) layout.Value = stored.Value;
      loaded.Value = stored;
    },
    layout?.Value,
    storageKey,
  );
  return layout ?? stored;
}
