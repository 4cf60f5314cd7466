const File = (path) => new URL(path, import.meta.url);

/**
 * What each app may cost. `gzipped` is in bytes. `uses` lists the folders and modules of the library that may add
 * bytes to the bundle; `never` lists exceptions inside those folders. Any other module fails the check.
 */
export const budgets = [
  {
    name: "counter",
    entry: File("Counter.ts"),
    gzipped: 11300,
    uses: ["Runtime", "Common/Element", "Common/ElementContent"],
    never: ["MutableList", "MutableDictionary", "Derive", "Hydration", "Stencil"],
  },
  {
    name: "table",
    entry: File("../Table/Apps/Lithium.ts"),
    gzipped: 14800,
    uses: ["Runtime", "Common/Element", "Common/ElementContent", "Utils/ForEach", "Utils/ListEdits"],
    never: ["MutableDictionary", "Derive", "Hydration"],
  },
  {
    name: "EvaluateGradient",
    entry: File("../Gradients/Apps/Lithium.ts"),
    gzipped: 3000,
    uses: ["Gradients/Evaluate", "Fields/Colors", "Fields/Numbers", "Base/Properties", "Base/Development"],
    never: ["ColorField", "Picker", "Boxes", "Look", "NumberBox"],
  },
  {
    name: "panel",
    entry: File("Panel.ts"),
    gzipped: 41600,
    uses: ["Runtime", "Styling", "Utils", "Common", "Layout", "Fields"],
    // prettier-ignore
    never: [
      "Hydrate", "Lists", "Menus", "Dialog", "Tooltip", "SplitArea", "Toolbar", "Grid", "HelpBox", "ProgressBar",
      "RadioGroup", "MultiSelect", "SearchField", "FileField", "MinMaxSlider", "RectField", "Vector2Field",
      "Gradients", "FlagsField", "Checklist", "AngleField", "Dial", "ImageField", "FilePicker",
      "Curves", "Easings",
    ],
  },
  {
    name: "tabs and menus",
    entry: File("TabsAndMenus.ts"),
    gzipped: 29500,
    uses: ["Runtime", "Styling", "Utils", "Common", "Commands", "Layout"],
    never: ["Lists", "Divider", "Layout/Frames", "Dialog", "Chord", "InForce"],
  },
  {
    name: "tabs, menus and a dock",
    entry: File("Dock.ts"),
    gzipped: 55500,
    uses: [
      "Runtime",
      "Styling",
      "Utils",
      "Portals",
      "Common",
      "Commands",
      "Layout",
      "Editor/Stored",
      "Objects/Keys",
      "Workbench/Dock",
    ],
    never: ["Lists", "Dialog", "Tooltip", "MutableList", "Conform"],
    allows: ["console.warn"],
  },
  { name: "EvaluateCurve", entry: File("Curve.ts"), gzipped: 1500, uses: ["Curves/Evaluate"] },
  {
    name: "Table",
    entry: File("Lamps.ts"),
    gzipped: 84000,
    uses: ["Runtime", "Styling", "Utils", "Common", "Commands", "Layout", "Fields", "Editor", "Tables"],
    // prettier-ignore
    never: [
      "Hydrate", "Debugger", "Presets", "Panel", "Watcher", "Timeline", "Container", "Property", "RowTree", "TreeOrder",
      "Haul", "Menus", "Dialog", "Curves", "Gradients",
    ],
  },
  {
    name: "ShowPanel",
    entry: File("Tuning.ts"),
    gzipped: 94500,
    uses: ["Runtime", "Styling", "Utils", "Common", "Layout", "Fields", "Editor", "Commands/Target", "Commands/Keymap"],
    // prettier-ignore
    never: [
      "Hydrate", "Debugger", "ListView", "TreeView", "Dialog", "Tooltip", "SplitArea", "Tabs", "Toolbar", "Grid",
      "RadioGroup", "MultiSelect", "SearchField", "FileField", "MinMaxSlider",
      "Gradients", "FlagsField", "Checklist", "AngleField", "Dial", "ImageField", "FilePicker",
      "Curves", "Easings",
    ],
    // Stored state says why it failed, in production too.
    allows: ["console.warn"],
  },
];

/** Text that only development checks contain, and so no production bundle may. */
export const developmentMarks = ["NODE_ENV", "console.warn"];
