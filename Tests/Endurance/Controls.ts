// Every control, with one text in each place where it takes any.
import {
  Commands,
  Common,
  Editor,
  Fields,
  Layout,
  MutableDictionary,
  MutableList,
  MutableValue,
  Tables,
  Utils,
  WithState,
  Workbench,
} from "lithium-ts";
import type { Child } from "lithium-ts/Runtime";

const Nothing = (): void => {};
const Pixel = "data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==";

/** The controls by their exported names. All calls of one share a model, which outlives them. */
export function Controls(text: string): Record<string, () => Child> {
  const label = text;
  const words = new MutableValue(text);
  const number = new MutableValue(1);
  const range = new MutableValue({ min: 0, max: 1 });
  const vector = new MutableValue({ x: 0, y: 1, z: 2, w: 3, width: 4, height: 5 });
  const color = new MutableValue("#ff8800");
  const gradient = new MutableValue<Fields.IGradient>({ colors: [{ at: 0, color: "#ff8800" }] });
  const curves = new MutableValue({ [text]: { keys: [0, 1].map((time) => ({ time, value: time })) } });
  const easing = new MutableValue([0, 0, 1, 1]);
  const flag = new MutableValue(true);
  const file = new MutableValue<File | null>(new File([], text));
  const list = new MutableList([text, "other"]);
  const chosen = new MutableValue([text]);
  const tab = new MutableValue(text);
  const size = new MutableValue(100);
  const folds = new MutableDictionary([[text, true]]);
  const history = new Editor.History();
  const places = new MutableValue<Workbench.DockLayout>({
    row: [{ tabs: [text] }, { tabs: ["other"] }],
    floating: [{ tabs: ["third"], x: 9, y: 9, width: 200, height: 120 }],
  });
  const plain = { power: 1 };
  const object = { [text]: text, words, list, folds, plain, choice: text, map: new Map([[text, text]]), Nothing };
  const schema = { words: { label, hint: text }, choice: { choices: [text, "other"] } } as Editor.Schema<object>;
  const rows = new MutableList([text, "other"].map((id) => ({ id, words, number, flag })));
  const columns: Tables.Column<{ id: string; words: typeof words; number: typeof number; flag: typeof flag }>[] = [
    { key: "words", label, hint: text },
    { key: "number", unit: text },
    { key: "flag" },
    { id: "id", valueOf: ({ id }) => id },
  ];
  const numbers = { label, unit: text, min: 0, max: 9 };
  const choices = { label, choices: [text, "other"] };
  const items = [{ label, shortcut: "Mod+K", checked: flag }, "separator" as const, { label, items: [{ label }] }];
  const command = Commands.DefineCommand({
    id: text || "empty",
    label,
    category: text,
    shortcut: "Mod+K Mod+S",
    run: Nothing,
  });
  const keymap = new MutableValue<Commands.Keymap>({ [text]: ["Mod+W"] });
  const WithKeymap = (child: Child) =>
    WithState(() => {
      Commands.ProvideKeymap(keymap);
      return Layout.Box(child).Manipulate(Commands.Scope([command], { global: true }));
    });
  const dragType = Utils.CreateDragType<string>(text, { previewOf: String });
  const drags = { dragType, dropType: dragType, onDrop: Nothing };
  const Button = () => Common.Button(Nothing, text);
  const ChildrenOf = (item: string) => (item === text ? ["child"] : undefined);
  const OwnField = Fields.DefineField<string>("OwnField", (field) => {
    const entry = Fields.CreateEntry(field, { format: () => field.Value, accept: (typed) => field.Set(typed) });
    return () => field.Row(entry.Render());
  });
  class Window extends Editor.ComposableWindow {
    readonly WindowName = text;
    protected Layout = () => words.Value;
  }
  const Shows = Utils.DefineManipulator<[Editor.ComposableWindow]>((container, latest) => {
    const shown = latest()[0].Show({ container });
    return () => shown.Close();
  });
  const ShowsPanel = Utils.DefineManipulator((container) => {
    const panel = Editor.ShowPanel(text, Editor.PropertyField({ words }, "words", { label }), { container });
    return () => panel.Close();
  });
  const [window, debuggerWindow] = [new Window(), new Editor.DebuggerWindow()];

  return {
    "Common.Button": () => Common.Button(Nothing, text, { label }),
    "Common.Canvas": () => Common.Canvas((context) => context.fillText(words.Value, 0, 9), { label }),
    "Common.Element": () => Common.Element("textarea", { title: text, value: text, onInput: Nothing }),
    "Common.Heading": () => Common.Heading(text),
    "Common.HelpBox": () => Common.HelpBox(text),
    "Common.Icon": () => Common.Icon(Common.AddIcon, { label }),
    "Common.Image": () => Common.Image(Pixel, text),
    "Common.Link": () => Common.Link(`#${text}`, text, { download: text }),
    "Common.ProgressBar": () => Common.ProgressBar(number, { label, format: () => text }),
    "Common.Separator": () => [Common.Separator(), text],
    "Common.Text": () => Common.Text(text),
    "Common.UnsafeHtml": () => [Common.UnsafeHtml("<b>Markup</b>"), text],
    "Layout.Box": () => Layout.Box(text),
    "Layout.Col": () => Layout.Col(text),
    "Layout.CommandButton": () => Layout.CommandButton(command),
    "Layout.ContextMenu": () => Layout.ContextMenu(Button(), items, { label }),
    "Layout.Dialog": () => Layout.Dialog(text, text, { open: flag, actions: Button }),
    "Layout.Flex": () => Layout.Flex(text),
    "Layout.Foldout": () => Layout.Foldout(text, text, { open: flag, actions: Button() }),
    "Layout.Grid": () => Layout.Grid(text),
    "Layout.GridView": () => Layout.GridView(list, String, String, { label, selection: chosen, ...drags }),
    "Layout.ListView": () => Layout.ListView(list, String, String, { label, selection: chosen, reorderable: true }),
    "Layout.Menu": () => Layout.Menu(Button(), items, { label }),
    "Layout.MenuBar": () => Layout.MenuBar([{ label, items: [command, ...items] }], { label }),
    "Layout.MenuButton": () => Layout.MenuButton(text, items, { label }),
    "Layout.Popup": () => Layout.Popup(Button(), Button, { label }),
    "Layout.Row": () => Layout.Row(text),
    "Layout.Scroll": () => Layout.Scroll(text, { label }),
    "Layout.Section": () => Layout.Section(text, text),
    "Layout.ShortcutLabel": () => [Layout.ShortcutLabel("Mod+K"), text],
    "Layout.Spacer": () => [Layout.Spacer(), text],
    "Layout.SplitArea": () => Layout.SplitArea(text, text, { label, size }),
    "Layout.Tabs": () => Layout.Tabs([{ id: text, label, content: text }], { label, selected: tab }),
    "Layout.TabList": () =>
      Layout.TabList([{ id: text, label, closable: true }], text, {
        label,
        paneIdOf: () => "pane",
        onSelectedChanged: Nothing,
        onMove: Nothing,
      }),
    "Layout.TabPane": () => Layout.TabPane(true, text, "pane"),
    "Layout.Divider": () => Layout.Divider(size.Value, { label, onSizeChanged: Nothing }),
    "Layout.WindowFrame": () => Layout.WindowFrame(text, text, { onPlace: Nothing, onClose: Nothing }),
    "Layout.Toolbar": () => Layout.Toolbar(Button(), { label }),
    "Layout.Tooltip": () => Layout.Tooltip(Button(), text, { delay: 0 }),
    "Layout.TreeView": () => Layout.TreeView(list, String, ChildrenOf, String, { label, open: folds }),
    "Fields.AngleField": () => Fields.AngleField(number, { label }),
    "Fields.ColorField": () => Fields.ColorField(color, { label }),
    "Fields.CurveEditor": () => Fields.CurveEditor(curves, numbers),
    "Fields.CurveField": () => Fields.CurveField(curves, numbers),
    "Fields.CustomField": () => Fields.CustomField(text, text),
    "Fields.DefineField": () => OwnField(words, { label }),
    "Fields.Dropdown": () => Fields.Dropdown(words, { ...choices, placeholder: text }),
    "Fields.EasingField": () => Fields.EasingField(easing, { label }),
    "Fields.FileField": () => Fields.FileField(file, { label, placeholder: text }),
    "Fields.FlagsField": () => Fields.FlagsField(number, { label, choices: { [text]: 1, other: 2 } }),
    "Fields.FloatField": () => Fields.FloatField(Fields.Bind(plain, "power"), numbers),
    "Fields.GradientEditor": () => Fields.GradientEditor(gradient, { label, presets: { [text]: gradient.Value } }),
    "Fields.GradientField": () => Fields.GradientField(gradient, { label }),
    "Fields.ImageField": () => Fields.ImageField(file, { label, placeholder: text }),
    "Fields.IntField": () => Fields.IntField(number, { label, format: () => text }),
    "Fields.IntSlider": () => Fields.IntSlider(number, numbers),
    "Fields.MinMaxSlider": () => Fields.MinMaxSlider(range, numbers),
    "Fields.Monitor": () => Fields.Monitor(() => number.Value, { ...numbers, graph: true }),
    "Fields.MultiSelect": () => Fields.MultiSelect(chosen, { ...choices, placeholder: text }),
    "Fields.ObjectField": () => Fields.ObjectField<string>(words, { ...choices, dragType, required: true }),
    "Fields.RadioGroup": () => Fields.RadioGroup(words, choices),
    "Fields.RectField": () => Fields.RectField(vector, numbers),
    "Fields.SearchField": () => Fields.SearchField(words, { label, placeholder: text, suggestions: () => [text] }),
    "Fields.Slider": () => Fields.Slider(number, numbers),
    "Fields.TextField": () => Fields.TextField(words, { label, placeholder: text, validate: () => text }),
    "Fields.Toggle": () => Fields.Toggle(flag, { label }),
    "Fields.Vector2Field": () => Fields.Vector2Field(vector, numbers),
    "Fields.Vector3Field": () => Fields.Vector3Field(vector, numbers),
    "Fields.Vector4Field": () => Fields.Vector4Field(vector, numbers),
    "Editor.ComposableWindow": () => Layout.Box(text).Manipulate(Shows(window)),
    "Editor.Debugger": () => [Editor.Debugger(), text],
    "Editor.DebuggerWindow": () => Layout.Box(text).Manipulate(Shows(debuggerWindow)),
    "Editor.Inspector": () => Editor.Inspector<object>(object, { label, schema, history, live: true }),
    "Editor.MultiInspector": () => Editor.MultiInspector([{ words }, { words: tab }], { label }),
    "Editor.PropertyField": () => Editor.PropertyField({ words }, "words", { label, hint: text, history }),
    "Editor.ShowPanel": () => Layout.Box(text).Manipulate(ShowsPanel()),
    "Tables.Table": () => Tables.Table(rows, ({ id }) => id, columns, { label, history, rowNumbers: () => text }),
    "Tables.TreeTable": () =>
      Tables.TreeTable(
        rows,
        ({ id }) => id,
        () => undefined,
        columns,
        { label, reorderable: true },
      ),
    "Workbench.CommandPalette": () => WithKeymap([text, Workbench.CommandPalette({ open: flag, placeholder: text })]),
    "Workbench.Dock": () =>
      Workbench.Dock(
        [text, "other", "third"].map((id) => ({ id, label: id, content: id })),
        { layout: places },
      ),
    "Workbench.KeymapEditor": () => WithKeymap(Workbench.KeymapEditor()),
  };
}

/** The controls that `Open` makes show something more. */
export const WithOverlay =
  /Menu|Popup|Tooltip|ColorField|CurveField|EasingField|FlagsField|GradientField|MultiSelect|ObjectField|SearchField|Vector2Field/;

/** Opens the popup, menu or tooltip of the control in a container, as a user would. A tooltip takes a timer more. */
export function Open(name: string, container: Element): void {
  const target = container.querySelector<HTMLElement>("[aria-haspopup], [role=combobox], button")!;
  const init = { bubbles: true, cancelable: true };
  target.focus();
  if (name.endsWith("ContextMenu")) target.dispatchEvent(new MouseEvent("contextmenu", init));
  else if (name.endsWith("Tooltip")) target.dispatchEvent(new MouseEvent("pointerenter"));
  else if (name.endsWith("Field") && target.matches("input")) {
    target.dispatchEvent(new KeyboardEvent("keydown", { ...init, key: "ArrowDown" }));
  } else target.click();
}
