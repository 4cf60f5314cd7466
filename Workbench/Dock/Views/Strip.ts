// A group's row of tabs, with its actions and menus.
import { Button, ChevronDownIcon, Element, ExpandIcon, Icon, MoreIcon } from "../../../Common";
import { ContextMenu, MenuButton, TabList, type MenuEntry } from "../../../Layout";
import { Portal } from "../../../Portals";
import { Cache, Memo, OnDestroy, Remember, type ComponentId } from "../../../Runtime";
import { On, OnSize, RenderSlot, Try, UseTranslate } from "../../../Utils";
import { TabDrag } from "../Drag";
import { IdOfTab, MarkUsed, TabOf } from "../Focus";
import type { DockHandle } from "../Handle";
import { ClosePanel, MaximizePanel, MoveTab } from "../Moves";
import type { IPanel } from "../Seat";
import { stripLook } from "./Look";
import { Overflow } from "./Overflow";
import { ReportThrown } from "./PanelBox";
import { TabMenu } from "./TabMenu";

export const Strip = /*#__PURE__*/ Memo(
  (handle: DockHandle, isMaximized: boolean, selected: IPanel, ...panels: IPanel[]) => {
    const { dock } = handle;
    const Translate = UseTranslate();
    const drag = Cache(() => new TabDrag(handle));
    const width = Remember(0);
    const overflows = Remember(false);
    OnDestroy(() => drag.Stop());

    const tabs = TabList(panels, selected.id, {
      label: panels.map(({ name }) => name).join(", "),
      paneIdOf: (id) => dock.seats.get(id)!.paneId,
      onSelectedChanged: handle.Open,
      onClose: (id) => ClosePanel(handle, id),
      onMove: (id, index) => MoveTab(handle, id, index),
      drag,
    }).Manipulate(
      OnSize(({ Width }) => (width.Value = Width)),
      Overflow(overflows, width),
      On("dblclick", (event) => {
        const isOnCross = (event.target as Element).closest("[data-close]");
        return isOnCross || MaximizePanel(handle, IdOfTab(dock, event) ?? selected.id);
      }),
    );
    const MenuOf = (id: ComponentId): MenuEntry[] => {
      // The commands act on the panel that has the focus, and not every browser gives that to a tab that is pressed.
      TabOf(dock, id)?.focus({ preventScroll: true });
      MarkUsed(dock, id);
      return TabMenu(handle, id);
    };
    const AllTabs = (): MenuEntry[] =>
      panels.map(({ id, name }) => ({
        label: name,
        checked: id === selected.id,
        radio: true,
        onSelect: () => handle.Focus(id),
      }));
    const quiet = { variant: "ghost", shortcuts: false } as const;
    const { id, name, actions } = selected;

    const strip = Element(
      "div",
      { class: stripLook },
      ContextMenu(tabs, (event) => MenuOf(IdOfTab(dock, event) ?? id), { label: Translate("Panel") }),
      overflows.Value && MenuButton(Icon(ChevronDownIcon), AllTabs, { ...quiet, label: Translate("All tabs") }),
      !!actions &&
        Element(
          "div",
          { "data-actions": "" },
          Try(
            () => RenderSlot(actions),
            (error) => ReportThrown(dock, name, error),
          ).Id(id),
        ),
      isMaximized &&
        Button(() => MaximizePanel(handle, id), Icon(ExpandIcon), {
          ...quiet,
          pressed: true,
          label: Translate("Maximise panel"),
        }),
      MenuButton(Icon(MoreIcon), () => TabMenu(handle, id), { ...quiet, label: Translate("Arrange {name}", { name }) }),
    );
    return Portal(strip, dock.seats.get(id)!.tabs);
  },
  { name: "DockTabs" },
);
