// For helpers that describe elements, and for manipulators that need an element's place.
export { Development } from "../Basics/Development";
export { Theme } from "../Basics/Theme";
export { Modifiable } from "../Descriptions/Component";
export { IsComposingIn } from "../Dom/Controls";
export { DecorateIfElement } from "../Dom/Decorate";
export { EnsureUnfolded, NoProps, type ElementPlace, type IElementKind, type Props } from "../Dom/ElementPlace";
export { Handle, Listen, Reaches } from "../Dom/Events";
export { MakeManipulator, type Attach, type IAttachment } from "../Dom/Manipulators";
export { AttributeText, SetAttribute } from "../Dom/Props";
export { ElementKind, MakeElement } from "../Kinds/Element";
export { Flag } from "../Places/Flags";
export type { Place } from "../Places/Place";
export { Find } from "../Places/Tree";
export { ProvidedAbove } from "../State/Context";
export { listenerJobs } from "../Values/Updates";
