import type { IRect, IVector2 } from "lithium-ts/Fields";

/** Where something is and how it is turned, in degrees. It is also the space that its children are in. */
export interface IPose extends IVector2 {
  rotation: number;
}

export const Origin: IPose = { x: 0, y: 0, rotation: 0 };

export const Radians = (degrees: number): number => (degrees * Math.PI) / 180;

function Rotate({ x, y }: IVector2, degrees: number): IVector2 {
  const [cos, sin] = [Math.cos(Radians(degrees)), Math.sin(Radians(degrees))];
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

export function ToWorld(space: IPose, point: IVector2): IVector2 {
  const { x, y } = Rotate(point, space.rotation);
  return { x: space.x + x, y: space.y + y };
}

export const ToLocal = (space: IPose, { x, y }: IVector2): IVector2 =>
  Rotate({ x: x - space.x, y: y - space.y }, -space.rotation);

export const Round = ({ x, y }: IVector2, step = 0.01): IVector2 => ({
  x: Math.round(x / step) / (1 / step),
  y: Math.round(y / step) / (1 / step),
});

export const CornersOf = ({ x, y, width, height }: IRect): IVector2[] => [
  { x, y },
  { x: x + width, y },
  { x: x + width, y: y + height },
  { x, y: y + height },
];

/** The smallest rectangle around some points. */
export function Around(points: IVector2[]): IRect {
  const Extreme = (pick: typeof Math.min, axis: "x" | "y") =>
    points.reduce((extreme, point) => pick(extreme, point[axis]), pick());
  const [x, y] = [Extreme(Math.min, "x"), Extreme(Math.min, "y")];
  return { x, y, width: Extreme(Math.max, "x") - x, height: Extreme(Math.max, "y") - y };
}

export const Contains = (rect: IRect, { x, y }: IVector2): boolean =>
  x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height;
