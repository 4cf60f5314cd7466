// For turning styles into rules, and bringing those to each document.
export { Development } from "../Basics/Development";
export { Theme } from "../Basics/Theme";
export { definitions, IsContained, PropertyName } from "../Dom/CssText";
export { StyleText } from "../Dom/Styles";
export { GuardHost } from "../Input/UsedInput";
export { EquipHosts, hosts } from "../Places/Hosts";
export type { Place } from "../Places/Place";
