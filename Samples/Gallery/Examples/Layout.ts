import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Cache, MutableList, Remember, RememberList, UseId } from "lithium-ts/Runtime";
import { Theme } from "lithium-ts/Styling";

/** Children side by side, with no gap. */
export function Row() {
  return Layout.Row(Common.Icon(Common.CubeIcon), Common.Text("Crate")).WithStyle({
    alignItems: "center",
    gap: 6,
  });
}

/** Children one under the other, with no gap. */
export function Col() {
  return Layout.Col(Common.Text("Above"), Common.Text("Below"));
}

/** A plain div, to style. */
export function Box() {
  return Layout.Box("In a box").WithStyle({
    padding: 12,
    borderRadius: Theme.Radius,
    background: Theme.Header,
  });
}

/** A row or column with the theme's gap, that aligns and wraps. */
export function Flex() {
  const tags = ["Static", "Solid", "Casts shadows", "Pickable", "Networked"];
  return Layout.Flex(
    tags.map((tag) => Common.Button(() => {}, tag)),
    { wrap: true },
  );
}

/** Equal columns: so many, or as many as fit. */
export function Grid() {
  const cells = [1, 2, 3, 4, 5, 6].map((n) => Common.Button(() => {}, `Slot ${n}`));
  return Layout.Grid(cells, { minColumnWidth: 80 });
}

/** So much space, or all that is left. */
export function Spacer() {
  return Layout.Flex(["Start", Layout.Spacer(24), "Near", Layout.Spacer(), "End"]);
}

/** Scrolls, and keeps its position when it is moved. */
export function Scroll() {
  const lines = Array.from({ length: 30 }, (_, i) => Layout.Box(`Line ${i + 1}`));
  return Layout.Scroll(lines, { label: "Log" }).WithStyle({ height: 96 });
}

/** A bar of controls. Its buttons are one stop for Tab, and the arrow keys move among them. */
export function Toolbar() {
  const tool = Remember("Select");
  const Tool = (label: string, icon: string) =>
    Common.Button(() => (tool.Value = label), Common.Icon(icon), {
      label,
      pressed: tool.Value === label,
    });
  return Layout.Toolbar(
    [
      Tool("Select", Common.PointerIcon),
      Tool("Move", Common.MoveIcon),
      Common.Separator({ direction: "vertical" }),
      Common.Button(() => {}, [Common.Icon(Common.PlayIcon), "Play"]),
    ],
    { label: "Tools" },
  );
}

/** Shows or hides content, which keeps its state. */
export function Foldout() {
  const bias = Remember(0.02);
  const reset = Common.Button(() => (bias.Value = 0.02), Common.Icon(Common.RefreshIcon), {
    label: "Reset",
  });
  const content = [
    Fields.Toggle(Remember(true), { label: "Soft" }),
    Layout.Foldout("Advanced", Fields.FloatField(bias, { label: "Bias" })),
  ];
  return Layout.Foldout("Shadows", content, { initiallyOpen: true, actions: reset });
}

/** A foldout that starts open: a heading over some rows. */
export function Section() {
  return Layout.Section(
    "Material",
    Fields.ColorField(Remember("#ff8800"), { label: "Colour" }),
    Fields.Slider(Remember(0.4), { label: "Roughness", min: 0, max: 1 }),
  );
}

/** One of several pages. Each is made when first shown. */
export function Tabs() {
  const Scene = () => Fields.Toggle(Remember(true), { label: "Fog" });
  const Audio = () => Fields.Toggle(Remember(false), { label: "Muted" });
  return Layout.Tabs(
    [
      { id: "scene", label: "Scene", content: Scene },
      { id: "audio", label: "Audio", content: Audio },
      { id: "network", label: "Network", content: "Offline", disabled: true },
    ],
    { label: "Settings" },
  );
}

/** The row of tabs alone. These can be closed, and reordered by a drag or by Alt and an arrow. */
export function TabList() {
  const files = RememberList(["a.glsl", "b.glsl", "c.glsl"]);
  const selected = Remember("a.glsl");
  const prefix = UseId();
  const tabs = files.Select((id) => ({ id, label: id, closable: id !== selected.Value }));
  return [
    Layout.TabList(tabs, selected.Value, {
      label: "Files",
      paneIdOf: (id) => prefix + id,
      onSelectedChanged: (id) => (selected.Value = id),
      onClose: (id) => files.Remove(id),
      onMove: (id, index) => files.Move(files.IndexOf(id), index),
    }),
    Layout.TabPane(true, `This is ${selected.Value}.`, prefix + selected.Value),
  ];
}

/** The content of one tab, which may stand anywhere: here, above its row. */
export function TabPane() {
  const selected = Remember("Sheet1");
  const prefix = UseId();
  const tabs = ["Sheet1", "Sheet2"].map((id) => ({ id, label: id }));
  return [
    tabs.map(({ id }) => Layout.TabPane(selected.Is(id), `Cells of ${id}`, prefix + id).Id(id)),
    Layout.TabList(tabs, selected.Value, {
      paneIdOf: (id) => prefix + id,
      onSelectedChanged: (id) => (selected.Value = id),
    }),
  ];
}

/** The divider alone, for a layout of your own. */
export function Divider() {
  const width = Remember(80);
  return Layout.Row(
    Layout.Box(`${width.Value} px`).WithStyle({ width: width.Value }),
    Layout.Divider(width.Value, { min: 48, max: 180, onSizeChanged: (to) => (width.Value = to) }),
  ).WithStyle({ height: 48 });
}

