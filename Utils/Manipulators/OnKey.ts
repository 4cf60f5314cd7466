import type { Condition, IManipulator } from "../../Runtime";
import { ControlOf } from "./Control";
import { DefineAtPlace } from "./Define";
import { On } from "./On";
import { IsShortcut, IsTyping } from "./Shortcuts";

type KeyHandler = (event: KeyboardEvent) => unknown;

export interface IKeyOptions {
  /** Hears the shortcut anywhere in the element's document, not only while the focus is in the element. */
  global?: Condition;
}

const Shortcut = /*#__PURE__*/ DefineAtPlace<[readonly string[], KeyHandler, IKeyOptions?]>((place, latest, scope) => {
  const element = place.dom as HTMLElement;
  const root = element.getRootNode() as Partial<ShadowRoot> & Node;
  // The document cannot see who is typing in a closed shadow root, so the root itself hears what happens there.
  const closedHost = root.mode === "closed" ? root.host : undefined;

  const Hear = (event: KeyboardEvent): unknown => {
    const [shortcuts, handler] = latest();
    const path = event.composedPath() as Element[];
    if (event.defaultPrevented || event.isComposing || !shortcuts.some((keys) => IsShortcut(event, keys))) return;
    // A shortcut given to the field itself is meant for its typing.
    if (path[0] === closedHost || (IsTyping(event) && path[0] !== ControlOf(place).dom)) return;
    // A dialog shuts out the shortcuts of the page behind it.
    if (latest()[2]?.global && path.some((node) => node.localName === "dialog" && !node.contains(element))) return;
    event.preventDefault();
    return handler(event);
  };

  let isGlobal: boolean | undefined;
  let stops: (() => void)[] = [];
  const Update = (): void => {
    if (isGlobal === !!latest()[2]?.global) return;
    isGlobal = !!latest()[2]?.global;
    for (const stop of stops) stop();
    const targets = isGlobal ? [element.ownerDocument, ...(closedHost ? [root] : [])] : [element];
    stops = targets.map((target) => scope.On(target, "keydown", Hear));
  };
  Update();
  return { Update };
});

/** Hears every key that goes down in the element. */
export function OnKey(handler: KeyHandler): IManipulator;
/**
 * Hears a shortcut such as `"Mod+S"`, or any of several, and prevents its default. It does not fire while the same
 * keys are typing in a field, nor when something further in has already taken them.
 */
export function OnKey(shortcut: string | readonly string[], handler: KeyHandler, options?: IKeyOptions): IManipulator;
export function OnKey(
  first: KeyHandler | string | readonly string[],
  handler?: KeyHandler,
  options?: IKeyOptions,
): IManipulator {
  return typeof first === "function" ? On("keydown", first) : Shortcut([first].flat(), handler!, options);
}
