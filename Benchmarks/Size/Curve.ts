// A game that plays curves, and has no editor.
export { EvaluateCurve } from "lithium-ts/Fields";
