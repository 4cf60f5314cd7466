// Of its builds, this one brings its own styles.
import { createDockview, themeLight } from "dockview-core/dist/dockview-core.min.js";
import { arrangements, ids, Run, Size } from "../Shell.ts";

const Branch = (data, size) => ({ type: "branch", data, size });
const Leaf = (views) => ({
  type: "leaf",
  size: Size.height / 5,
  data: { id: `g${views[0]}`, views, activeView: views[0] },
});
const stored = arrangements.map((columns) =>
  JSON.stringify({
    grid: {
      ...Size,
      orientation: "HORIZONTAL",
      root: Branch(
        columns.map((groups) => Branch(groups.map(Leaf), Size.width / 5)),
        Size.height,
      ),
    },
    panels: Object.fromEntries(ids.map((id) => [id, { id, title: id, contentComponent: "text" }])),
  }),
);

Run((container) => {
  const createComponent = ({ id }) => ({
    element: Object.assign(document.createElement("p"), { id, textContent: `Panel ${id}` }),
    init() {},
  });
  const api = createDockview(container, { createComponent, theme: themeLight });
  api.layout(Size.width, Size.height);
  api.fromJSON(JSON.parse(stored[0]));
  return {
    Move: (id, to) => api.getPanel(id).api.moveTo({ group: api.getPanel(to).group }),
    Load: (index) => api.fromJSON(JSON.parse(stored[index]), { reuseExistingPanels: true }),
    Divider: () => container.querySelector(".dv-horizontal>.dv-sash-container>.dv-sash"),
    Dispose: () => api.dispose(),
  };
});
