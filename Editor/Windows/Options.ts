import type { Condition } from "../../Runtime";
import type { ColorScheme } from "../../Styling";
import type { Slot, Translations } from "../../Utils";

/** How a window is shown. Lengths are CSS pixels. Its place and size hold until the user changes them. */
export interface IWindowOptions {
  /** Its distance from the left of the screen. */
  left?: number;
  /** Its distance from the right, when there is no `left`. By default 12, and more for each window that is open. */
  right?: number;
  /** Its distance from the top. By default as `right`. */
  top?: number;
  /** By default 300. */
  width?: number;
  /** By default that of its content. */
  height?: number;
  /** By default 160. */
  minWidth?: number;
  /** By default 64. */
  minHeight?: number;
  /** Whether it starts as its title bar alone. */
  initiallyCollapsed?: Condition;
  /** Makes its content at once, even while it is collapsed. */
  eager?: Condition;
  /** Controls at the end of its title bar. */
  actions?: Slot;
  /** Whether it has a button that closes it. By default true. */
  dismissible?: boolean;
  /** Whether the user can resize it. By default true. */
  resizable?: boolean;
  /** Moves the focus to it. */
  focused?: Condition;
  /** Where `localStorage` keeps its place: by default `lithium-window/` and its name. With `null`, nowhere. */
  storageKey?: string | null;
  /** The element or shadow root that it is put in, which may be of another document. By default the body. */
  container?: Element | ShadowRoot;
  /** By default `"auto"`, which follows the system. */
  colorScheme?: ColorScheme;
  /** For the built-in words of the frame and of the controls in it. */
  translations?: Translations;
  /** As for `Mount`. */
  onError?: (error: unknown) => void;
  /** Hears it close, by its button or by `Close()`. */
  onClosed?: () => unknown;
}
