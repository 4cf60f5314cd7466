export { Composable } from "./Components/Composable";
export { ComposableElement } from "./Components/ComposableElement";
export { Memo, WithSetup, type IMemoOptions } from "./Components/Memo";
export type { Body, Child, ComponentId, Condition, Hole, IComponent, IManipulator, Style } from "./Components/Types";
export { WithState, type IBodyOptions } from "./Components/WithState";
export { Mount, type IMountOptions, type IRoot } from "./Composition/Mount";
export { AfterUpdate, Batch } from "./Composition/Scheduler";
export type { LoadResults } from "./Hydration/Handover";
export { Hydrate, type IHydrateOptions } from "./Hydration/Hydrate";
export { UseId } from "./State/UseId";
export { Cache } from "./State/Cache";
export { CreateContext, ProvideContext, UseContext, type ClassOf, type IContextKey } from "./State/Context";
export { OnChange, OnDestroy, OnInit } from "./State/Lifecycle";
export { Previous } from "./State/Previous";
export { RememberModel, type Model, type Reducers } from "./State/RememberModel";
export { UseExternal, type SubscribeExternal } from "./State/UseExternal";
export {
  Remember,
  RememberDictionary,
  RememberF,
  RememberList,
  RememberRef,
  RememberRefF,
  Use,
} from "./State/Remember";
export { Derive, type IDerived } from "./Values/Derive";
export { MutableDictionary } from "./Values/MutableDictionary";
export { MutableList } from "./Values/MutableList";
export { MutableValue } from "./Values/MutableValue";
export type { IMutableValue } from "./Values/Observable";
export { IsMutableValue, Track } from "./Values/Track";
export { Untracked } from "./Values/Tracking";
export { ValueReference } from "./Values/ValueReference";
