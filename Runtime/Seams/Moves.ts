// For what moves nodes by itself, or must know when they move: portals, animation and `KeepScroll`.
export { Component } from "../Descriptions/Component";
export { motion } from "../Dom/Motion";
export { FocusedNear, KeepFocus, Move, NoteFocus, Unheard } from "../Dom/Move";
export { EachTop, HostOf } from "../Dom/Nodes";
export { Lift, Lower } from "../Dom/TopLayer";
export { QueueCommit } from "../Places/Commits";
export { Fail } from "../Places/Errors";
export type { Place } from "../Places/Place";
export { ChildrenOf, Find } from "../Places/Tree";
export { listenerJobs } from "../Values/Updates";