/** The title bar and edges of a window, here kept inside a box. */
export function WindowFrame() {
  const box = Remember({ left: 16, top: 16, width: 150, height: 80 });
  const dragged = Remember<Layout.IFramePlace | undefined>(undefined);
  const At = (place?: Layout.IFramePlace) => {
    const {
      Left: left,
      Top: top,
      Width = box.Value.width,
      Height = box.Value.height,
    } = place ?? {};
    return place ? { left: left!, top: top!, width: Width, height: Height } : box.Value;
  };
  const frame = Layout.WindowFrame("Minimap", "Drag the title.", {
    minWidth: 120,
    minHeight: 64,
    onPreview: (place) => (dragged.Value = place),
    onPlace: (place) => (box.Value = At(place)),
  });
  return Layout.Box(frame.WithStyle({ position: "absolute", ...At(dragged.Value) })).WithStyle({
    position: "relative",
    height: 140,
    overflow: "clip",
  });
}

/** Two areas, and a divider for the pointer or the arrow keys. */
export function SplitArea() {
  const Area = (name: string) => Layout.Box(name).WithStyle({ padding: 8 });
  const stage = Layout.SplitArea(Area("Scene"), Area("Console"), {
    direction: "vertical",
    initialSize: 48,
  });
  return Layout.SplitArea(stage, Area("Files"), { side: "start", initialSize: 80 }).WithStyle({
    height: 140,
  });
}

/** 100,000 rows, of which only those near the view are in the DOM. Drag them, or press Alt and an arrow. */
export function ListView() {
  const frames = RememberList(() => Array(100_000).keys());
  return Layout.ListView(
    frames,
    (n) => n,
    (n) => `Frame ${n + 1}`,
    { label: "Frames", selectionMode: "multiple", reorderable: true },
  ).WithStyle({ height: 144 });
}

/** A ListView of tiles: 100,000 of them, walked by all four arrows. */
export function GridView() {
  const swatches = RememberList(() => Array(100_000).keys());
  const Tile = (n: number) => [
    Layout.Box().WithStyle({ borderRadius: 3, background: `oklch(.7 .12 ${n * 23})` }),
    Common.Text(`Swatch ${n + 1}`),
  ];
  return Layout.GridView(swatches, (n) => n, Tile, {
    label: "Swatches",
    tileWidth: 84,
    tileHeight: 72,
    selectionMode: "multiple",
    reorderable: true,
  }).WithStyle({ height: 180 });
}

/** A virtual tree, with selection, type-ahead and reparenting. */
export function TreeView() {
  type Item = { name: string; children: MutableList<Item> };
  const Item = (name: string, ...children: Item[]): Item => ({
    name,
    children: new MutableList(children),
  });
  const scene = Cache(() =>
    Item("Scene", Item("Ship", Item("Hull"), Item("Mast", Item("Sail"))), Item("Sea")),
  );
  return Layout.TreeView(
    scene.children,
    (item) => item.name,
    (item) => item.children,
    (item) => item.name,
    { label: "Hierarchy", initiallyOpen: true, reorderable: true },
  );
}

/** Content beside an anchor. No ancestor clips it, and it flips at the window's edge. */
export function Popup() {
  const step = Remember(0.5);
  return Layout.Popup(
    Common.Button(() => {}, "Snapping"),
    (close) =>
      Layout.Flex([Fields.FloatField(step, { label: "Step" }), Common.Button(close, "Done")], {
        direction: "vertical",
      }).WithStyle({ width: 200 }),
  );
}

/** Commands on any anchor. */
export function Menu() {
  const last = Remember("Nothing chosen");
  const more = Common.Button(() => {}, Common.Icon(Common.MoreIcon), { label: "More" });
  const items = ["Rename", "Duplicate"].map((label) => ({
    label,
    onSelect: () => (last.Value = label),
  }));
  return Layout.Flex([Layout.Menu(more, items), last.Value]);
}

/** A button with a menu: submenus, checks and shortcuts. Those of one toolbar are a menu bar. */
export function MenuButton() {
  const saves = Remember(0);
  const file = Layout.MenuButton("File", [
    { label: "Save", icon: Common.SaveIcon, shortcut: "Mod+S", onSelect: () => saves.Value++ },
    { label: "Export", items: [{ label: "PNG" }, { label: "SVG" }] },
    "separator",
    { label: "Revert", disabled: true },
  ]);
  const view = Layout.MenuButton("View", [{ label: "Grid", checked: Remember(true) }]);
  return Layout.Toolbar([file, view, Layout.Spacer(), `Saves: ${saves.Value}`], { label: "Menus" });
}

/** Opens at a right click, the Menu key or Shift+F10. */
export function ContextMenu() {
  const count = Remember(1);
  const target = Common.Button(() => {}, `Right-click: ${count.Value}`);
  return Layout.ContextMenu(target, [
    { label: "Add", icon: Common.AddIcon, onSelect: () => count.Value++ },
    {
      label: "Clear",
      icon: Common.TrashIcon,
      variant: "danger",
      onSelect: () => (count.Value = 0),
    },
  ]);
}

/** A hint, for the pointer and for the keyboard's focus. */
export function Tooltip() {
  return Layout.Tooltip(
    Common.Button(() => {}, "Bake"),
    "Computes the light of static objects.",
  );
}

/** A modal window. The focus goes back when it closes. */
export function Dialog() {
  const open = Remember(false);
  return Layout.Col(
    Common.Button(() => (open.Value = true), "Delete…"),
    Layout.Dialog("Delete 3 objects?", "Their children go with them.", {
      open,
      role: "alertdialog",
      actions: (close) => [
        Common.Button(close, "Cancel"),
        Common.Button(close, "Delete", { variant: "danger" }),
      ],
    }),
  ).WithStyle({ gap: 4 });
}
