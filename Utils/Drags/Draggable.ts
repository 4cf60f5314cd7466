import type { IManipulator } from "../../Runtime";
import { DefineAtPlace } from "../Manipulators/Define";
import { TranslateAt } from "../Translation";
import type { IDragSourceOptions } from "./DragSource";
import { CheckDragType, type IDragType } from "./DragType";
import { Mark } from "./Marks";
import { TextOf } from "./Names";
import { AttachSource, NameIn } from "./Source";

export interface IDraggableOptions<T> extends IDragSourceOptions<T> {
  /** If the item is among these when a drag starts, all of them are dragged. */
  selection?: () => Iterable<T>;
}

const Focusable = "a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]";

const Item = /*#__PURE__*/ DefineAtPlace<[IDragType<unknown>, unknown, IDraggableOptions<unknown>]>(
  (place, latest, scope) => {
    const element = place.dom as HTMLElement;
    let Unmark: (() => void) | undefined;
    const Pick = (): unknown[] => {
      const [, item, { selection }] = latest();
      const selected = [...(selection?.() ?? [])];
      return selected.includes(item) ? selected : [item];
    };
    const Options = (): IDragSourceOptions<unknown> => ({
      labelOf: (item) => TextOf(element) || NameIn(item) || latest()[0].Name,
      ...latest()[2],
      onStart(items) {
        Unmark = Mark(element, "data-dragged", "", { opacity: 0.7 });
        return latest()[2].onStart?.(items);
      },
      onEnd(isDropped, items) {
        Unmark?.();
        return latest()[2].onEnd?.(isDropped, items);
      },
    });
    const source = AttachSource(place, () => [latest()[0], Pick, Options()], scope);

    // An element that does nothing else becomes a button that picks the item up.
    const isPlain = !element.matches(Focusable);
    const Translate = TranslateAt(place);
    const wanted = {
      tabindex: isPlain && "0",
      role:
        isPlain && element.matches("div,span,img,canvas") && (element.querySelector(Focusable) ? "group" : "button"),
      "aria-description": Translate("Press {keys} to drag", { keys: isPlain ? "Enter" : "Alt+Enter" }),
    };
    const added = Object.entries(wanted).filter(([name, value]) => value && !element.hasAttribute(name));
    const removals = added.map(([name, value]) => Mark(element, name, value as string));
    if (isPlain) {
      scope.On(element, "keydown", (event) => {
        const isBare = !event.ctrlKey && !event.metaKey && !event.shiftKey && !event.repeat && !event.defaultPrevented;
        if (event.target === element && isBare && /^(Enter| )$/.test(event.key)) source.PickUp(event);
      });
      // This is how a screen reader presses it.
      scope.On(element, "click", (event) => event.target === element && !event.detail && source.PickUp(event));
    }
    return {
      Update: source.Update,
      Dispose() {
        source.Dispose();
        for (const Remove of removals) Remove();
      },
    };
  },
);

/** Lets the user drag an item from this element to a `DropTarget` of its type: by mouse, pen, touch or keyboard. */
export function Draggable<T>(
  type: IDragType<T>,
  item: NoInfer<T>,
  options: IDraggableOptions<NoInfer<T>> = {},
): IManipulator {
  CheckDragType(type, "Draggable");
  return Item(type as IDragType<unknown>, item, options as IDraggableOptions<unknown>);
}
