import * as Common from "lithium-ts/Common";
import type { Shape } from "../Model/Scene";

export const ShapeIcons: Record<Shape, string> = {
  rectangle: Common.SquareIcon,
  ellipse: Common.CircleIcon,
  triangle: "M8 2.5 14 13H2z",
  star: "m8 1.8 1.9 4 4.3.6-3.1 3 .7 4.3L8 11.7l-3.8 2 .7-4.3-3.1-3 4.3-.6z",
  text: Common.TextIcon,
  group: Common.FolderIcon,
};
