import { DefineManipulator } from "./Define";

/** The size of an element's content box, in CSS pixels. */
export interface ISize {
  readonly Width: number;
  readonly Height: number;
}

/** Hears the element's size once it has been laid out, and whenever it changes. */
export const OnSize = /*#__PURE__*/ DefineManipulator<[handler: (size: ISize) => unknown]>((element, latest, scope) => {
  // An observer works in step with its own window's frames. Where there is no layout, as in jsdom, there is none.
  const Observer = element.ownerDocument.defaultView?.ResizeObserver;
  if (!Observer) return;
  const observer = new Observer((entries) => {
    const { width, height } = entries.at(-1)!.contentRect;
    scope.Run(() => latest()[0]({ Width: width, Height: height }));
  });
  observer.observe(element);
  return () => observer.disconnect();
});
