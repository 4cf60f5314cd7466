import type { ICommand, IKeymap, IRunOptions } from "../../Commands";
import type { IconSource } from "../../Common";
import type { Condition, Hole, IValueSource } from "../../Runtime";

export interface IMenuItem {
  label: string;
  /** Runs when the item is chosen. The menu closes. */
  onSelect?: () => unknown;
  icon?: IconSource;
  /** Keys such as `"Mod+S"`, as `Utils.OnKey` takes them. They are shown, and choose the item. */
  shortcut?: string;
  disabled?: Condition;
  /** Gives it a check mark. Choosing the item flips one that has a `Value`. */
  checked?: boolean | IValueSource<boolean>;
  /** Makes `checked` one choice among its neighbours, up to the next separator. Choosing it never clears it. */
  radio?: Condition;
  /** `"danger"` marks an item that destroys something. */
  variant?: "default" | "danger";
  /** Makes it a submenu. */
  items?: MenuItems;
}

/** A command that one menu shows in a way of its own. */
export interface ICommandItem extends Partial<Pick<IMenuItem, "label" | "icon" | "variant">> {
  command: ICommand;
}

/** A line of a menu. A hole shows nothing, and neither does a separator that has nothing to separate. */
export type MenuEntry = IMenuItem | ICommand | ICommandItem | "separator" | Hole;

/** The lines of a menu. A function runs only while its menu is open, and again when a value that it read changes. */
export type MenuItems = readonly MenuEntry[] | (() => readonly MenuEntry[]);

type AnyItem = IMenuItem | ICommand | ICommandItem;

/** What a menu makes of any sort of item. */
export type Line = IMenuItem & Partial<ICommandItem>;

export const IsItem = (entry: MenuEntry): entry is AnyItem => !!entry && typeof entry === "object";

export const CommandOf = (item: AnyItem): ICommand | undefined =>
  "RunFrom" in item ? item : (item as Line).command?.RunFrom && (item as Line).command;

export function LineOf(item: AnyItem, keymap: IKeymap): Line {
  const command = CommandOf(item);
  if (!command) return item as IMenuItem;
  const { label = command.MenuLabel, icon = command.Icon, variant = command.Variant } = item as ICommandItem;
  const [shortcut] = keymap.ShortcutsOf(command);
  const { IsEnabled, IsChecked: checked, IsRadio: radio } = command;
  return { command, label, icon, variant, shortcut, disabled: !IsEnabled, checked, radio };
}

export const IsChecked = ({ checked }: IMenuItem): boolean | undefined =>
  typeof checked === "object" ? checked.Value : checked;

/** Does what choosing an item means. A command is run from the control that has the menu. */
export function Choose(item: Line, control?: HTMLElement, options?: IRunOptions): unknown {
  const command = CommandOf(item);
  if (command) return command.RunFrom(control!, options);
  if (typeof item.checked === "object") item.checked.Value = !!item.radio || !item.checked.Value;
  return item.onSelect?.();
}
