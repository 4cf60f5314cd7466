// What the docked editors have in common: a menu bar and a toolbar over a dock, a palette, and keys that the user can change.
import * as Commands from "lithium-ts/Commands";
import * as Common from "lithium-ts/Common";
import * as Editor from "lithium-ts/Editor";
import * as Layout from "lithium-ts/Layout";
import { WithState, type Child, type IComponent, type IValueSource } from "lithium-ts/Runtime";
import { Sheet, Surface } from "lithium-ts/Styling";
import * as Workbench from "lithium-ts/Workbench";
import { GuardUnload } from "./GuardUnload";
import { HeaderLook } from "./Toolbars";

export interface IShellOptions {
  /** Starts the keys under which the layout, the keymap and the recent commands are stored. */
  id: string;
  history: Editor.History;
  /** They are in force in the whole app, and its pop-outs. */
  commands: readonly Commands.ICommand[];
  /** The Window menu comes after them. */
  menus: readonly Layout.IMenuBarItem[];
  toolbar: Child;
  /** The keymap editor comes after them. */
  panels: readonly Workbench.IDockPanel[];
  initialLayout: Workbench.DockPart;
  dock: IValueSource<Workbench.IDockHandle | null | undefined>;
}

const KeyboardIcon = "M1.5 4h13v8.5h-13zm3 3h.1m2.2 0h.1m2.3 0h.1m2.2 0h.1M5 10h6";

const Keys: Workbench.IDockPanel = {
  id: "keys",
  label: "Keyboard shortcuts",
  icon: KeyboardIcon,
  minWidth: 280,
  minHeight: 120,
  content: () => Workbench.KeymapEditor().WithStyle({ padding: 8 }),
};

/** The root of an editor. `children` come under the dock, as a status bar or a dialog does. */
export function Shell(options: IShellOptions, ...children: Child[]): IComponent {
  const { id, history, dock } = options;
  const WindowMenu = (): Layout.MenuEntry[] => [...(dock.Value?.WindowMenu ?? []), "separator", Workbench.OpenPalette];
  // A drag or a spell of typing is one undo step, in whichever window.
  const gestures = Editor.Undoable(history, { global: true });

  const header = Common.Element(
    "header",
    { class: HeaderLook },
    Layout.MenuBar([...options.menus, { label: "Window", items: WindowMenu }]),
    options.toolbar,
  );
  const panels = Workbench.Dock([...options.panels, Keys], {
    initialLayout: {
      ...options.initialLayout,
      floating: [{ tabs: ["keys"], x: 260, y: 60, width: 560, height: 440 }],
      closed: ["keys"],
    },
    storageKey: `${id}/layout`,
    handle: dock,
    renderPopOut: (content) => content.Manipulate(gestures),
  });

  const Body = (): IComponent => {
    Commands.ProvideKeymap(Editor.RememberStored<Commands.Keymap>(`${id}/keys`, {}));
    const recent = Editor.RememberStored<readonly string[]>(`${id}/recent`, []);
    return Layout.Col(header, Common.Element("main", panels), ...children, Workbench.CommandPalette({ recent }))
      .WithClasses(Surface(), App)
      .Manipulate(
        Commands.Scope(options.commands, { global: true }),
        gestures,
        GuardUnload(() => history.IsDirty),
      );
  };
  return WithState(Body, { name: "Shell" });
}

const App = Sheet({
  height: "100%",
  "& > main": { flex: 1, display: "flex", minHeight: 0 },
});
