import * as Commands from "lithium-ts/Commands";
import * as Common from "lithium-ts/Common";
import * as Editor from "lithium-ts/Editor";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { OnInit, Remember, Use } from "lithium-ts/Runtime";
import * as Workbench from "lithium-ts/Workbench";

/** Runs a command, and shows its state. Its tooltip has the keys, which work while the focus is in the scope. */
export function CommandButton() {
  const isPlaying = Remember(false);
  const frame = Remember(0);
  const Play = Commands.DefineCommand({
    id: "player.play",
    label: "Play",
    icon: Common.PlayIcon,
    shortcut: "P",
    checked: () => isPlaying.Value,
    run: () => (isPlaying.Value = !isPlaying.Value),
  });
  const Step = Commands.DefineCommand({
    id: "player.step",
    label: "Step",
    icon: Common.StepIcon,
    shortcut: "N",
    repeat: true,
    enabled: () => !isPlaying.Value,
    run: () => frame.Value++,
  });
  return Layout.Toolbar([
    Layout.CommandButton(Play),
    Layout.CommandButton(Step, { iconOnly: true }),
    Common.Text(`Frame ${frame.Value}`),
  ]).Manipulate(Commands.Scope([Play, Step]));
}

/** F10 goes to the bar, and arrow keys move along it. Its items are commands, or plain items. */
export function MenuBar() {
  const size = Remember(4);
  const history = Use(() => new Editor.History());
  OnInit(() => history.Follow(size, { name: "Resize" }));
  const [Undo, Redo] = Editor.HistoryCommands(history);
  const Double = Commands.DefineCommand({
    id: "brush.double",
    label: "Double the size",
    shortcut: "Mod+K D",
    run: () => (size.Value *= 2),
  });
  return Layout.Col(
    Layout.MenuBar([
      { label: "Edit", items: [Undo, Redo] },
      { label: "Brush", items: [Double, { label: "Reset", onSelect: () => (size.Value = 4) }] },
    ]),
    Fields.IntField(size, { label: "Size" }),
  )
    .WithStyle({ gap: 4 })
    .Manipulate(Commands.Scope([Undo, Redo, Double]), Editor.Undoable(history));
}

/** A shortcut or a chord, as this system writes it. */
export function ShortcutLabel() {
  return Layout.Col(Layout.ShortcutLabel("Mod+Shift+S"), Layout.ShortcutLabel("Mod+K ArrowUp"));
}

/** Searches the commands that are in force where the focus was. Try the initials of one. */
export function CommandPalette() {
  const chosen = Remember("nothing");
  const commands = ["Cube", "Point Light", "Spot Light", "Orthographic Camera"].map((label, i) =>
    Commands.DefineCommand({
      id: `add.${i}`,
      category: "Add",
      label,
      shortcut: `Alt+${i + 1}`,
      run: () => (chosen.Value = label),
    }),
  );
  return Layout.Col(
    Layout.CommandButton(Workbench.OpenPalette),
    Common.Text(`Added: ${chosen.Value}`),
    Workbench.CommandPalette(),
  )
    .WithStyle({ gap: 4 })
    .Manipulate(Commands.Scope(commands));
}

/** Records keys and chords, and shows conflicts and the keys that the browser keeps. */
export function KeymapEditor() {
  Commands.ProvideKeymap(Remember<Commands.Keymap>({ "tool.Scale": ["E"] }));
  const commands = Object.entries({ Move: "W", Rotate: "E", Scale: "R", Close: "Mod+W" }).map(
    ([label, shortcut]) =>
      Commands.DefineCommand({ id: `tool.${label}`, label, shortcut, run() {} }),
  );
  return Workbench.KeymapEditor({ commands }).WithStyle({ height: 240, padding: 0 });
}
