import type { ICommand } from "../../Commands";
import type { ITab, MenuEntry } from "../../Layout";
import type { Child, ComponentId, IComponent, IValueSource } from "../../Runtime";
import type { Slot } from "../../Utils";
import type { DockLayout, IDockBox, IDockMove } from "./Data/Types";

/** A tab that the user can move. Its content lives for as long as its id is among the dock's panels, closed or not. */
export interface IDockPanel extends Omit<ITab, "closable" | "disabled"> {
  /** What menus, windows and announcements call it. By default its label if that is text, and else its id. */
  name?: string;
  /** Whether it can be closed. By default true. */
  closable?: boolean;
  /** Whether it can go into a pop-out. By default true. Turn it off for a library that works only in the first document. */
  poppable?: boolean;
  /** Is asked before it closes, and may refuse, as for unsaved work. A promise can wait for the user's answer. */
  canClose?: () => boolean | PromiseLike<boolean>;
  /** Hears that it has been closed. Leave it out of the dock's panels here to end its content. */
  onClosed?: () => unknown;
  /** Controls at the end of its row of tabs, while it is selected. */
  actions?: Slot;
  /** The least width of its content, in pixels. By default 80. */
  minWidth?: number;
  /** The least height of its content, in pixels. By default 40. */
  minHeight?: number;
}

/** What an app can tell a dock to do. Each call is one change of the layout, and none but `Focus` moves the focus. */
export interface IDockHandle {
  /** Opens a panel where it last was, and selects its tab. */
  Open(id: ComponentId): void;
  /** As `Open`, and gives its tab the focus. */
  Focus(id: ComponentId): void;
  /** Closes a panel, unless it refuses. */
  Close(id: ComponentId): void;
  Move(id: ComponentId, move: IDockMove): void;
  Float(id: ComponentId, box?: Partial<IDockBox>): void;
  /** Gives a panel a browser window. Browsers allow that only in answer to a click or a key. */
  PopOut(id: ComponentId): void;
  /** Sends a panel from its pop-out or floating window to where it was before. */
  PutBack(id: ComponentId): void;
  /** Has a panel's group fill the dock, or no longer. By default it does the other of the two. */
  Maximize(id: ComponentId, isOn?: boolean): void;
  /** Goes back to the initial layout. */
  Reset(): void;
  /** Whether a panel is open, though another may cover it. Tracked, as all that follows is. */
  IsOpen(id: ComponentId): boolean;
  /** The layout as it stands, with every panel in it. */
  readonly Layout: DockLayout;
  /** The panel that last had the focus or a press, on which the dock's commands act. */
  readonly ActiveId: ComponentId | undefined;
  /** All of the dock's commands. It puts them in force itself. */
  readonly Commands: readonly ICommand[];
  /** The items of a Window menu: a check mark for each panel, what can be done to the active one, and a reset. */
  readonly WindowMenu: readonly MenuEntry[];
}

export interface IDockOptions {
  /** Holds the layout, both ways. Without it the dock holds that itself. */
  layout?: IValueSource<DockLayout | null | undefined>;
  /** The layout to start with, and to go back to. By default all panels are in one group. */
  initialLayout?: DockLayout;
  /** Hears the user or the handle change the layout: once for a drag, at its end. */
  onLayoutChanged?: (layout: DockLayout) => unknown;
  /** Where `localStorage` keeps the layout. By default it is not kept. */
  storageKey?: string | null;
  /** Receives what the dock can be told to do, and `null` once it has gone. */
  handle?: IValueSource<IDockHandle | null | undefined>;
  /** Shown while no panel is docked. By default a button that resets the layout. */
  empty?: Slot;
  /** Wraps the content of each pop-out, as to give it the manipulators of the app's own root. */
  renderPopOut?: (content: IComponent) => Child;
  /** Hears of a damaged layout, a failing storage, a blocked pop-out and a panel that throws. By default the console does. */
  onError?: (error: Error) => void;
}
