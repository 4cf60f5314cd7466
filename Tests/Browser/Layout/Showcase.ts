/** Runs in the page: mounts every container and common control, as an editor would use them. */
export function MountShowcase(scheme: "light" | "dark", suffix = ""): void {
  const { Common, Layout, Styling, Mount, MutableValue } = Lithium;
  const { Button, Icon, Text } = Common;
  const Nothing = (): void => {};
  const isAsking = new MutableValue(false);
  const Tool = (icon: string, label: string, pressed?: boolean) => Button(Nothing, Icon(icon), { label, pressed });

  const toolbar = Layout.Toolbar(
    [
      Layout.MenuButton("File", [
        { label: `New scene${suffix}`, icon: Common.FileIcon, shortcut: "Mod+N" },
        { label: "Open recent", items: [{ label: `Harbour${suffix}` }, { label: "Forest" }] },
        { label: "Save", icon: Common.SaveIcon, shortcut: "Mod+S", disabled: true },
        "separator",
        { label: "Autosave", checked: new MutableValue(true) },
        { label: "Metres", checked: true, radio: true },
        { label: "Feet", checked: false, radio: true },
        "separator",
        { label: "Delete", icon: Common.TrashIcon, shortcut: "Delete", variant: "danger" },
      ]).Manipulate(Lithium.Utils.Attributes({ id: "menu" })),
      Layout.MenuButton("View", [{ label: "Grid", checked: false }], { arrow: true }),
      Common.Separator({ direction: "vertical" }),
      Tool(Common.PointerIcon, "Select", true),
      Tool(Common.MoveIcon, "Move", false),
      Layout.Tooltip(Tool(Common.UndoIcon, "Undo"), `Undo the last change${suffix}`).Manipulate(
        Lithium.Utils.Attributes({ id: "tooltip" }),
      ),
      Layout.Spacer(),
      Button(Nothing, [Icon(Common.PlayIcon), "Play"], { variant: "primary" }),
    ],
    { label: "Scene" },
  );

  const inspector = Layout.Flex(
    [
      Layout.Foldout(
        `Transform${suffix}`,
        [
          Common.ProgressBar(0.62, { label: `Baking${suffix}` }),
          Layout.Foldout("Advanced", Common.ProgressBar(null), { initiallyOpen: true }),
        ],
        { initiallyOpen: true, actions: Tool(Common.MoreIcon, "More") },
      ),
      Layout.Foldout("Material", "Unseen"),
      Layout.Grid([
        Layout.Popup(Button(Nothing, "Snapping"), [
          Common.Heading("Snap"),
          Button(Nothing, `To grid${suffix}`),
        ]).Manipulate(Lithium.Utils.Attributes({ id: "popup" })),
        Button(() => (isAsking.Value = true), "Delete", { variant: "danger" }).Manipulate(
          Lithium.Utils.Attributes({ id: "dialog" }),
        ),
        Button(Nothing, "Ghost", { variant: "ghost" }),
        Button(Nothing, "Disabled", { disabled: true }),
      ]),
      Common.Separator(),
      Common.HelpBox(["Lights are baked. ", Common.Link("#more", `Read more${suffix}`)]),
      Common.HelpBox("Saved.", { variant: "success" }),
      Common.HelpBox(`Two lamps overlap.${suffix}`, { variant: "warning" }),
      Common.HelpBox("The texture is missing.", { variant: "error" }),
    ],
    { direction: "vertical" },
  ).WithStyle({ padding: "2px 6px" });

  const icons = Object.entries(Common).flatMap(([label, path]) =>
    typeof path === "string" ? Icon(path, { label }) : [],
  );
  const scene = Layout.Flex(
    [
      Common.Heading(`Harbour${suffix}`, { level: 1 }),
      Layout.Flex(icons, { wrap: true, gap: 10 }),
      Common.Canvas(
        (context, { Width, Height, Color }) => {
          context.strokeStyle = Color(Styling.Theme.Accent);
          context.strokeRect(0.5, 0.5, Width - 1, Height - 1);
        },
        { label: "Preview" },
      ).WithStyle({ flex: 1 }),
    ],
    { direction: "vertical" },
  ).WithStyle({ padding: 8 });

  const tabs = Layout.Tabs(
    [
      { id: 1, label: `Inspector${suffix}`, content: inspector },
      { id: 2, label: [Icon(Common.LayersIcon), "Layers"], content: Text("None") },
      { id: 3, label: "Physics", content: null, disabled: true },
    ],
    { label: "Panels" },
  );
  const dialog = Layout.Dialog(`Delete 3 objects?${suffix}`, "Their children go with them. You can undo this.", {
    open: isAsking,
    role: "alertdialog",
    actions: (close) => [Button(close, "Cancel"), Button(close, "Delete", { variant: "danger" })],
  });
  const direction = innerWidth < 400 ? "vertical" : "horizontal";
  const split = Layout.SplitArea(scene, tabs, { direction, initialSize: innerWidth < 400 ? 400 : 280 });
  Mount(
    Common.Element("main", toolbar, split, dialog)
      .WithClasses(Styling.Surface(scheme))
      .WithStyle({ display: "flex", flexDirection: "column", height: "100%" }),
    document.body,
  );
}
