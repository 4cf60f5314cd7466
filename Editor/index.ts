export { RememberStored, type IStoredOptions, type StateStorage } from "./Stored/RememberStored";
export { ComposableWindow } from "./Windows/ComposableWindow";
export type { IWindowOptions } from "./Windows/Options";
export { Debugger } from "./Debugger/Debugger";
export { DebuggerWindow } from "./Debugger/DebuggerWindow";
export { History } from "./History/History";
export type { IChange } from "./History/Snapshots";
export type {
  Followable,
  IHistoryOptions,
  IRecordOptions,
  IStepOptions,
  ITransaction,
  ITransactionOptions,
} from "./History/Types";
export { Undoable, type IUndoableOptions } from "./History/Undoable";
export { DefineDrawer, ProvideDrawers, type DrawValue, type IDrawer, type IDrawerOptions } from "./Inspector/Drawers";
export { Inspector, MultiInspector, type IInspectorOptions } from "./Inspector/Inspector";
export type { IInspectorChange } from "./Inspector/Session";
export type {
  ICollectionSchema,
  IColorSchema,
  ICommonSchema,
  INumberSchema,
  IObjectSchema,
  ITextSchema,
  PropertiesSchema,
  PropertySchema,
  Schema,
} from "./Objects/Schema";
export { ExportPreset, type IExportOptions } from "./Presets/ExportPreset";
export { PresetError } from "./Presets/Format";
export { ImportPreset, type IImportOptions, type IImportReport } from "./Presets/ImportPreset";
export type { PresetSource } from "./Presets/Parse";
