export { Anchor } from "./Anchor";
export { Link } from "./Link";
export { Portal } from "./Portal";
