import type { IAttachment, Place } from "../../Runtime/Seams/Elements";
import { IsComposing, IsTextBox } from "../../Runtime/Seams/Input";
import { IsShortcut } from "../Keyboard/Match";
import { Swallow } from "../Manipulators/Carry";
import { DefineAtPlace, type IManipulatorScope } from "../Manipulators/Define";
import { AttachDrag, type IDragOptions } from "../Manipulators/OnDrag";
import { TranslateAt } from "../Translation";
import { HaulByKeys } from "./ByKeys";
import { PointerHaul } from "./ByPointer";
import type { Arguments } from "./DragSource";
import type { DraggedItems } from "./DragType";
import { Haul } from "./Haul";

export interface ISource extends Required<IAttachment> {
  /** Starts a drag by keyboard, if there is anything to drag. */
  PickUp(event: KeyboardEvent | MouseEvent): void;
}

/** A press on one of these is for its text or its value. */
const IsEntry = (node: EventTarget): boolean => IsTextBox(node) || !!(node as Element).matches?.("select,[type=range]");

export function AttachSource<T>(place: Place, latest: () => Arguments<T>, scope: IManipulatorScope): ISource {
  const source = place.dom as HTMLElement;
  let haul: Haul<T> | undefined;
  let pointer: PointerHaul<T> | undefined;
  let isOnEntry = false;
  let hasDragged = false;

  const Begin = (event: Event): Haul<T> | undefined => {
    const [type, pick, { labelOf = (item: T) => NameIn(item) || type.Name }] = latest();
    const picked = [...(pick(event as KeyboardEvent) ?? [])];
    if (!picked.length) return undefined;
    const items = picked as unknown as DraggedItems<T>;
    const Translate = TranslateAt(place);
    const label =
      items.length > 1
        ? Translate("{count} items", { count: items.length })
        : (type.Options.labelOf ?? labelOf)(items[0]);
    const onEnd = (isDropped: boolean): unknown => {
      haul = pointer = undefined;
      return latest()[2].onEnd?.(isDropped, items);
    };
    const IsStale = (): unknown => latest()[2].cancelIf?.(items);
    haul = new Haul({ type, items, source, label, Translate, IsStale, onEnd });
    return haul;
  };
  const PickUp: ISource["PickUp"] = (event) => {
    const begun = Begin(event);
    if (!begun) return;
    Swallow(event);
    latest()[2].onStart?.(begun.cargo.items);
    HaulByKeys(begun, event, scope);
  };

  const handlers: IDragOptions = {
    threshold: 4,
    onStart({ Event }) {
      const begun = !isOnEntry && Begin(Event);
      if (!begun) return false;
      hasDragged = true;
      latest()[2].onStart?.(begun.cargo.items);
      pointer = new PointerHaul(begun, Event, scope);
      return true;
    },
    onMove: ({ Event }) => pointer?.Move(Event),
    onEnd({ Event, IsCancelled }) {
      try {
        // What lies there may have changed since the last frame.
        if (!IsCancelled) pointer?.Move(Event);
        if (!IsCancelled) haul?.Drop();
      } finally {
        haul?.Cancel();
      }
    },
  };
  const Options = (): [IDragOptions] => {
    const { grip = "[data-grip]", touchAction } = latest()[2];
    return [{ ...handlers, grip, touchAction }];
  };
  const drag = AttachDrag(source, Options, scope, () => ({
    others: haul?.otherDocuments,
    Use: (release) => pointer?.OpenAt(release),
  }));

  const early = { capture: true };
  const Press = (event: Event): void => {
    isOnEntry = event.composedPath().some(IsEntry);
    hasDragged = false;
  };
  scope.On(source, "pointerdown", Press, early);
  // The release of a drag is a click on the element that captured the pointer.
  const Click = (event: MouseEvent): void => {
    if (hasDragged && event.detail) {
      Swallow(event);
      event.stopImmediatePropagation();
    }
  };
  scope.On(source, "click", Click, early);
  scope.On(source, "keydown", (event) => {
    const isTaken = haul || event.defaultPrevented || IsComposing(event) || IsEntry(event.composedPath()[0]!);
    if (!isTaken && IsShortcut(event, "Alt+Enter")) PickUp(event);
  });

  return {
    PickUp,
    Update: drag.Update,
    Dispose() {
      drag.Dispose();
      haul?.End();
    },
  };
}

/** What an item calls itself. */
export function NameIn(item: unknown): string {
  const name = typeof item === "object" ? (item as { name?: unknown } | null)?.name : String(item);
  return typeof name === "string" ? name : "";
}

export const Source = /*#__PURE__*/ DefineAtPlace<Arguments<unknown>>(AttachSource);
