export { Await, type IAwaitBranches } from "./Await";
export { Load, type ILoad } from "./Load";
