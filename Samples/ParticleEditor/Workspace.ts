import { History } from "lithium-ts/Editor";
import { MutableValue } from "lithium-ts/Runtime";
import type { IDockHandle } from "lithium-ts/Workbench";
import type { Effect } from "./Model/Effect";

/** What the panels share. */
export class Workspace {
  readonly history = new History();
  readonly dock = new MutableValue<IDockHandle | null>(null);
  /** Whoever prefers reduced motion gets a still picture, until they press Play. */
  readonly isPlaying = new MutableValue(!matchMedia("(prefers-reduced-motion: reduce)").matches);
  /** What went wrong with the last file. */
  readonly problem = new MutableValue<string | undefined>(undefined);

  constructor(readonly effect: Effect) {
    // The inspector and the presets record their own changes. These three are also edited by plain fields.
    this.history.Follow(effect.sizeOverLife, { name: "Change curves" });
    this.history.Follow(effect.speedOverLife, { name: "Change curves" });
    this.history.Follow(effect.colorOverLife, { name: "Change colour" });
  }
}
