import type { Condition, IManipulator } from "../../Runtime";
import { ListenForShortcuts, type IShortcut } from "../Keyboard/Shortcuts";
import { ControlOf } from "./Control";
import { On } from "./On";
import { PerDocumentAtPlace } from "./PerDocument";

type KeyHandler = (event: KeyboardEvent) => unknown;

export interface IKeyOptions {
  /** Hears the shortcut anywhere in the element's document, not only while the focus is in the element. */
  global?: Condition;
}

const Shortcut = /*#__PURE__*/ PerDocumentAtPlace<[readonly string[], KeyHandler, IKeyOptions?]>(
  (place, latest, scope) => {
    const element = place.dom as HTMLElement;
    const Shortcuts = (event: KeyboardEvent): IShortcut[] => {
      const [shortcuts, run] = latest();
      // A shortcut given to the field itself is meant for its typing.
      const whileTyping = event.composedPath()[0] === ControlOf(place).dom;
      return shortcuts.map((keys) => ({ keys, run, whileTyping }));
    };

    let target: Element | Document | undefined;
    let stop: (() => void) | undefined;
    const Update = (): void => {
      const wanted = latest()[2]?.global ? element.ownerDocument : element;
      if (target === wanted) return;
      target = wanted;
      stop?.();
      stop = ListenForShortcuts(element, scope, Shortcuts, { target });
    };
    Update();
    return { Update, Dispose: () => stop!() };
  },
);

/** Hears every key that goes down in the element. */
export function OnKey(handler: KeyHandler): IManipulator;
/**
 * Hears a shortcut such as `"Mod+S"`, or any of several, and prevents its default. It does not fire while the same
 * keys are typing in a field, when something further in has already taken them, or behind a modal dialog.
 */
export function OnKey(shortcut: string | readonly string[], handler: KeyHandler, options?: IKeyOptions): IManipulator;
export function OnKey(
  first: KeyHandler | string | readonly string[],
  handler?: KeyHandler,
  options?: IKeyOptions,
): IManipulator {
  return typeof first === "function" ? On("keydown", first) : Shortcut([first].flat(), handler!, options);
}
