import { RememberRef, UseId, WithState, type Condition, type IComponent } from "../Runtime";
import { DefineManipulator, Ref, type Slot } from "../Utils";
import { UseOpen, type IOpenOptions } from "./Bindable";
import { Floating } from "./Overlays/Floating";
import type { IPlacementOptions } from "./Overlays/Placement";
import { Spread } from "./Spread";

export interface IPopupOptions extends IOpenOptions, IPlacementOptions {
  /** Its accessible name. By default that of the anchor. */
  label?: string;
  /** By default `"dialog"`. With `"none"`, the content brings its own. */
  role?: "dialog" | "listbox" | "menu" | "tree" | "grid" | "none";
  /** The id of its element, for an `aria-controls` of your own. */
  id?: string;
  /** Leaves the anchor as it is, with no click handler and no ARIA attributes. You open the popup through `open`. */
  manual?: Condition;
  /** Keeps the focus in the anchor, also at a press in the popup, as a combobox does. */
  keepsFocus?: Condition;
}

/**
 * An anchor, and content that a click on it shows beside it, above all else. Escape, or a press or the focus outside,
 * closes it. The content exists only while it is open. Modifiers reach the anchor.
 */
export function Popup(anchor: IComponent, content: Slot<[close: () => void]>, options: IPopupOptions = {}): IComponent {
  const Content = Spread(content);
  return WithState(
    () => {
      const [isOpen, SetOpen] = UseOpen(options);
      const element = RememberRef<HTMLElement | null>(null);
      const ownId = UseId();
      const { id = ownId, role = "dialog", label, manual } = options;
      const Close = (): void => {
        SetOpen(false);
      };
      const props = role === "none" ? { id, "aria-label": null } : { id, role, ...(label && { "aria-label": label }) };
      const aria = {
        "aria-haspopup": role === "none" ? undefined : role,
        "aria-expanded": isOpen,
        "aria-controls": isOpen ? id : undefined,
      };
      return [
        anchor.Manipulate(Ref(element), !manual && Opener(aria, () => SetOpen(!isOpen))),
        isOpen && Floating(props, Content(Close), { ...options, anchor: element, close: Close }),
      ];
    },
    { name: "Popup" },
  );
}

/** Makes the anchor open its popup, and say so. `Attributes` and `OnClick` would do, at three times the bytes. */
const Opener = /*#__PURE__*/ DefineManipulator<[aria: Record<string, unknown>, toggle: () => unknown]>(
  (element, latest, scope) => {
    const Show = (isDropped?: boolean): void => {
      for (const [name, value] of Object.entries(latest()[0])) {
        if (!isDropped && value !== undefined) element.setAttribute(name, String(value));
        else element.removeAttribute(name);
      }
    };
    scope.On(element, "click", () => latest()[1]());
    Show();
    return { Update: Show, Dispose: () => Show(true) };
  },
);
