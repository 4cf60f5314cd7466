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
    name: "panel",
    entry: File("Panel.ts"),
    gzipped: 36800,
    uses: ["Runtime", "Styling", "Utils", "Common", "Layout", "Fields"],
    // prettier-ignore
    never: [
      "Hydrate", "Lists", "Menus", "Dialog", "Tooltip", "SplitArea", "Toolbar", "Grid", "HelpBox", "ProgressBar",
      "RadioGroup", "MultiSelect", "SearchField", "FileField", "MinMaxSlider", "RectField", "Vector2Field",
    ],
  },
  {
    name: "ShowPanel",
    entry: File("Tuning.ts"),
    gzipped: 88000,
    uses: ["Runtime", "Styling", "Utils", "Common", "Layout", "Fields", "Editor"],
    // prettier-ignore
    never: [
      "Hydrate", "Debugger", "ListView", "TreeView", "Dialog", "Tooltip", "SplitArea", "Tabs", "Toolbar", "Grid",
      "RadioGroup", "MultiSelect", "SearchField", "FileField", "MinMaxSlider",
    ],
    // Stored state says why it failed, in production too.
    allows: ["console.warn"],
  },
];

/** Text that only development checks contain, and so no production bundle may. */
export const developmentMarks = ["NODE_ENV", "console.warn"];
