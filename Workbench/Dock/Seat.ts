import { Link } from "../../Portals";
import type { Child, ComponentId } from "../../Runtime";
import { SettleSlot, type Slot } from "../../Utils";
import type { Size } from "./Data/Arrange";
import type { IDockPanel } from "./Options";
import { Position } from "./Positions";
import type { Surface } from "./Surface";

/** A panel with all its defaults, and with its slots read. */
export interface IPanel extends Omit<IDockPanel, "content"> {
  readonly name: string;
  readonly closable: boolean;
  readonly poppable: boolean;
  readonly content: Slot[];
  readonly least: Size;
}

/** The height of a row of tabs, in the default theme. */
const TabsHeight = 28;

export function SettlePanel(panel: IDockPanel): IPanel {
  const { id, label, content, minWidth = 80, minHeight = 40 } = panel;
  if (typeof id !== "string" && !Number.isFinite(id)) throw new TypeError("Each panel of a dock needs an id.");
  return {
    ...panel,
    name: panel.name ?? String(typeof label === "string" || typeof label === "number" ? label : id),
    closable: panel.closable ?? true,
    poppable: panel.poppable ?? true,
    label: SettleSlot(label),
    actions: panel.actions && SettleSlot(panel.actions),
    content: (Array.isArray(content) ? (content as Child[]) : [content]).map(SettleSlot),
    least: { width: Math.ceil(minWidth) || 0, height: (Math.ceil(minHeight) || 0) + TabsHeight },
  };
}

/** What a dock keeps for one panel, whatever the layout. */
export class Seat {
  /** Brings its group's row of tabs into its box, while it is the selected one. */
  readonly tabs = new Link();
  /** When it was last pressed or focused, which orders the floating windows. */
  usedAt = 0;
  /** Where its content is, once that has been made. */
  surface?: Surface;
  readonly position = new Position();
  /** The key of the group that it was last in. */
  groupKey?: number;

  constructor(
    readonly id: ComponentId,
    readonly paneId: string,
    public panel: IPanel,
  ) {}
}
