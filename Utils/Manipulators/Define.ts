import type { IManipulator } from "../../Runtime";
import {
  Handle,
  Listen,
  MakeManipulator,
  type Attach,
  type IAttachment,
  type Place,
} from "../../Runtime/Seams/Elements";
import { HearConsumed } from "../../Runtime/Seams/Input";
import { ReadUnder } from "../../Runtime/Seams/StateCalls";

/** The event that a type of event carries: a plain `Event` for one that is not built in. */
export type EventOf<TType extends string> = TType extends keyof HTMLElementEventMap
  ? HTMLElementEventMap[TType]
  : Event;

/** Lets a manipulator call back as a handler does: as one batch, with errors going to the root's `onError`. */
export interface IManipulatorScope {
  /** Listens on any target until the manipulator is detached, or the function that it returns is called. */
  On<TType extends string>(
    target: EventTarget,
    type: TType,
    handler: (event: EventOf<TType>) => unknown,
    options?: AddEventListenerOptions,
  ): () => void;
  /** Runs an action as a handler: for observers and timers. */
  Run(action: () => unknown): void;
  /** Calls a function that reads contexts, such as `UseTranslate`, as a body inside the element would. */
  Read<T>(read: () => T): T;
}

/** Sets up an element. It may return a clean-up, or an object with `Update` and `Dispose`. */
export type AttachManipulator<TArgs, TElement> = (
  element: TElement,
  latest: () => TArgs,
  scope: IManipulatorScope,
) => void | (() => void) | IAttachment;

/** As `AttachManipulator`, for the built-in manipulators that need the element's place. */
export type AttachAtPlace<TArgs> = AttachManipulator<TArgs, Place>;

/** Gives an attach function its scope. */
export function Scoped<TArgs>(attach: AttachAtPlace<TArgs>): Attach<TArgs> {
  return (place, latest) => {
    const listeners = new Set<() => void>();
    const StopAll = (): void => listeners.forEach((stop) => stop());
    let result;
    try {
      result = attach(place, latest, {
        Run: (action) => Handle(place, action),
        Read: (read) => ReadUnder(place, read),
        On(target, type, handler, options) {
          const Hear = (event: Event): unknown => {
            if (options?.once) stop();
            return options?.signal?.aborted || handler(event as never);
          };
          const stopListening = Listen(place, target, type, Hear, options);
          const isOuter = target !== place.dom && !options?.capture;
          const stopHearing = isOuter ? HearConsumed(place, target, type, Hear) : undefined;
          const stop = (): void => {
            stopListening();
            stopHearing?.();
          };
          listeners.add(stop);
          return () => {
            if (listeners.delete(stop)) stop();
          };
        },
      });
    } catch (error) {
      StopAll();
      throw error;
    }
    const attachment = typeof result === "function" ? { Dispose: result } : result;
    return {
      Update: () => attachment?.Update?.(),
      Dispose() {
        StopAll();
        attachment?.Dispose?.();
      },
    };
  };
}

/** As `DefineManipulator`, for the built-in ones that need the element's place. */
export function DefineAtPlace<TArgs extends unknown[]>(attach: AttachAtPlace<TArgs>): (...args: TArgs) => IManipulator {
  const Start = Scoped(attach);
  return (...args) => MakeManipulator(Start, args);
}

/**
 * Makes a manipulator of your own. `attach` runs once per element, when that is in the DOM.
 * `latest()` gives the arguments of the latest render.
 */
export function DefineManipulator<TArgs extends unknown[] = [], TElement extends Element = HTMLElement>(
  attach: AttachManipulator<TArgs, TElement>,
): (...args: TArgs) => IManipulator {
  return DefineAtPlace((place, latest, scope) => attach(place.dom as TElement, latest, scope));
}
