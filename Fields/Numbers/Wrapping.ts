import type { IComponent } from "../../Runtime";

/** Lets a field's control drop below its label when there is no room beside it for so many boxes. */
export const Wrapping = (row: IComponent, boxes: number): IComponent =>
  row.WithStyle({ flexWrap: "wrap", "--li-basis": `${boxes * 56}px` });
