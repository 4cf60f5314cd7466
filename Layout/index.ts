export { Box, Col, Row } from "./Boxes";
export { Scroll, type IScrollOptions } from "./Scroll";
export type { IValueSource } from "../Runtime";
export { UseBindable, type IOpenOptions } from "./Bindable";
export { Foldout, type IFoldoutOptions } from "./Foldout";
export { ProvideEagerContent } from "./EagerContent";
export { Section } from "./Section";
export type { IPlacementOptions } from "./Overlays/Placement";
export { Popup, type IPopupOptions } from "./Popup";
export { GridView, type IGridViewOptions } from "./Lists/GridView";
export { ListView } from "./Lists/ListView";
export type {
  IListDragOptions,
  IListDrop,
  IListHandle,
  IListMove,
  IListViewOptions,
  ITreeViewOptions,
  ScrollAlignment,
} from "./Lists/Options";
export { TreeView } from "./Lists/TreeView";
export { Dialog, type IDialogOptions } from "./Dialog";
export { Flex, type IFlexOptions } from "./Flex";
export { Grid, type IGridOptions } from "./Grid";
export { ContextMenu, type IContextMenuOptions } from "./Menus/ContextMenu";
export type { ICommandItem, IMenuItem, MenuEntry, MenuItems } from "./Menus/Items";
export { Menu, type IMenuOptions } from "./Menus/Menu";
export { MenuBar, type IMenuBarItem, type IMenuBarOptions } from "./Menus/MenuBar";
export { CommandButton, type ICommandButtonOptions } from "./CommandButton";
export { MenuButton, type IMenuButtonOptions } from "./Menus/MenuButton";
export { ShortcutLabel, type IShortcutLabelOptions } from "./ShortcutLabel";
export { Spacer } from "./Spacer";
export { SplitArea, type ISplitAreaOptions } from "./SplitArea";
export { Divider, type IDividerOptions } from "./Divider";
export { TabGapAt, type ITabGap } from "./Tabs/TabGap";
export { TabList, type ITabDrag, type ITabHeader, type ITabListOptions } from "./Tabs/TabList";
export { TabPane } from "./Tabs/TabPane";
export { Tabs, type ITab, type ITabsOptions } from "./Tabs/Tabs";
export type { IFramePlace } from "./Frames/Gesture";
export { WindowFrame, type IWindowFrameOptions } from "./Frames/WindowFrame";
export { Toolbar, type IToolbarOptions } from "./Toolbar";
export { Tooltip, type ITooltipOptions } from "./Tooltip";
export { UseEvenRows, UseTreeRows } from "./Lists/Virtual";
export type { IGridParts, IRowSource, IVirtualRow, IVirtualRows, IVirtualRowsOptions } from "./Lists/VirtualTypes";
