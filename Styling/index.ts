export type { Style } from "../Runtime";
export { Theme } from "../Runtime/Seams/Styles";
export type { SheetStyle } from "./Css";
export { OverlayReset } from "./OverlayReset";
export { BaseSheet, Keyframes, Sheet } from "./Sheet";
export { Styled, type Helper, type IStyled } from "./Styled";
export { Surface, type ColorScheme } from "./Surface";
