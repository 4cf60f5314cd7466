import type { IComponent } from "../../Runtime";
import { DefineField } from "../Base/DefineField";
import { Group } from "../Base/Row";
import type { FieldSource } from "../Base/Types";
import { Wrapping } from "../Numbers/Wrapping";
import { CreateAxes, type IVectorOptions, type VectorField } from "./Axes";
import { InDegrees, IsShownInDegrees } from "./Degrees";
import type { IVector3, IVector4 } from "./Types";

/** Three number boxes over `{ x, y, z }`. An edit keeps all else that the object holds. An `Euler` shows degrees. */
export function Vector3Field<T extends IVector3>(
  source: FieldSource<T>,
  options?: IVectorOptions<NoInfer<T>, keyof IVector3>,
): IComponent {
  return Three(source as never, options as never);
}

/** Four number boxes over `{ x, y, z, w }`. An edit keeps all else that the object holds. */
export function Vector4Field<T extends IVector4>(
  source: FieldSource<T>,
  options?: IVectorOptions<NoInfer<T>, keyof IVector4>,
): IComponent {
  return Four(source as never, options as never);
}

const Define = (names: string) =>
  DefineField(`Vector${names.length}Field`, (field: VectorField) => {
    const Axes = CreateAxes(field, [...names], (part) =>
      InDegrees(part, () => IsShownInDegrees(field.Value, field.Options)),
    );
    return () => Wrapping(field.Row(Group(field, ...Axes())), names.length);
  });

const Three = /*#__PURE__*/ Define("XYZ");
const Four = /*#__PURE__*/ Define("XYZW");
