export { Button, type ButtonVariant, type IButtonOptions } from "./Button";
export { Element } from "./Element";
export type { ElementOf, ElementProps, Handlers, Tag } from "./ElementProps";
export { Text } from "./Text";
export { UnsafeHtml } from "./UnsafeHtml";
export { Icon, type IconSource, type IIconOptions, type IIconShape } from "./Icon";
export * from "./Icons";
