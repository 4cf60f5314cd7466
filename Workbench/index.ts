export { KeymapEditor, type IKeymapEditorOptions } from "./Keymap/KeymapEditor";
export { CommandPalette, OpenPalette, type ICommandPaletteOptions } from "./Palette/CommandPalette";
export {
  ClosePanel,
  FloatPanel,
  MaximizePanel,
  MovePanel,
  OpenPanel,
  PopOutPanel,
  PutPanelBack,
  ReadLayout,
} from "./Dock/Data/Functions";
export type {
  DockLayout,
  DockPart,
  DockSide,
  IDockBox,
  IDockColumn,
  IDockGroup,
  IDockMove,
  IDockRow,
  IDockShare,
  IDockState,
} from "./Dock/Data/Types";
export { Dock } from "./Dock/Dock";
export type { IDockHandle, IDockOptions, IDockPanel } from "./Dock/Options";
export { UseVisible } from "./Dock/Views/PanelBox";
