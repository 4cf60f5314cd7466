import * as Commands from "lithium-ts/Commands";
import * as Common from "lithium-ts/Common";
import * as Editor from "lithium-ts/Editor";
import * as Layout from "lithium-ts/Layout";
import { Derive, MutableValue } from "lithium-ts/Runtime";
import * as Workbench from "lithium-ts/Workbench";

const flag = new MutableValue(false);
const base = { id: "a", label: "A", run: async () => {} };

// A command takes any icon, and gives one back.
declare const icon: Common.IconSource;
const command = Commands.DefineCommand({ ...base, icon, shortcut: ["F2", "Mod+K S"], enabled: () => flag.Value });
Common.Icon(command.Icon!);
// @ts-expect-error Whether it is enabled is asked each time.
Commands.DefineCommand({ ...base, enabled: flag.Value });
// @ts-expect-error A mutable value is always truthy.
Commands.DefineCommand({ ...base, checked: () => flag });

Commands.Scope([command, flag.Value && command, ...Editor.HistoryCommands(new Editor.History())]);
// @ts-expect-error A definition is no command.
Commands.Scope([base]);

Layout.MenuBar([{ label: "File", items: [command, "separator", { command, label: "B" }, { label: "C" }] }, false]);
Layout.Tooltip(Common.Button(command.Run, "A"), command);

// State needs no more than its plain type.
Commands.ProvideKeymap(Editor.RememberStored("keys", {}));
Commands.ProvideKeymap(new MutableValue({ a: ["F2"] }));
Workbench.CommandPalette({ recent: Editor.RememberStored<string[]>("recent", []) });
// @ts-expect-error The keymap editor must be able to write it.
Commands.ProvideKeymap(Derive(() => ({})));
