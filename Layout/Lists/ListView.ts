import type { Child, ComponentId, IComponent } from "../../Runtime";
import type { IListViewOptions } from "./Options";
import { View } from "./View";

/**
 * A scrolling list with selection, keyboard navigation and reordering. Only the rows near the view are in the DOM,
 * and they may differ in height. `render` is a body for each row. It follows a `MutableList` by itself.
 */
export function ListView<T, TId extends ComponentId, TDropped = never>(
  items: Iterable<T>,
  idOf: (item: T) => TId,
  render: (item: T, index: number) => Child,
  options: IListViewOptions<T, NoInfer<TId>, TDropped> = {},
): IComponent {
  return View({ items, idOf }, render, options);
}
