export { Box, Col, Row } from "./Boxes";
export { Scroll, type IScrollOptions } from "./Scroll";
export type { IBindable, IOpenOptions } from "./Bindable";
export { Foldout, type IFoldoutOptions } from "./Foldout";
export type { IPlacementOptions } from "./Overlays/Placement";
export { Popup, type IPopupOptions } from "./Popup";
export { ListView } from "./Lists/ListView";
export type { IListHandle, IListMove, IListViewOptions, ITreeViewOptions, ScrollAlignment } from "./Lists/Options";
export { TreeView } from "./Lists/TreeView";
