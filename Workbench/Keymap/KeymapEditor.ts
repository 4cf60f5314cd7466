import { UseKeymap, UseScopes, type ICommand, type IKeymapProblem, type Keymap } from "../../Commands";
import { Button, Element, HelpBox } from "../../Common";
import { SearchField } from "../../Fields";
import { ListView, type IListHandle } from "../../Layout";
import { OnChange, Remember, RememberRef, WithState, type Child, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { OnKey, ShortcutText, UseTranslate, type Translate } from "../../Utils";
import { Search, UseEntries, type IEntry, type IMatch } from "../Palette/Search";
import { IndexConflicts, type IUse } from "./Conflicts";
import { RemoveProblems, RemoveShortcut, SetShortcuts, type EditedKeymap } from "./Edits";
import { KeymapRow } from "./KeymapRow";
import { Recorder } from "./Recorder";
import { Lines } from "./Warnings";

export interface IKeymapEditorOptions {
  /** Commands to list beside those that are in a `Scope` now, such as those of a panel that is closed. */
  commands?: readonly ICommand[];
}

/**
 * Lists commands with their shortcuts, and lets the user record others, see conflicts, and reset. It edits the keymap
 * of the nearest `ProvideKeymap`. Give it a height: its list scrolls.
 */
export const KeymapEditor = (options: IKeymapEditorOptions = {}): IComponent =>
  WithState(() => Body(options), { name: "KeymapEditor" });

function Body(options: IKeymapEditorOptions): Child {
  const [keymap, Translate] = [UseKeymap() as EditedKeymap, UseTranslate()];
  const { Overrides: overrides, Problems: problems } = keymap;
  if (!overrides)
    throw new Error("KeymapEditor has no keymap to edit. Call Commands.ProvideKeymap in a body above it.");
  const handle = RememberRef<IListHandle<string> | null>(null);
  const query = Remember("");
  const recording = Remember<{ command: ICommand; replaced?: string } | undefined>(undefined);
  /** What "Reset all" took away, which can be had back until the next change. */
  const wiped = Remember<Keymap | undefined>(undefined);

  const scopes = UseScopes();
  const all = [...scopes.flatMap((scope) => scope.Commands), ...(options.commands ?? [])];
  const commands = [...new Map(all.map((command) => [command.Id, command])).values()];
  const conflictsOf = IndexConflicts(commands, scopes, keymap);
  const matches = Find(UseEntries(commands), query.Value, keymap, Translate);

  const Record = (command: ICommand, replaced?: string): unknown => (recording.Value = { command, replaced });
  const Save = (shortcut: string, displaced: readonly IUse[]): void => {
    const { command, replaced } = recording.Value!;
    for (const use of displaced) RemoveShortcut(keymap, use);
    const old = keymap.ShortcutsOf(command);
    SetShortcuts(
      keymap,
      command,
      old.includes(replaced!) ? old.map((each) => (each === replaced ? shortcut : each)) : [...old, shortcut],
    );
  };
  const isChanged = Object.keys(overrides).length > 0;
  OnChange(() => {
    if (isChanged) wiped.Value = undefined;
  }, isChanged);
  const canRestore = !isChanged && !!wiped.Value;
  const ResetOrRestore = (): void => {
    keymap.Overrides = canRestore ? wiped.Value! : {};
    wiped.Value = canRestore ? undefined : overrides;
  };

  const GoToList = (): unknown => matches[0] && handle.Value?.Focus(matches[0].entry.command.Id);
  const list = ListView(
    matches,
    ({ entry }) => entry.command.Id,
    (match) => KeymapRow(match, { keymap, conflictsOf, record: Record }),
    {
      label: Translate("Keyboard shortcuts"),
      selectionMode: "none",
      hasControls: true,
      handle,
      textOf: ({ entry }) => entry.title,
      empty: Translate("No command matches."),
    },
  );
  return Element(
    "div",
    { class: look },
    Element(
      "div",
      { class: barLook },
      SearchField(query, { placeholder: Translate("Search commands or keys") }).Manipulate(
        OnKey(["ArrowDown", "Enter"], GoToList),
      ),
      Button(ResetOrRestore, Translate(canRestore ? "Undo reset" : "Reset all"), {
        disabled: !isChanged && !canRestore,
      }),
    ),
    problems.length > 0 &&
      HelpBox(
        [
          Lines(problems.map((problem) => Describe(problem, Translate))).WithClasses(problemsLook),
          Button(() => RemoveProblems(keymap), Translate("Remove these entries")),
        ],
        { variant: "warning" },
      ),
    list.WithClasses(listLook),
    recording.Value &&
      Recorder(recording.Value.command, { conflictsOf, save: Save, close: () => (recording.Value = undefined) }),
  );
}

/** The commands that have the keys that are typed, and then those whose titles match. */
function Find(entries: readonly IEntry[], query: string, keymap: EditedKeymap, translate: Translate): IMatch[] {
  const Plain = (keys: string): string => keys.toLowerCase().replace(/[\s+](?!$)/g, "");
  const wanted = Plain(query.trim());
  // A letter or two would find every shortcut with a modifier.
  const Fits = (keys: string): boolean => (wanted.length > 2 ? Plain(keys).includes(wanted) : Plain(keys) === wanted);
  const HasKeys = ({ command }: IEntry): boolean =>
    keymap.ShortcutsOf(command).some((shortcut) => Fits(ShortcutText(shortcut, translate)));
  const byKeys = new Set(wanted ? entries.filter(HasKeys) : []);
  return [
    ...[...byKeys].map((entry) => ({ entry })),
    ...Search(entries, query).filter(({ entry }) => !byKeys.has(entry)),
  ];
}

function Describe({ Kind, Id: id = "", Shortcut: keys = "" }: IKeymapProblem, translate: Translate): string {
  const texts = {
    format: "The saved shortcuts cannot be read.",
    command: "A shortcut is saved for “{id}”, which is not available now.",
    shortcut: "“{keys}”, saved for “{id}”, is no shortcut.",
  };
  return translate(texts[Kind], { id, keys });
}

const look = BaseSheet({
  display: "flex",
  flex: "auto",
  flexDirection: "column",
  gap: 6,
  boxSizing: "border-box",
  minHeight: 0,
  padding: 6,
  color: Theme.Text,
  font: Theme.Font,
  "&[hidden]": { display: "none" },
});

const barLook = BaseSheet({ display: "flex", gap: 6, "&>:first-child": { flex: 1, minWidth: 0 } });

const problemsLook = BaseSheet({ maxHeight: "25vh", marginBottom: Theme.Gap, overflow: "auto" });

const listLook = BaseSheet({ flex: "auto" });
