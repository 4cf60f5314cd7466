// For rendering to a string.
export { definitions, IsContained, PropertyName } from "../Dom/CssText";
export { InTransfer, type ITransfer } from "../Hydration/Transfer";
export { RunQueues } from "../Values/Updates";
