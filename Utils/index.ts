export { IsComposingIn, type IAttachment } from "../Runtime/Seams/Elements";
export { Consume, IsComposing, IsTextBox, IsTyping, TypedCharacter } from "../Runtime/Seams/Input";
export { JoinTimer } from "../Runtime/Seams/StateCalls";
export { Announce } from "./Announce";
export { Ancestry } from "./Ancestry";
export { Apart } from "./Apart";
export { If, Let, Switch } from "./Branches";
export { CopyText, PastedText } from "./Clipboard";
export { CreateDragType } from "./Drags/CreateDragType";
export { Draggable, type IDraggableOptions } from "./Drags/Draggable";
export { DragSource, type IDragSourceOptions } from "./Drags/DragSource";
export type { DraggedItems, IDragType, IDragTypeOptions } from "./Drags/DragType";
export { DropTarget, type IDrop, type IDropTargetOptions } from "./Drags/DropTarget";
export { ForEach } from "./ForEach";
export { BoundsOf, type IBounds } from "./Geometry/Bounds";
export { SpaceOf, type IPoint, type ISpace } from "./Geometry/Space";
export { Id, Seq } from "./Ids";
export { NormalShortcut } from "./Keyboard/Normal";
export { FitOf as ShortcutFit, IsShortcut } from "./Keyboard/Match";
export { IsBehindModal, TrapShortcuts } from "./Keyboard/Modals";
export { ShortcutAria, ShortcutPresses, ShortcutText } from "./Keyboard/Notation";
export { PressedShortcut } from "./Keyboard/Pressed";
export { HasShortcut, ListenForShortcuts, type IShortcut, type IShortcutListenerOptions } from "./Keyboard/Shortcuts";
export { Attributes, Disabled, type AttributeValues } from "./Manipulators/Attributes";
export { DefineManipulator, type AttachManipulator, type EventOf, type IManipulatorScope } from "./Manipulators/Define";
export { GiveHandle } from "./Manipulators/GiveHandle";
export { KeepScroll } from "./Manipulators/KeepScroll";
export { On, OnBlur, OnClick, OnFocus, OnMouseEnter, OnMouseLeave } from "./Manipulators/On";
export { OnClickOutside } from "./Manipulators/OnClickOutside";
export { OnDrag, type IDrag, type IDragOptions, type IDragStep } from "./Manipulators/OnDrag";
export { OnKey, type IKeyOptions } from "./Manipulators/OnKey";
export { OnOutside } from "./Manipulators/OnOutside";
export { OnSize, type ISize } from "./Manipulators/OnSize";
export { DefinePerDocument } from "./Manipulators/PerDocument";
export { Ref, type RefTarget } from "./Manipulators/Ref";
export { WhileSeen, type IWhileSeenOptions } from "./Manipulators/WhileSeen";
export { ObjectUtils } from "./ObjectUtils";
export { PendingEdits, type IPendingEdit } from "./PendingEdits";
export { RenderSlot, SettleSlot, type Slot } from "./Slot";
export { ProvideTranslations, UseTranslate, type Translate, type Translations } from "./Translation";
export { Try } from "./Try";
export { CreateAction, OnAction, UseAction, type IAction } from "./Actions";
export { AnimateChildren } from "./Animation/AnimateChildren";
export type { IAnimateOptions } from "./Animation/Animator";
export { IfAny } from "./IfAny";
export {
  HashRouter,
  HistoryRouter,
  type IHashRouterOptions,
  type IHistoryRouterOptions,
} from "./Routes/BrowserRouters";
export { MemoryRouter, type IMemoryRouterOptions } from "./Routes/MemoryRouter";
export { MatchPath, PathTo, type RouteParams } from "./Routes/Patterns";
export { Route, type RouteBranches } from "./Routes/Route";
export { RouteLink } from "./Routes/RouteLink";
export { Router, type IGoOptions } from "./Routes/Router";
