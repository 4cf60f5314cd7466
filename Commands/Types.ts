import type { Condition, Hole } from "../Runtime";

/** What `Common.Icon` takes. */
type CommandIcon = string | { path: string; viewBox?: string; filled?: Condition };

/** A text, or a tracked function that gives it. The function may call `UseTranslate`. */
type Words = string | (() => string);

export interface ICommandDefinition {
  /** Such as `"file.save"`. Keymaps and the palette's memory know the command by it, so keep it the same. */
  id: string;
  label: Words;
  /** Does it. `target` is the element that had the focus when the command was asked for, if any had. */
  run: (target: HTMLElement | undefined) => unknown;
  /** Keys such as `"Mod+S"`, a chord such as `"Mod+K Mod+S"`, or several. The first is the one that is shown. */
  shortcut?: string | readonly string[];
  icon?: CommandIcon;
  /** Such as `"File"`. The palette shows it before the label. */
  category?: Words;
  /** What menus and tooltips call it, where that is not its label. */
  menuLabel?: Words;
  /** Whether it can run now. It is tracked, and must change nothing. */
  enabled?: () => Condition;
  /** Makes it a toggle, and says whether it is on. It is tracked, and `run` makes the change. */
  checked?: () => Condition;
  /** Makes `checked` one choice among its neighbours in a menu. */
  radio?: Condition;
  /** Runs it again and again while its key is held. */
  repeat?: Condition;
  /** `"danger"` marks a command that destroys something. */
  variant?: "default" | "danger";
  /** Whether the palette offers it. By default true. */
  palette?: boolean;
}

export interface IRunOptions {
  /** Brings the focus back to the control afterwards, unless the command has moved it. */
  keepsFocus?: Condition;
}

/** Something that the user can do. Its texts and states are tracked. */
export interface ICommand {
  readonly Id: string;
  readonly Label: string;
  readonly MenuLabel: string;
  readonly Category: string | undefined;
  readonly Icon: CommandIcon | undefined;
  readonly Variant: "default" | "danger" | undefined;
  /** The shortcuts that it was defined with. `UseKeymap().ShortcutsOf(command)` gives the present ones. */
  readonly DefaultShortcuts: readonly string[];
  readonly IsEnabled: boolean;
  /** `undefined` for a command that is no toggle. */
  readonly IsChecked: boolean | undefined;
  readonly IsRadio: boolean;
  readonly Repeats: boolean;
  readonly IsInPalette: boolean;
  /** Runs it if it is enabled, and returns what `run` returns. */
  readonly Run: () => unknown;
  /**
   * Runs it for a control that the user has worked. First the focus goes back to what had it before any `Launcher`, and
   * the edits under way are committed. Return the result from your handler, so that a failure is reported.
   */
  RunFrom(control: HTMLElement, options?: IRunOptions): unknown;
}

/** Commands, and holes that stand for none. A function is asked each time that they are needed. */
export type CommandList = readonly (ICommand | Hole)[] | (() => readonly (ICommand | Hole)[]);
