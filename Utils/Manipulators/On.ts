import type { IManipulator } from "../../Runtime";
import { DefineManipulator, type EventOf } from "./Define";

type Handler<TEvent> = (event: TEvent) => unknown;

const Listener = /*#__PURE__*/ DefineManipulator<[string, Handler<never>, AddEventListenerOptions?]>(
  (element, latest, scope) => {
    let listening: string | undefined;
    let stop: (() => void) | undefined;
    const Update = (): void => {
      const [type, , { capture, passive, once, signal } = {}] = latest();
      const wanted = [type, capture, passive, once].join();
      if (wanted === listening) return;
      listening = wanted;
      stop?.();
      stop = scope.On(element, type, (event) => latest()[1](event as never), { capture, passive, once, signal });
    };
    Update();
    return { Update };
  },
);

/** Listens for any event, custom ones too. */
export function On<TType extends string, TEvent extends Event = EventOf<TType>>(
  type: TType,
  handler: Handler<TEvent>,
  options?: AddEventListenerOptions,
): IManipulator {
  if (typeof handler !== "function") throw new TypeError(`The handler for "${type}" must be a function.`);
  return Listener(type, handler, options);
}

export const OnClick = (handler: Handler<MouseEvent>): IManipulator => On("click", handler);

export const OnMouseEnter = (handler: Handler<MouseEvent>): IManipulator => On("mouseenter", handler);

export const OnMouseLeave = (handler: Handler<MouseEvent>): IManipulator => On("mouseleave", handler);

/** Hears the focus cross the element's edge. Capturing reaches the control inside a field's wrapper. */
const FocusCrossing = /*#__PURE__*/ DefineManipulator<["focus" | "blur", Handler<FocusEvent>]>(
  (element, latest, scope) => {
    for (const type of ["focus", "blur"] as const) {
      const Cross = (event: FocusEvent): unknown =>
        latest()[0] === type && !element.contains((event.relatedTarget ?? null) as Node | null) && latest()[1](event);
      scope.On(element, type, Cross, { capture: true });
    }
  },
);

/** Fires when the focus comes to the element, or to something in it, from outside. */
export const OnFocus = (handler: Handler<FocusEvent>): IManipulator => FocusCrossing("focus", handler);

/** Fires when the focus leaves the element and all that is in it. */
export const OnBlur = (handler: Handler<FocusEvent>): IManipulator => FocusCrossing("blur", handler);
