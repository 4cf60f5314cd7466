import { FocusedBeside } from "../Focus";

const Controls =
  "input,select,textarea,button,summary,a[href],[contenteditable]:not([contenteditable=false]),[tabindex]";

/** Whether an event came from a field or button in a row. Such an event is not the view's. */
export function IsFromControl(event: Event, row: HTMLElement): boolean {
  const path = event.composedPath() as Element[];
  return path.slice(0, path.indexOf(row)).some((node) => node.matches?.(`${Controls},label,dialog,[popover]`));
}

/** Focuses the first control of a row that takes the focus. Answers whether there was one. */
export function FocusControl(row: HTMLElement): boolean {
  return [...row.querySelectorAll<HTMLElement>(Controls)].some((control) => {
    if (control.tabIndex < 0) return false;
    control.focus();
    return FocusedBeside(row) !== row;
  });
}
