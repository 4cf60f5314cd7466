export { DefineCommand } from "./DefineCommand";
export { CommandsAt, FocusedShare, UseScopes, type IScopeInfo } from "./InForce";
export { UseKeymap, type IKeymap, type IKeymapProblem, type Keymap } from "./Keymap";
export { ProvideKeymap, type IKeymapOptions } from "./ProvideKeymap";
export { Scope, type IScopeOptions } from "./Scope";
export { ShareScopes } from "./ShareScopes";
export { Launcher, TargetOf } from "./Target";
export type { CommandList, ICommand, ICommandDefinition, IRunOptions } from "./Types";
