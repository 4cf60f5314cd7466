export type {
  Body,
  Child,
  ComponentId,
  Condition,
  Hole,
  IBodyOptions,
  IComponent,
  IManipulator,
  Style,
} from "./Descriptions/Types";
export { Hydrate, type IHydrateOptions } from "./Hydration/Hydrate";
export type { LoadResults } from "./Hydration/Transfer";
export { Composable } from "./Kinds/Composable";
export { Memo, WithSetup, type IMemoOptions } from "./Kinds/Memo";
export { WithState } from "./Kinds/WithState";
export { ComposableElement } from "./Mounting/ComposableElement";
export { Mount, type IMountOptions, type IRoot } from "./Mounting/Mount";
export { Cache } from "./State/Cache";
export { CreateContext, ProvideContext, UseContext, type ClassOf, type IContextKey } from "./State/Context";
export { OnChange, OnDestroy, OnInit } from "./State/Lifecycle";
export { Previous } from "./State/Previous";
export {
  Remember,
  RememberDictionary,
  RememberF,
  RememberList,
  RememberRef,
  RememberRefF,
  Use,
} from "./State/Remember";
export { RememberModel, type Model, type Reducers } from "./State/RememberModel";
export { UseExternal, type SubscribeExternal } from "./State/UseExternal";
export { UseId } from "./State/UseId";
export { Derive, type IDerived } from "./Values/Derive";
export { MutableDictionary } from "./Values/MutableDictionary";
export { MutableList, type IListEdit } from "./Values/MutableList";
export { MutableValue } from "./Values/MutableValue";
export type { IMutableValue } from "./Values/Observable";
export { IsMutableValue, OnNextChange, Track } from "./Values/Track";
export { Untracked } from "./Values/Tracking";
export { AfterUpdate, Batch } from "./Values/Updates";
export { ValueReference } from "./Values/ValueReference";
export type { IValueSource } from "./Values/ValueSource";
