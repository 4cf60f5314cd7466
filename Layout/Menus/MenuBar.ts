// A menu bar by the WAI-ARIA pattern. Each menu is a `Menu`, which knows how to hand over to its neighbours.
import { Launcher, TargetOf } from "../../Commands";
import { Button, Element } from "../../Common";
import { WithState, type Child, type Condition, type Hole, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { Attributes, DefinePerDocument, ListenForShortcuts, UseTranslate } from "../../Utils";
import { HasFocus } from "../Focus";
import { Rove } from "../Toolbar";
import { TypeAhead } from "../TypeAhead";
import type { MenuItems } from "./Items";
import { Menu } from "./Menu";

/** One menu of a bar. */
export interface IMenuBarItem {
  label: string;
  items: MenuItems;
  disabled?: Condition;
}

export interface IMenuBarOptions {
  /** Its accessible name. By default "Main menu". */
  label?: string;
  /** The keys that take the focus to the bar and back, from anywhere in the document. By default F10; `null` is none. */
  shortcut?: string | null;
}

/** A row of menus. It is one stop for Tab, arrow keys move along it, and Escape gives the focus back. */
export function MenuBar(menus: readonly (IMenuBarItem | Hole)[], options: IMenuBarOptions = {}): IComponent {
  const Body = (): Child => {
    const { label = UseTranslate()("Main menu"), shortcut = "F10" } = options;
    const children = menus.map((menu, index) => {
      if (!menu || typeof menu !== "object") return undefined;
      const button = Button(() => {}, menu.label, { variant: "ghost", disabled: menu.disabled });
      return Menu(button.Manipulate(Attributes({ role: "menuitem" })), menu.items).Id(index);
    });
    const props = { role: "menubar", class: look, "aria-label": label };
    return Element("div", props, children).Manipulate(Launcher(), Rove(), BarKeys(shortcut));
  };
  return WithState(Body, { name: "MenuBar" });
}

const BarKeys = /*#__PURE__*/ DefinePerDocument<[shortcut: string | null]>((bar, latest, scope) => {
  const typeAhead = new TypeAhead();
  const Buttons = (): HTMLElement[] => [...bar.querySelectorAll<HTMLElement>(":scope>button:enabled")];
  const Leave = (): void => {
    TargetOf(bar)?.focus({ preventScroll: true });
    if (HasFocus(bar)) Buttons().forEach((button) => button.blur());
  };

  scope.On(bar, "keydown", (event) => {
    const buttons = Buttons();
    const index = buttons.indexOf(event.target as HTMLElement);
    if (index < 0 || event.defaultPrevented) return;
    // A key that is still held from closing a menu goes no further.
    if (event.key === "Escape" && !bar.querySelector("[role=menu]")) {
      event.preventDefault();
      if (!event.repeat) Leave();
    } else if (!event.altKey && typeAhead.Take(event)) {
      event.preventDefault();
      buttons[typeAhead.Find(buttons, index, (button) => button.textContent)]?.focus();
    }
  });

  const run = ({ repeat }: KeyboardEvent): unknown => repeat || (HasFocus(bar) ? Leave() : Buttons()[0]?.focus());
  const Shortcuts = () => (latest()[0] && !bar.closest("[inert],[hidden]") ? [{ keys: latest()[0]!, run }] : []);
  return ListenForShortcuts(bar, scope, Shortcuts, { target: bar.ownerDocument });
});

const look = BaseSheet({
  display: "flex",
  flex: "none",
  flexWrap: "wrap",
  alignItems: "center",
  minWidth: 0,
  padding: 3,
  background: Theme.Header,
  color: Theme.Text,
  font: Theme.Font,
  "&>button": { paddingInline: 8 },
  "&[hidden]": { display: "none" },
});
