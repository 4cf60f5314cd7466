export { KeymapEditor, type IKeymapEditorOptions } from "./Keymap/KeymapEditor";
export { CommandPalette, OpenPalette, type ICommandPaletteOptions } from "./Palette/CommandPalette";
