import type { IComponent } from "../../Runtime";
import { BaseSheet } from "../../Styling";
import { DefineField } from "../Base/DefineField";
import { Group } from "../Base/Row";
import type { FieldSource } from "../Base/Types";
import { CreateAxes, type IVectorOptions, type VectorField } from "./Axes";
import type { IRect } from "./Types";

/** Two rows of number boxes over `{ x, y, width, height }`. */
export function RectField<T extends IRect>(
  source: FieldSource<T>,
  options?: IVectorOptions<NoInfer<T>, keyof IRect>,
): IComponent {
  return Body(source as never, options as never);
}

const Body = /*#__PURE__*/ DefineField("RectField", (field: VectorField) => {
  const Axes = CreateAxes(field, ["X", "Y", "Width", "Height"]);
  return () => field.Row(Group(field, ...Axes()).WithClasses(look));
});

const look = BaseSheet({ display: "grid", gridTemplateColumns: "1fr 1fr" });
