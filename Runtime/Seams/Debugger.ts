// For looking at live trees, and changing nothing.
export { SameItems } from "../Basics/Equality";
export { Component, IdOf, type Description } from "../Descriptions/Component";
export type { IElementKind } from "../Dom/ElementPlace";
export { EachTop } from "../Dom/Nodes";
export { Flag } from "../Places/Flags";
export { hosts } from "../Places/Hosts";
export type { IProvided, ISlot, Place } from "../Places/Place";
export { rendering } from "../Places/Scheduler";
export { runningBody } from "../Places/Slots";
export { Closest, NameOf } from "../Places/Tree";
export { KindOf } from "../Reconciling/Match";
export { ObserveWith } from "../Reconciling/Observer";
export { SourceOf } from "../Values/Track";
export { clock, Source, type ILink } from "../Values/Tracking";
