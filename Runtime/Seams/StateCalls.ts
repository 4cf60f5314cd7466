// For writing a new state call, and what it keeps.
export { SameItems } from "../Basics/Equality";
export { HostOf } from "../Dom/Nodes";
export { Flag } from "../Places/Flags";
export { Handover } from "../Places/Handover";
export type { IHandover, ISlot, Place } from "../Places/Place";
export { NextSlot, ReadUnder, runningBody } from "../Places/Slots";
export { Where } from "../Places/Tree";
export { ReadDependencies } from "../State/Dependencies";
export { JoinTimer, MaxTime, RunEach } from "../Values/Ticks";
export { unhandled } from "../Values/Updates";
