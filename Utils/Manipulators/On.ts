import type { IManipulator } from "../../Runtime";
import { DefineManipulator, type EventOf } from "./Define";

type Handler<TEvent> = (event: TEvent) => unknown;

type Listener = (handler: Handler<never>, options?: AddEventListenerOptions) => IManipulator;

/** Each type of event is a sort of manipulator of its own, so listeners of other types may come and go around it. */
const listeners = /*#__PURE__*/ new Map<string, Listener>();

const DefineListener = (type: string): Listener =>
  DefineManipulator<Parameters<Listener>>((element, latest, scope) => {
    let listening: AddEventListenerOptions | undefined;
    let stop: (() => void) | undefined;
    const Update = (): void => {
      const { capture, passive, once, signal } = latest()[1] ?? {};
      if (listening && listening.capture === capture && listening.passive === passive && listening.once === once)
        return;
      listening = { capture, passive, once, signal };
      stop?.();
      stop = scope.On(element, type, (event) => latest()[0](event as never), latest()[1] && listening);
    };
    Update();
    return { Update };
  });

/** Listens for any event, custom ones too. */
export function On<TType extends string, TEvent extends EventOf<TType> = EventOf<TType>>(
  type: TType,
  handler: Handler<TEvent>,
  options?: AddEventListenerOptions,
): IManipulator {
  if (typeof handler !== "function") throw new TypeError(`The handler for "${type}" must be a function.`);
  if (!listeners.has(type)) listeners.set(type, DefineListener(type));
  return listeners.get(type)!(handler, options);
}

export const OnClick = (handler: Handler<MouseEvent>): IManipulator => On("click", handler);

export const OnMouseEnter = (handler: Handler<MouseEvent>): IManipulator => On("mouseenter", handler);

export const OnMouseLeave = (handler: Handler<MouseEvent>): IManipulator => On("mouseleave", handler);

/** Hears the focus cross the element's edge. Capturing reaches the control inside a field's wrapper. */
const DefineCrossing = (type: "focus" | "blur"): ((handler: Handler<FocusEvent>) => IManipulator) =>
  DefineManipulator<[Handler<FocusEvent>]>((element, latest, scope) => {
    const Cross = (event: FocusEvent): unknown =>
      element.contains((event.relatedTarget ?? null) as Node | null) ? undefined : latest()[0](event);
    scope.On(element, type, Cross, { capture: true });
  });

/** Fires when the focus comes to the element, or to something in it, from outside. */
export const OnFocus = /*#__PURE__*/ DefineCrossing("focus");

/** Fires when the focus leaves the element and all that is in it. */
export const OnBlur = /*#__PURE__*/ DefineCrossing("blur");
