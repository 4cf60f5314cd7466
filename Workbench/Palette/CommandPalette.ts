import { CommandsAt, DefineCommand, FocusedShare, Scope, TargetOf, type ICommand } from "../../Commands";
import { Element, SearchIcon } from "../../Common";
import { UseBindable, type IOpenOptions } from "../../Layout";
import { Link, Portal } from "../../Portals";
import { AfterUpdate, Remember, WithState, type Child, type IComponent, type IValueSource } from "../../Runtime";
import { Ancestry, Apart, DefineManipulator, UseTranslate } from "../../Utils";
import { PaletteDialog } from "./PaletteDialog";

export interface ICommandPaletteOptions extends IOpenOptions {
  /** Holds the ids of the commands that were last chosen, latest first. Without it the palette holds them. */
  recent?: IValueSource<readonly string[]>;
  /** By default "Type a command". */
  placeholder?: string;
  /** Whether it puts `OpenPalette` in force, with its keys. By default true. */
  shortcuts?: boolean;
}

/** How many commands count as recent. */
const RecentCount = 8;

/** The palettes that are mounted: the element of each, and the way to open it. */
const palettes = /*#__PURE__*/ new Map<Element, () => unknown>();

/** The command `palette.open`, for menus and buttons. It opens the `CommandPalette` that is nearest to the focus. */
export const OpenPalette: ICommand = /*#__PURE__*/ DefineCommand({
  id: "palette.open",
  label: () => UseTranslate()("Show all commands"),
  shortcut: ["Mod+Shift+P", "F1"],
  icon: SearchIcon,
  palette: false,
  run(target) {
    const all = [...palettes.keys()];
    if (!all.length) throw new Error("OpenPalette has no palette to open. Put a CommandPalette() in the app.");
    const inside = Ancestry(target).map((outer) => all.find((element) => Ancestry(element).includes(outer)));
    return palettes.get(inside.find(Boolean) ?? all[0]!)!();
  },
});

/** One showing of the palette. */
interface ISession {
  readonly commands: readonly ICommand[];
  /** Leads to the other window, if that had the focus. */
  readonly link: Link | undefined;
  /** Gives the focus back, and runs the command of an id there. */
  Finish(id?: string): void;
}

/**
 * A search of the commands that are in force where the focus is, which Mod+Shift+P or F1 opens. It takes no room while
 * it is closed. Modifiers reach its `dialog`.
 */
export function CommandPalette(options: ICommandPaletteOptions = {}): IComponent {
  const Body = (): Child => {
    const [isOpen, SetOpen] = UseBindable(options.open, !!options.initiallyOpen, options.onOpenChanged);
    const [stored, SetRecent] = UseBindable(options.recent, []);
    const recent = Array.isArray(stored) ? (stored as readonly string[]) : [];
    const session = Remember<ISession | undefined>(undefined);
    const shown = isOpen ? session.Value : undefined;

    const Close = (command?: ICommand): unknown => {
      if (command) SetRecent([...new Set([command.Id, ...recent])].slice(0, RecentCount));
      // Until the dialog has gone, nothing outside it can take the focus.
      AfterUpdate(() => shown!.Finish(command?.Id));
      return SetOpen(false);
    };
    // Behind the dialog the keys are dead, and the browser would answer F1 with its help.
    const keys = options.shortcuts !== false && Scope([OpenPalette], { global: true });
    const dialog = shown && PaletteDialog(shown.commands, { recent, placeholder: options.placeholder, close: Close });
    const base = Element("span", { hidden: true }).Manipulate(
      Sessions(isOpen, () => SetOpen(true), session),
      keys,
    );
    const content = dialog?.Manipulate(keys);
    return [Apart(base), shown?.link ? Portal(content, shown.link) : content];
  };
  return WithState(Body, { name: "CommandPalette" });
}

/** Begins a session whenever the palette opens, before its dialog takes the focus and shuts out every scope. */
const Sessions = /*#__PURE__*/ DefineManipulator<
  [isOpen: boolean, open: () => unknown, session: IValueSource<ISession | undefined>]
>((element, latest, scope) => {
  const Begin = (): void => {
    const share = FocusedShare(element);
    const near = share ?? element;
    const target = TargetOf(near);
    const InForce = (): ICommand[] => CommandsAt(target?.isConnected ? target : near);
    const Finish = (id?: string): void => {
      target?.focus({ preventScroll: true });
      // A body may have defined it anew meanwhile, or have gone.
      if (id)
        scope.Run(() =>
          InForce()
            .find(({ Id }) => Id === id)
            ?.RunFrom(near),
        );
    };
    latest()[2].Value = { commands: InForce(), link: share && new Link(share), Finish };
  };
  let wasOpen = false;
  const Update = (): void => {
    const [isOpen, , session] = latest();
    if (isOpen === wasOpen) return;
    wasOpen = isOpen;
    session.Value = undefined;
    // By then the scopes of this update are there, and a menu that opened it has given the focus back.
    if (isOpen) AfterUpdate(() => wasOpen && scope.Run(Begin));
  };
  palettes.set(element, () => latest()[1]());
  Update();
  return { Update, Dispose: () => palettes.delete(element) };
});
