import type { Child, ComponentId, IComponent } from "../../Runtime";
import type { ITreeViewOptions } from "./Options";
import { View } from "./View";

/**
 * A `ListView` whose items open to show their children. Ids are unique in the whole tree. `childrenOf` gives nothing
 * for a leaf, and an empty collection for an item that may be given children.
 */
export function TreeView<T, TId extends ComponentId, TDropped = never>(
  items: Iterable<T>,
  idOf: (item: T) => TId,
  childrenOf: (item: T) => Iterable<T> | null | undefined,
  render: (item: T, index: number) => Child,
  options: ITreeViewOptions<T, NoInfer<TId>, TDropped> = {},
): IComponent {
  return View({ items, idOf, childrenOf }, render, options);
}
