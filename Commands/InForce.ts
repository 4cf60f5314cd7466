// Which commands are in force where. Keys and the palette both ask here, so they cannot disagree.
import { MutableValue, Track } from "../Runtime";
import { Ancestry, IsBehindModal, type IManipulatorScope } from "../Utils";
import { IsCommand } from "./DefineCommand";
import { UseKeymap } from "./Keymap";
import { lastAsked } from "./Target";
import type { CommandList, ICommand } from "./Types";

/** A `Scope` that is on an element. */
export interface IHolder {
  readonly element: HTMLElement;
  readonly scope: IManipulatorScope;
  Commands(): ICommand[];
  IsGlobal(): boolean;
  /** Shows what a chord has to say, or with `undefined` takes that away. Answers false to leave it to the notice. */
  Tell(text: string | undefined): boolean;
  /** Hears that the documents which belong together have changed. */
  Rehome(): void;
}

/** A `ShareScopes`: the root of another window's content, and the element whose commands it has. */
export interface IShare {
  readonly element: HTMLElement;
  Home(): Element | null | undefined;
}

/** In the order in which they came. */
export const holders = /*#__PURE__*/ new Set<IHolder>();
export const shares = /*#__PURE__*/ new Map<Document, IShare>();

/** Changes when a scope comes or goes, or gains or loses a command. */
export const scopeChanges = /*#__PURE__*/ new MutableValue(undefined);

export function CommandsIn(list: CommandList): ICommand[] {
  const entries = typeof list === "function" ? list() : list;
  const commands = Array.isArray(entries) && entries.filter((entry) => entry && entry !== true);
  if (commands && commands.every(IsCommand)) return commands;
  throw new TypeError("A list of commands must be an array of what DefineCommand returns.");
}

/** An element, and then the home of each document on the way to the one that shares no other's commands. */
function HomesOf(element: Element): Element[] {
  const homes = [element];
  for (;;) {
    const home = shares.get(homes.at(-1)!.ownerDocument)?.Home();
    if (!home || homes.some(({ ownerDocument }) => ownerDocument === home.ownerDocument)) return homes;
    homes.push(home);
  }
}

export const HomeDocumentOf = (element: Element): Document => HomesOf(element).at(-1)!.ownerDocument;

/** The scopes around an element, innermost first, and then the global ones. A modal dialog is not considered. */
export function HoldersAt(element: Element): IHolder[] {
  const home = HomeDocumentOf(element);
  const around: Node[] = HomesOf(element).flatMap(Ancestry);
  const DepthOf = (holder: IHolder): number => around.indexOf(holder.element);
  const all = [...holders];
  return [
    ...all.filter((holder) => DepthOf(holder) >= 0).sort((a, b) => DepthOf(a) - DepthOf(b)),
    ...all.filter((holder) => DepthOf(holder) < 0 && holder.IsGlobal() && HomeDocumentOf(holder.element) === home),
  ];
}

/** Whether no modal dialog, in either window, stands between a scope and the focus. */
export function IsReachable({ element }: IHolder, focused: Element): boolean {
  if (element.ownerDocument === focused.ownerDocument) return !IsBehindModal(element, focused);
  return !IsBehindModal(focused.ownerDocument.documentElement, focused) && !IsBehindModal(element, element);
}

/**
 * The commands that are in force while the focus is on an element, nearest first. Of several with one id it gives the
 * nearest that is enabled, or else the nearest.
 */
export function CommandsAt(element: Element): ICommand[] {
  const byId = new Map<string, ICommand>();
  for (const holder of HoldersAt(element).filter((each) => IsReachable(each, element))) {
    for (const command of holder.Commands()) {
      const nearer = byId.get(command.Id);
      if (!nearer || holder.scope.Read(() => !nearer.IsEnabled && command.IsEnabled)) byId.set(command.Id, command);
    }
  }
  return [...byId.values()];
}

/** A scope, as `UseScopes` lists it. */
export interface IScopeInfo {
  readonly Element: HTMLElement;
  readonly IsGlobal: boolean;
  readonly Commands: readonly ICommand[];
}

/** All the scopes that follow this place's keymap, wherever the focus is. Call it while a body renders. It is tracked. */
export function UseScopes(): IScopeInfo[] {
  Track(scopeChanges);
  const keymap = UseKeymap();
  return [...holders]
    .filter(({ scope }) => scope.Read(UseKeymap) === keymap)
    .map((holder) => ({ Element: holder.element, IsGlobal: holder.IsGlobal(), Commands: holder.Commands() }));
}

/** If the focus is in another window that shares an element's commands, the element that has `ShareScopes` there. */
export function FocusedShare(element: Element): HTMLElement | undefined {
  const home = HomeDocumentOf(element);
  const others = [...shares.values()].map((share) => share.element);
  const focused = others.filter((other) => other.ownerDocument.hasFocus() && HomeDocumentOf(other) === home);
  const asked = lastAsked?.deref();
  if (asked === home && home.hasFocus() && home.activeElement?.localName !== "iframe") return undefined;
  return focused.find(({ ownerDocument }) => ownerDocument === asked) ?? focused.at(-1);
}
