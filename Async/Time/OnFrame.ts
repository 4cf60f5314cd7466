import { JoinFrames } from "./Frames";
import { Schedule, type Pausable } from "./Schedule";

/**
 * A state call that runs the latest callback before each frame, with the milliseconds since its last: 0 the first
 * time. With `false` for a callback it pauses. All the callbacks of one frame are one batch.
 */
export function OnFrame(callback: Pausable<[delta: number]>): void {
  Schedule("OnFrame", callback, JoinFrames, []);
}
