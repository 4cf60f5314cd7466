import { Element } from "../../Common";
import {
  Cache,
  OnChange,
  Remember,
  RememberRef,
  UseId,
  WithState,
  type Child,
  type ComponentId,
  type Condition,
  type Hole,
  type IComponent,
  type IValueSource,
} from "../../Runtime";
import { BaseSheet } from "../../Styling";
import { SettleSlot, type Slot } from "../../Utils";
import { UseBindable } from "../Bindable";
import { PaneContent } from "../Pane";
import { TabList, type ITabHeader } from "./TabList";
import { PaneOfTab } from "./TabPane";

export interface ITab<TId extends ComponentId = ComponentId> extends ITabHeader<TId> {
  /** Made when first shown, and kept from then on. */
  content: Slot;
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
  /** Carries out the closing of a `closable` tab. Without it the control leaves the tab out until it is selected again. */
  onClose?: (id: TId) => unknown;
  /** Lets the user move tabs. Without `onMove`, the control holds their order. */
  reorderable?: Condition;
  /** Carries out a move; `index` is the tab's new one. Giving it makes the tabs reorderable, unless `reorderable` is `false`. */
  onMove?: (id: TId, index: number) => unknown;
}

/** A row of tabs over the content of the selected one. While no tab has the selected id, the first enabled one shows. */
export function Tabs<TId extends ComponentId>(
  tabs: Iterable<ITab<TId> | Hole>,
  options: ITabsOptions<TId> = {},
): IComponent {
  const given = ([...tabs].filter((tab) => tab && tab !== true) as ITab<TId>[]).map((tab) => ({
    ...tab,
    label: SettleSlot(tab.label),
    content: PaneContent(tab.content),
  }));

  const Body = (): Child => {
    const [selected, Select] = UseBindable<TId | undefined>(options.selected, options.initiallySelected, (id) =>
      options.onSelectedChanged?.(id!),
    );
    const order = Remember<TId[]>([]);
    const closed = RememberRef<TId[]>([]);
    /** The tab that was last asked to close, and the one to show once it has gone. */
    const closing = RememberRef<{ id: TId; heir?: TId } | undefined>(undefined);
    const serials = Cache(() => ({ count: 0, of: new Map<TId, number>() }));
    const prefix = UseId();

    const IsGiven = (id: TId): boolean => given.some((tab) => tab.id === id);
    closed.Value = closed.Value.filter((id) => IsGiven(id) && (id !== selected || id === closing.Value?.id));
    const RankOf = (id: TId): number => (order.Value.includes(id) ? order.Value.indexOf(id) : order.Value.length);
    const all = given.filter(({ id }) => !closed.Value.includes(id)).sort((a, b) => RankOf(a.id) - RankOf(b.id));
    const enabled = all.filter((tab) => !tab.disabled);
    const Find = (id?: TId) => all.find((tab) => tab.id === id);
    const heir = selected === closing.Value?.id && !Find(selected) ? Find(closing.Value?.heir) : undefined;
    const shown = Find(selected) ?? heir ?? enabled[0];
    OnChange(() => {
      if (!heir) return;
      closing.Value = undefined;
      Select(heir.id);
    }, heir?.id);

    const Close = (id: TId): unknown => {
      const index = enabled.findIndex((tab) => tab.id === id);
      if (id === shown?.id) Select(id);
      closing.Value = id === shown?.id ? { id, heir: (enabled[index + 1] ?? enabled[index - 1])?.id } : undefined;
      if (options.onClose) return options.onClose(id);
      closed.Value = [...closed.Value, id];
      return closed.NotifyChanged();
    };
    const Move = (id: TId, index: number): unknown => {
      // A tab that shows only for being the first must go on showing.
      Select(shown?.id);
      if (options.onMove) return options.onMove(id, index);
      const others = all.map((tab) => tab.id).filter((other) => other !== id);
      order.Value = others.toSpliced(index, 0, id);
      return undefined;
    };

    const canMove = options.reorderable ?? !!options.onMove;
    serials.of = new Map(all.map(({ id }) => [id, serials.of.get(id) ?? serials.count++]));
    const PaneIdOf = (id: TId): string => `${prefix}-${serials.of.get(id)}`;
    // An iframe that is moved loads again, so the panes of tabs that the user can move stay in the order of their coming.
    const inPage = canMove ? all.toSorted((a, b) => serials.of.get(a.id)! - serials.of.get(b.id)!) : all;
    const panes = inPage.map((tab) => PaneOfTab(tab === shown, tab.content, PaneIdOf(tab.id)).Id(tab.id));
    const list = TabList(all, shown?.id, {
      label: options.label,
      paneIdOf: PaneIdOf,
      onSelectedChanged: Select,
      onClose: Close,
      onMove: canMove ? Move : undefined,
    });
    return Element("div", { class: look }, list, panes);
  };
  return WithState(Body, { name: "Tabs" });
}

const look = BaseSheet({ display: "flex", flexDirection: "column", minWidth: 0 });
