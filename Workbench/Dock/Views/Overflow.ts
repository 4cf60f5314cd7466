import type { IMutableValue, IValueSource } from "../../../Runtime";
import { DefinePerDocument } from "../../../Utils";

/** For a row of tabs that scrolls: says whether they overflow, keeps the selected one in view, and heeds the wheel. */
export const Overflow = /*#__PURE__*/ DefinePerDocument<[overflows: IValueSource<boolean>, width: IMutableValue]>(
  (list, latest, scope) => {
    const view = list.ownerDocument.defaultView;
    if (!view?.ResizeObserver) return;
    let frame = 0;
    // A row forgets this when it goes to the box of another tab. To ask it then would force a layout.
    let scrollLeft = 0;
    scope.On(list, "scroll", () => {
      if (!frame) scrollLeft = list.scrollLeft;
    });
    const Look = (): void => {
      frame = 0;
      const { scrollWidth, clientWidth } = list;
      if (!clientWidth) return;
      const { offsetLeft, offsetWidth } = list.querySelector<HTMLElement>("[aria-selected=true]")!;
      if (scrollWidth > clientWidth)
        list.scrollLeft = Math.min(offsetLeft, Math.max(scrollLeft, offsetLeft + offsetWidth - clientWidth));
      latest()[0].Value = scrollWidth > clientWidth;
    };
    // In the next frame, so that the rows of a whole dock are measured after one layout.
    const Update = (): void => {
      frame ||= view.requestAnimationFrame(() => scope.Run(Look));
    };
    const Scroll = (event: WheelEvent): void => {
      if (!latest()[0].Value || event.ctrlKey) return;
      event.preventDefault();
      list.scrollLeft += event.deltaX + (list.matches(":dir(rtl)") ? -event.deltaY : event.deltaY);
    };
    scope.On(list, "wheel", Scroll, { passive: false });
    const stop = latest()[1].Subscribe(Update);
    Update();
    return {
      Update,
      Dispose() {
        stop();
        view.cancelAnimationFrame(frame);
      },
    };
  },
);
