import { MoveIcon } from "../../../Common";
import type { MenuEntry } from "../../../Layout";
import type { ComponentId } from "../../../Runtime";
import type { IGroupBox } from "../Data/Arrange";
import { Layer } from "../Data/Plan";
import type { IDockMove } from "../Data/Types";
import type { DockHandle } from "../Handle";
import { MovePanel, WordsFor } from "../Moves";

const Sides = ["start", "end", "top", "bottom"] as const;

/** All that a drag can do to a panel, and more. The commands in it act on the active panel, which this must be. */
export function TabMenu(handle: DockHandle, id: ComponentId): MenuEntry[] {
  const { dock, commands } = handle;
  const Item = (label: string, move: IDockMove): MenuEntry => ({
    label: dock.Translate(label),
    onSelect: () => MovePanel(handle, id, move),
  });
  const Places = ({ area, ids, selected: to }: IGroupBox): MenuEntry => {
    const others = ids.filter((other) => other !== id);
    return (
      others.length > 0 &&
      (area.layer !== Layer.PoppedOut || dock.seats.get(id)!.panel.poppable) && {
        label: others.map((other) => dock.NameOf(other)).join(", "),
        items: [
          !ids.includes(id) && Item("As a tab", { to }),
          ...Sides.map((side) => Item(WordsFor(dock, side)[0], { to, side })),
        ],
      }
    );
  };
  // A maximised group hides the others, which are places to go all the same.
  const Destinations = (): MenuEntry[] => [
    ...dock.Arrange({ ...dock.Plan, maximized: undefined }).groups.map(Places),
    "separator",
    ...Sides.map((side) => Item(WordsFor(dock, side)[1], { side })),
  ];
  return [
    ...commands.placing,
    "separator",
    { label: dock.Translate("Move to"), icon: MoveIcon, items: Destinations },
    ...commands.ordering,
    "separator",
    commands.close,
  ];
}
