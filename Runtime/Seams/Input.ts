// For the keyboard module, and for keeping the input that a control uses from the page.
export { BaseKey, HasAltGr, IsApple, IsComposing, TypedCharacter, Types } from "../Input/KeyLayouts";
export { IsControlKey, IsTextBox, IsTyping } from "../Input/Typing";
export { Consume, HearConsumed } from "../Input/UsedInput";
