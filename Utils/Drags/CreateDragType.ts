import type { IDragType, IDragTypeOptions, IMadeType } from "./DragType";
import { Source } from "./Source";

/** Makes a type for `Draggable` and `DropTarget`. Call it once, at the top of a module that both can import. */
export function CreateDragType<T>(name: string, options: IDragTypeOptions<T> = {}): IDragType<T> {
  const type: IMadeType<T> = { Name: name, Options: options, Source };
  return type;
}
