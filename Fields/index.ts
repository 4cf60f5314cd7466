export { DefineField } from "./Base/DefineField";
export { CreateDrag } from "./Base/Drag";
export { CreateEntry, type IEntry, type IEntryOptions } from "./Base/Entry";
export { InputClass } from "./Base/Look";
export type {
  FieldSource,
  IControlledSource,
  IControlProps,
  IField,
  IFieldOptions,
  IUncontrolledSource,
  IValueSource,
} from "./Base/Types";
export { Bind, type IBinding } from "./Bind";
export type { Choices, IChoiceOptions } from "./Choices/Choices";
export { Dropdown, type IDropdownOptions } from "./Choices/Dropdown";
export { FormatNumber } from "./Numbers/Format";
export type { INumberOptions } from "./Numbers/NumberBox";
export { FloatField, IntField, type INumberFieldOptions } from "./Numbers/NumberField";
export { ParseNumber, type ParsedNumber } from "./Numbers/Parse";
export { ConstrainNumber, StepNumber, type INumberRange } from "./Numbers/Range";
export { TextField, type ITextFieldOptions } from "./TextField";
export { Toggle } from "./Toggle";
