import { OnDestroy, Remember, RememberRef, UseId, WithState, type Child, type IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { Attributes, On, OnBlur, OnFocus, Ref, RenderSlot, type Slot } from "../Utils";
import { IsInOverlay } from "./Focus";
import { Floating } from "./Overlays/Floating";
import type { IPlacementOptions } from "./Overlays/Placement";
import { Settle } from "./Settle";

export interface ITooltipOptions extends Omit<IPlacementOptions, "matchWidth"> {
  /** How long the pointer must rest on the anchor, in milliseconds. By default 500. */
  delay?: number;
}

/** Long enough for the pointer to cross from the anchor to the tooltip. */
const Grace = 120;

/** An anchor, and a hint that shows while the pointer or the keyboard's focus is on it. Modifiers reach the anchor. */
export function Tooltip(anchor: IComponent, content: Slot, options: ITooltipOptions = {}): IComponent {
  const { delay = 500, side = "top", align = "center", offset = 4 } = options;
  const hint = RenderSlot(Settle(content));
  const hasHint = hint !== "" && hint != null && typeof hint !== "boolean";

  const Body = (): Child => {
    const isWanted = Remember(false);
    const element = RememberRef<HTMLElement | null>(null);
    const timer = RememberRef<ReturnType<typeof setTimeout> | undefined>(undefined);
    const id = UseId();
    const Stay = (): void => clearTimeout(timer.Value);
    OnDestroy(Stay);

    const Want = (isShown: boolean, wait = 0): void => {
      Stay();
      if (wait) timer.Value = setTimeout(() => (isWanted.Value = isShown), wait);
      else isWanted.Value = isShown;
    };
    const Hide = (): void => Want(false);
    const Leave = (): void => Want(false, Grace);
    const Focus = ({ target }: FocusEvent): unknown =>
      (target as Element).matches(":focus-visible") && !IsInOverlay(target, element.Value!) && Want(true);

    // A hint would cover the menu or popup that its anchor has opened.
    const isShown = isWanted.Value && hasHint && !element.Value?.matches("[aria-haspopup][aria-expanded=true]");
    const others = element.Value?.getAttribute("aria-describedby")?.split(" ") ?? [];
    const props = { id, role: "tooltip", class: look, "aria-label": null, onPointerEnter: Stay, onPointerLeave: Leave };
    return [
      anchor.Manipulate(
        Ref(element),
        Attributes({
          // The browser would show a second hint for a `title`.
          title: hasHint ? null : undefined,
          "aria-describedby": isShown ? [...new Set([...others, id])].join(" ") : undefined,
        }),
        On("pointerenter", (event) => event.pointerType === "touch" || !!event.buttons || Want(true, delay)),
        On("pointerleave", Leave),
        On("pointerdown", Hide),
        On("click", Hide),
        OnFocus(Focus),
        OnBlur(Hide),
      ),
      isShown && Floating(props, [hint], { side, align, offset, anchor: element, close: Hide, keepsFocus: true }),
    ];
  };
  return WithState(Body, { name: "Tooltip" });
}

const look = BaseSheet({
  maxWidth: "min(280px,100% - 8px)",
  padding: "3px 7px",
  borderRadius: Theme.Radius,
  boxShadow: "0 2px 8px #0003",
  overflowWrap: "anywhere",
});
