// A panel's box is placed by coordinates among its siblings, and never moves in the DOM but to go to another window.
// Not every browser can move a node and keep its iframes, so it is the row of tabs that goes from box to box.
import { Button, Element, HelpBox } from "../../../Common";
import { Col, TabPane } from "../../../Layout";
import { Anchor, Portal } from "../../../Portals";
import { CreateContext, Memo, OnInit, ProvideContext, UseContext, WithState } from "../../../Runtime";
import type { Child, IComponent } from "../../../Runtime";
import { RenderSlot, Try, UseTranslate } from "../../../Utils";
import { IdOfTab, MarkUsed } from "../Focus";
import type { DockModel } from "../Model";
import type { IPanel, Seat } from "../Seat";
import type { Surface } from "../Surface";
import { boxLook, hiddenFramesLook, troubleLook } from "./Look";
import { NoteScrolls, RestoreScrolls } from "./Scrolls";

const VisibleKey = /*#__PURE__*/ CreateContext("DockPanelVisible", true);

/**
 * Whether the dock's panel around this body can be seen: not while it is closed, behind another tab, or in a dock or
 * window that is hidden. The body renders again when that changes. Outside a dock it is `true`.
 */
export const UseVisible = (): boolean => UseContext(VisibleKey);

export const PanelBox = /*#__PURE__*/ Memo(
  (dock: DockModel, seat: Seat, panel: IPanel, surface: Surface, isShown: boolean) => {
    const pane = seat.position.element?.lastElementChild as HTMLElement | undefined;
    if (pane && seat.surface !== surface) NoteScrolls(pane);
    if (pane && isShown) RestoreScrolls(pane);
    seat.surface = surface;

    // A menu lies in the box that it was opened in, whichever tab it is for.
    const Use = (event: Event): unknown =>
      (event.target as Element).closest("[role=menu]") || MarkUsed(dock, IdOfTab(dock, event) ?? seat.id);
    const box = Element(
      "div",
      {
        id: `${seat.paneId}-box`,
        class: `${boxLook} ${hiddenFramesLook}`,
        inert: !isShown,
        onFocusIn: Use,
        onPointerDown: Use,
      },
      Anchor(seat.tabs),
      Pane(dock, seat, panel, surface, isShown),
    );
    return Portal(seat.position.Place(box), surface.boxes);
  },
  { name: "DockPanel" },
);

const Pane = /*#__PURE__*/ Memo(
  (dock: DockModel, seat: Seat, panel: IPanel, surface: Surface, isShown: boolean) => {
    ProvideContext(VisibleKey, UseVisible() && isShown && surface.isSeen.Value);
    return TabPane(isShown, Content(dock, panel), seat.paneId);
  },
  { name: "DockPane" },
);

const Content = /*#__PURE__*/ Memo(
  (dock: DockModel, { name, content }: IPanel) => {
    const parts = WithState(() => content.map((part) => RenderSlot(part)), { name: "DockContent", isStatic: true });
    return Try(
      () => parts,
      (error, retry) => Trouble(dock, name, error, retry),
    );
  },
  { name: "DockContent" },
);

/** Reports that a part of a panel has thrown. It is a state call. */
export function ReportThrown(dock: DockModel, name: string, cause: unknown): Child {
  OnInit(() => dock.Report(new Error(`The panel "${name}" has thrown. ${String(cause)}`, { cause })));
  return null;
}

function Trouble(dock: DockModel, name: string, error: unknown, retry: () => void): IComponent {
  const Translate = UseTranslate();
  ReportThrown(dock, name, error);
  return Col(
    HelpBox([Translate("{name} has stopped working.", { name }), " ", String(error)], { variant: "error" }),
    Button(retry, Translate("Try again")),
  ).WithClasses(troubleLook);
}
