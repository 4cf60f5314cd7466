import { ContentSizeOf } from "../Geometry/Bounds";
import { DefinePerDocument } from "./PerDocument";

/** The size of an element's content box, in CSS pixels. */
export interface ISize {
  readonly Width: number;
  readonly Height: number;
}

/** Less than any browser's unit of layout, and more than what printing a length loses. */
const Dust = 0.01;

/** Hears the element's size before it is first painted, and in the frame after each change. It may change the layout. */
export const OnSize = /*#__PURE__*/ DefinePerDocument<[handler: (size: ISize) => unknown]>((element, latest, scope) => {
  // An observer works in step with its own window's frames. Where there is no layout, as in jsdom, there is none.
  const view = element.ownerDocument.defaultView;
  if (!view?.ResizeObserver) return;
  let told: ISize | undefined;
  const Tell = (Width: number, Height: number): void => {
    if (told && Math.abs(Width - told.Width) < Dust && Math.abs(Height - told.Height) < Dust) return;
    const size = { Width, Height };
    told = size;
    scope.Run(() => latest()[0](size));
  };

  let frame = view.requestAnimationFrame(() => {
    if (element.clientWidth) Tell(...ContentSizeOf(element));
  });
  // A change of layout inside the callback would be reported as a loop, on behalf of any observer in the page.
  const observer = new view.ResizeObserver((entries) => {
    const { width, height } = entries.at(-1)!.contentRect;
    view.cancelAnimationFrame(frame);
    frame = view.requestAnimationFrame(() => Tell(width, height));
  });
  observer.observe(element);
  return () => {
    observer.disconnect();
    view.cancelAnimationFrame(frame);
  };
});
