import { CreateContext, ProvideContext, UseContext } from "../Runtime";

const EagerKey = /*#__PURE__*/ CreateContext("EagerContent", false);

/** Set by the first provider, so that an app with none ships no contexts for it. */
let UseProvided: (() => boolean) | undefined;

/**
 * A state call. Under this body, closed foldouts and hidden tabs make their content at once, unless it is a function.
 * A panel can then know all of its rows. The nearest call wins.
 */
export function ProvideEagerContent(isEager: boolean): void {
  UseProvided ??= () => UseContext(EagerKey);
  ProvideContext(EagerKey, isEager);
}

/** Whether content at this place is made before it is first shown. */
export const UseEagerContent = (): boolean => !!UseProvided?.();
