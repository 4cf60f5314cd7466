export type { IStoredOptions, StateStorage } from "./Stored/Entry";
export { RememberStored, RememberStoredJson } from "./Stored/RememberStored";
export { ComposableWindow } from "./Windows/ComposableWindow";
export type { IWindowOptions } from "./Windows/Options";
export { Debugger } from "./Debugger/Debugger";
export { DebuggerWindow } from "./Debugger/DebuggerWindow";
export { History } from "./History/History";
export type {
  Followable,
  IChange,
  IFollowOptions,
  IHistoryOptions,
  IRecordOptions,
  IStepOptions,
  ITransaction,
  ITransactionOptions,
} from "./History/Types";
export { Undoable, type IUndoableOptions } from "./History/Undoable";
export { DefineDrawer, ProvideDrawers, type IDrawer } from "./Inspector/Drawers";
export { Inspector, MultiInspector, type IInspectorOptions } from "./Inspector/Inspector";
export type { IInspectorChange } from "./Inspector/Session";
export type {
  Drawer,
  DrawValue,
  ICollectionSchema,
  IColorSchema,
  ICommonSchema,
  IDrawerOptions,
  INumberSchema,
  IObjectSchema,
  IOwnedSchema,
  ITextSchema,
  PropertiesSchema,
  PropertySchema,
  Schema,
  Unboxed,
} from "./Objects/Schema";
export { ExportPreset, type IExportOptions } from "./Presets/ExportPreset";
export { PresetError, type IPresetProblem } from "./Presets/Format";
export { ImportPreset, type IImportOptions } from "./Presets/ImportPreset";
export type { IImportReport, IImportResult } from "./Presets/Report";
export type { PresetSource } from "./Presets/Parse";
export type { ICommonDefinition, IObjectDefinition, IValueDefinition } from "./Objects/Definition";
export { DefineType, type TypeSelector } from "./Objects/Types";
export { PropertyField, type IPropertyFieldOptions, type PropertyFieldOptions } from "./Panel/PropertyField";
export { ShowPanel, type IPanel, type IPanelOptions } from "./Panel/ShowPanel";
export { HistoryCommands } from "./History/Commands";
export { LabelOf } from "./Inspector/Labels";
export type {
  IOpenProperty,
  IOpenPropertyOptions,
  IProperties,
  IPropertiesOptions,
  IPropertyCopy,
  IPropertyEdit,
  IPropertyEditorOptions,
} from "./Properties/Types";
export { UseProperties } from "./Properties/UseProperties";
