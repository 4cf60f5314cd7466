import { Button, ChevronDownIcon, Icon, type IButtonOptions } from "../../Common";
import type { Child, Condition, IComponent } from "../../Runtime";
import type { MenuItems } from "./Items";
import { Menu, type IMenuOptions } from "./Menu";

export interface IMenuButtonOptions extends IMenuOptions, Omit<IButtonOptions, "pressed"> {
  /** Shows an arrow after the content. */
  arrow?: Condition;
}

/** A button that opens a menu. Those of one `Toolbar` act as a menu bar. */
export function MenuButton(content: Child, items: MenuItems, options: IMenuButtonOptions = {}): IComponent {
  const button = Button(() => {}, [content, options.arrow && Icon(ChevronDownIcon, { size: 12 })], options);
  return Menu(button, items, options);
}
