import { UseKeymap, type ICommand } from "../Commands";
import { OnDestroy, Remember, RememberRef, UseId, WithState, type Child, type IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { Attributes, On, OnBlur, OnFocus, Ref, RenderSlot, SettleSlot, type Slot } from "../Utils";
import { IsInOverlay } from "./Focus";
import { ShortcutLabel } from "./ShortcutLabel";
import { Floating } from "./Overlays/Floating";
import type { IPlacementOptions } from "./Overlays/Placement";

export interface ITooltipOptions extends Omit<IPlacementOptions, "matchWidth"> {
  /** How long the pointer must rest on the anchor, in milliseconds. By default 500. */
  delay?: number;
}

/** How long it outstays the pointer, which may be crossing to it: the longest that does not overlap the next hint. */
const GraceFor = (delay: number): number => Math.min(Math.max(delay, 120), 300);

const IsCommand = (content: Slot | ICommand): content is ICommand => !!(content as ICommand | undefined)?.RunFrom;

function CommandHint(command: ICommand): Child {
  const [shortcut] = UseKeymap().ShortcutsOf(command);
  return [command.MenuLabel, !!shortcut && " ", !!shortcut && ShortcutLabel(shortcut)];
}

/**
 * An anchor, and a hint that shows while the pointer or the keyboard's focus is on it. The hint for a command is its
 * label and its present shortcut. Modifiers reach the anchor.
 */
export function Tooltip(anchor: IComponent, content: Slot | ICommand, options: ITooltipOptions = {}): IComponent {
  const { delay = 500, side = "top", align = "center", offset = 4 } = options;
  const hint = IsCommand(content) ? RenderSlot(CommandHint, content) : RenderSlot(SettleSlot(content));
  const hasHint = hint !== "" && hint != null && typeof hint !== "boolean";

  const Body = (): Child => {
    // Each keeps it for as long as it lasts, whatever the other does.
    const [isHovered, isFocused] = [Remember(false), Remember(false)];
    const element = RememberRef<HTMLElement | null>(null);
    const timer = RememberRef<ReturnType<typeof setTimeout> | undefined>(undefined);
    const id = UseId();
    const Stay = (): void => clearTimeout(timer.Value);
    OnDestroy(Stay);

    const Hover = (isOn: boolean, wait = 0): void => {
      Stay();
      if (wait) timer.Value = setTimeout(() => (isHovered.Value = isOn), wait);
      else isHovered.Value = isOn;
    };
    const Hide = (): void => {
      Hover(false);
      isFocused.Value = false;
    };
    const Enter = (): void => Hover(true, isFocused.Value || isHovered.Value ? 0 : delay);
    const Leave = (): void => Hover(false, GraceFor(delay));
    const Focus = ({ target }: FocusEvent): unknown =>
      (isFocused.Value = (target as Element).matches(":focus-visible") && !IsInOverlay(target, element.Value!));

    // A hint would cover the menu or popup that its anchor has opened.
    const isWanted = isHovered.Value || isFocused.Value;
    const isShown = isWanted && hasHint && !element.Value?.matches("[aria-haspopup][aria-expanded=true]");
    const others = element.Value?.getAttribute("aria-describedby")?.split(" ") ?? [];
    const props = {
      id,
      role: "tooltip",
      class: look,
      "aria-label": null,
      onPointerEnter: Enter,
      onPointerLeave: Leave,
    };
    return [
      anchor.Manipulate(
        Ref(element),
        Attributes({
          // The browser would show a second hint for a `title`.
          title: hasHint ? null : undefined,
          "aria-describedby": isShown ? [...new Set([...others, id])].join(" ") : undefined,
        }),
        On("pointerenter", (event) => event.pointerType === "touch" || !!event.buttons || Enter()),
        On("pointerleave", Leave),
        On("pointerdown", Hide),
        On("click", Hide),
        OnFocus(Focus),
        OnBlur(() => (isFocused.Value = false)),
      ),
      isShown &&
        Floating(props, [hint], {
          side,
          align,
          offset,
          anchor: element,
          close: Hide,
          keepsFocus: true,
          outlastsFocus: true,
        }),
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
  "&>kbd": { marginInlineStart: 4 },
});
