import { Element } from "../Common";
import {
  UseId,
  WithState,
  type Child,
  type ComponentId,
  type Condition,
  type Hole,
  type IComponent,
  type IValueSource,
} from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { DefineManipulator, SettleSlot, type Slot } from "../Utils";
import { UseBindable } from "./Bindable";
import { CatchFocus } from "./CatchFocus";
import { IndexAfterKey } from "./Focus";
import { Pane, PaneContent } from "./Pane";

export interface ITab<TId extends ComponentId = ComponentId> {
  /** Tells it from the other tabs, and is the value of `selected`. */
  id: TId;
  label: Child;
  /** Made when first shown, and kept from then on. */
  content: Slot;
  disabled?: Condition;
}

export interface ITabsOptions<TId extends ComponentId = ComponentId> {
  /** Holds the id of the selected tab, both ways. Without it the control holds that itself. */
  selected?: IValueSource<TId>;
  /** The id to start at, when there is no `selected`. */
  initiallySelected?: NoInfer<TId>;
  /** Hears the user select another tab. */
  onSelectedChanged?: (id: TId) => unknown;
  /** The accessible name of the row of tabs. */
  label?: string;
}

/** A row of tabs over the content of the selected one. While no tab has the selected id, the first enabled one shows. */
export function Tabs<TId extends ComponentId>(
  tabs: Iterable<ITab<TId> | Hole>,
  options: ITabsOptions<TId> = {},
): IComponent {
  const all = ([...tabs].filter((tab) => tab && tab !== true) as ITab<TId>[]).map((tab) => ({
    ...tab,
    label: SettleSlot(tab.label),
    content: PaneContent(tab.content),
  }));
  const enabled = all.filter((tab) => !tab.disabled);

  const Body = (): Child => {
    const [selected, Select] = UseBindable<TId | undefined>(options.selected, options.initiallySelected, (id) =>
      options.onSelectedChanged?.(id!),
    );
    const id = UseId();
    const shown = all.find((tab) => tab.id === selected) ?? enabled[0];
    const tabStop = shown?.disabled ? enabled[0] : shown;

    const OnKeyDown = (event: KeyboardEvent & { currentTarget: HTMLElement }): void => {
      const buttons = [...event.currentTarget.querySelectorAll<HTMLElement>("[role=tab]:enabled")];
      const next = buttons[IndexAfterKey(event, buttons.indexOf(event.target as HTMLElement), buttons.length)];
      next?.focus();
      next?.click();
    };
    const buttons = all.map((tab, index) =>
      Element(
        "button",
        {
          type: "button",
          role: "tab",
          id: `${id}-${index}-label`,
          class: tabLook,
          disabled: tab.disabled,
          tabindex: tab === tabStop ? 0 : -1,
          "aria-selected": tab === shown,
          "aria-controls": `${id}-${index}`,
          onClick: () => tab === shown || Select(tab.id),
        },
        tab.label,
      ).Id(tab.id),
    );
    const panes = all.map((tab, index) =>
      Pane(tab === shown, tab.content, `${id}-${index}`, { role: "tabpanel", class: paneLook, tabindex: 0 }).Id(tab.id),
    );
    const list = { role: "tablist", class: listLook, "aria-label": options.label, onKeyDown: OnKeyDown };
    return Element("div", { class: look }, Element("div", list, buttons).Manipulate(KeepFocus()), panes);
  };
  return WithState(Body, { name: "Tabs" });
}

/** When the focused tab goes, the one that shows in its place takes the focus. */
const KeepFocus = /*#__PURE__*/ DefineManipulator((list, _, scope) => ({
  Update: CatchFocus(list, scope, () => list.querySelector<HTMLElement>('[role=tab][tabindex="0"]')),
}));

const look = BaseSheet({ display: "flex", flexDirection: "column", minWidth: 0 });

const listLook = BaseSheet({ display: "flex", flexWrap: "wrap", boxShadow: `inset 0 -1px ${Theme.Border}` });

const tabLook = BaseSheet({
  all: "unset",
  maxWidth: "14em",
  padding: "5px 10px",
  borderRadius: `${Theme.Radius} ${Theme.Radius} 0 0`,
  overflow: "hidden",
  textOverflow: "ellipsis",
  whiteSpace: "nowrap",
  color: Theme.Muted,
  font: Theme.Font,
  cursor: "pointer",
  userSelect: "none",
  "&>svg": { marginInlineEnd: Theme.Gap },
  "&[aria-selected=true]": { paddingBottom: 3, borderBottom: `2px solid ${Theme.Accent}`, color: Theme.Text },
  "&:hover:enabled": { background: Theme.Hover },
  "&:focus-visible": { outline: `2px solid ${Theme.Accent}`, outlineOffset: -2 },
  "&:disabled": { opacity: 0.5, cursor: "default" },
});

// With no height of its own the pane is as tall as its content. In a `Tabs` that has one, it scrolls.
const paneLook = BaseSheet({
  flex: "auto",
  minHeight: 0,
  paddingBlock: Theme.Gap,
  overflow: "auto",
  scrollbarWidth: "thin",
  "&:focus-visible": { outline: `2px solid ${Theme.Accent}`, outlineOffset: -2 },
});
