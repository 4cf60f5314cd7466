import type { IManipulator } from "../../Runtime";
import { ControlOf } from "./Control";
import { DefineAtPlace } from "./Define";
import { On } from "./On";
import { IsShortcut, IsTyping } from "./Shortcuts";

type KeyHandler = (event: KeyboardEvent) => unknown;

export interface IKeyOptions {
  /** Hears the shortcut anywhere in the element's document, not only while the focus is in the element. */
  global?: boolean;
}

const Shortcut = /*#__PURE__*/ DefineAtPlace<[readonly string[], KeyHandler, IKeyOptions?]>((place, latest, scope) => {
  const element = place.dom as HTMLElement;
  const Hear = (event: KeyboardEvent): unknown => {
    const [shortcuts, handler] = latest();
    if (event.defaultPrevented || event.isComposing || !shortcuts.some((keys) => IsShortcut(event, keys))) return;
    // A shortcut given to the field itself is meant for its typing.
    if (IsTyping(event) && event.composedPath()[0] !== ControlOf(place).dom) return;
    event.preventDefault();
    return handler(event);
  };
  let target: EventTarget | undefined;
  let stop: (() => void) | undefined;
  const Update = (): void => {
    const wanted = latest()[2]?.global ? element.ownerDocument : element;
    if (wanted === target) return;
    stop?.();
    stop = scope.On((target = wanted), "keydown", Hear);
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
