import { Launcher, UseKeymap, type ICommand } from "../Commands";
import { Button, Icon, type ButtonVariant } from "../Common";
import { WithState, type Child, type Condition, type IComponent } from "../Runtime";
import { Attributes, ShortcutAria } from "../Utils";
import { Tooltip } from "./Tooltip";

export interface ICommandButtonOptions {
  /** Shows only the command's icon, if it has one. The label is then its accessible name. */
  iconOnly?: Condition;
  /** Stands in for the command's label. */
  label?: string;
  /** By default the command's own. */
  variant?: ButtonVariant;
}

/** A button that runs a command, and shows its icon, label and state. A tooltip gives its present shortcut. */
export function CommandButton(command: ICommand, options: ICommandButtonOptions = {}): IComponent {
  const Body = (): Child => {
    const { label = command.Label, variant = command.Variant } = options;
    const isIconOnly = !!options.iconOnly && !!command.Icon;
    const shortcuts = UseKeymap().ShortcutsOf(command);
    // A click hands the focus back to what the command acts on. With the keyboard, it stays on the button.
    const Run = ({ currentTarget, detail }: MouseEvent): unknown =>
      command.RunFrom(currentTarget as HTMLElement, { keepsFocus: !detail });
    const button = Button(Run, [!!command.Icon && Icon(command.Icon), !isIconOnly && label], {
      variant,
      disabled: !command.IsEnabled,
      pressed: command.IsChecked,
      label: isIconOnly ? label : undefined,
    });
    const aria = shortcuts.map(ShortcutAria).filter(Boolean).join(" ");
    const hasNews = isIconOnly || shortcuts.length > 0 || command.MenuLabel !== label;
    return Tooltip(
      button.Manipulate(Launcher(), Attributes({ "aria-keyshortcuts": aria || undefined })),
      hasNews && command,
    );
  };
  return WithState(Body, { name: "CommandButton" });
}
