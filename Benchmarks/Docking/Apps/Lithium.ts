import { Element } from "lithium-ts/Common";
import { Mount, MutableValue } from "lithium-ts/Runtime";
import { Dock, type DockLayout, type IDockHandle } from "lithium-ts/Workbench";
import { arrangements, ids, Run } from "../Shell";

const stored = arrangements.map((columns) =>
  JSON.stringify({ row: columns.map((groups) => ({ column: groups.map((tabs) => ({ tabs })) })) }),
);

Run((container) => {
  const layout = new MutableValue<DockLayout>(JSON.parse(stored[0]!));
  const handle = new MutableValue<IDockHandle | null>(null);
  const panels = ids.map((id) => ({ id, label: id, content: () => Element("p", { id }, `Panel ${id}`) }));
  const root = Mount(Dock(panels, { layout, handle }), container);
  return {
    Move: (id, to) => handle.Value!.Move(id, { to }),
    Load: (index) => (layout.Value = JSON.parse(stored[index]!)),
    Divider: () => container.querySelector("[role=separator][aria-orientation=vertical]")!,
    Dispose: () => root.Dispose(),
  };
});
