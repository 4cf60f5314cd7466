import type { Child, IComponent } from "../../Runtime";
import { BaseSheet } from "../../Styling";
import { Cell } from "./Row";

/** Lays a control and what goes with it, such as an icon, over each other. */
export const Stacked = (...children: Child[]): IComponent => Cell(children, look);

const look = BaseSheet({ display: "grid", gridTemplateColumns: "minmax(0,1fr)", "&>*": { gridArea: "1/1" } });
