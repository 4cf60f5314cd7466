export { DefineThreeTypes } from "./DefineThreeTypes";
export type { ThreeNamespace } from "./Namespace";
