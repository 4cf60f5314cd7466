// A canvas draws again when a value that it read changes, so nothing here subscribes or asks for a frame.
import type { ICanvasView } from "lithium-ts/Common";
import type { IRect, IVector2 } from "lithium-ts/Fields";
import { Theme } from "lithium-ts/Styling";
import { CornersIn, PoseIn } from "../Model/Geometry";
import { CornersOf, Origin, Radians, type IPose } from "../Model/Pose";
import type { SceneObject, Shape } from "../Model/Scene";
import type { Workspace } from "../Workspace";
import { HandlesOf } from "./Drags";

type Context = CanvasRenderingContext2D;

/** What an object hands down to its children. */
interface ILook {
  pose: IPose;
  opacity: number;
}

export function PaintPage(context: Context, { scene, camera }: Workspace): void {
  const { size, background } = scene.Value;
  const { x, y } = camera.ToView({ x: -size.Value.x / 2, y: -size.Value.y / 2 });
  Object.assign(context, { fillStyle: background.Value, shadowColor: "#0005", shadowBlur: 24, shadowOffsetY: 4 });
  context.fillRect(x, y, size.Value.x * camera.Zoom, size.Value.y * camera.Zoom);
}

/** Paints some of the objects. It reads only those and their ancestors. */
export function PaintObjects(context: Context, workspace: Workspace, objects: SceneObject[]): void {
  const { camera } = workspace;
  const origin = camera.ToView(Origin);
  context.transform(camera.Zoom, 0, 0, camera.Zoom, origin.x, origin.y);
  const { a, d, e, f } = context.getTransform();

  const looks = new Map<SceneObject | undefined, ILook>([[undefined, { pose: Origin, opacity: 1 }]]);
  const LookOf = (object: SceneObject): ILook => {
    const parent = workspace.ParentOf(object);
    if (!looks.has(parent)) looks.set(parent, LookOf(parent!));
    const { pose, opacity } = looks.get(parent)!;
    return { pose: PoseIn(pose, object), opacity: object.visible.Value ? opacity * object.opacity.Value : 0 };
  };

  for (const object of objects) {
    if (object.shape.Value === "group") continue;
    const { pose, opacity } = LookOf(object);
    const [cos, sin] = [Math.cos(Radians(pose.rotation)), Math.sin(Radians(pose.rotation))];
    // Setting the transform outright is cheaper than a save and a restore for each of 10,000 objects.
    context.setTransform(a * cos, d * sin, -a * sin, d * cos, e + a * pose.x, f + d * pose.y);
    context.globalAlpha = opacity;
    context.fillStyle = object.color.Value;
    Painters[object.shape.Value](context, object.size.Value, object);
  }
}

/** Each draws its shape around the origin. */
const Painters: Record<Exclude<Shape, "group">, (context: Context, size: IVector2, object: SceneObject) => void> = {
  rectangle(context, { x, y }, { cornerRadius }) {
    if (!cornerRadius.Value) return context.fillRect(-x / 2, -y / 2, x, y);
    context.beginPath();
    context.roundRect(-x / 2, -y / 2, x, y, cornerRadius.Value);
    context.fill();
  },
  ellipse(context, { x, y }) {
    context.beginPath();
    context.ellipse(0, 0, x / 2, y / 2, 0, 0, 2 * Math.PI);
    context.fill();
  },
  triangle(context, { x, y }) {
    Trace(context, [
      { x: 0, y: -y / 2 },
      { x: x / 2, y: y / 2 },
      { x: -x / 2, y: y / 2 },
    ]);
    context.fill();
  },
  star(context, { x, y }) {
    const Point = (_: unknown, i: number): IVector2 => {
      const [angle, reach] = [Radians(i * 36), i % 2 ? 0.22 : 0.5];
      return { x: x * reach * Math.sin(angle), y: -y * reach * Math.cos(angle) };
    };
    Trace(context, Array.from({ length: 10 }, Point));
    context.fill();
  },
  text(context, { x, y }, { text }) {
    Object.assign(context, { font: `600 ${y * 0.8}px Inter, system-ui`, textAlign: "center", textBaseline: "middle" });
    context.fillText(text.Value, 0, 0, x);
  },
};

export function PaintSelection(context: Context, view: ICanvasView, workspace: Workspace, marquee?: IRect): void {
  const { camera } = workspace;
  const Outline = (corners: IVector2[]): void => {
    Trace(
      context,
      corners.map((corner) => camera.ToView(corner)),
    );
    context.stroke();
  };
  context.strokeStyle = context.fillStyle = view.Color(Theme.Accent);
  context.lineWidth = 1.5;
  for (const object of workspace.Selected) Outline(CornersIn(workspace.PoseOf(object), object));

  if (marquee) {
    Outline(CornersOf(marquee));
    context.globalAlpha = 0.15;
    context.fill();
    return;
  }
  context.fillStyle = "#fff";
  for (const { x, y } of HandlesOf(workspace).map((corner) => camera.ToView(corner))) {
    context.fillRect(x - 3.5, y - 3.5, 7, 7);
    context.strokeRect(x - 3.5, y - 3.5, 7, 7);
  }
}

function Trace(context: Context, points: IVector2[]): void {
  context.beginPath();
  for (const { x, y } of points) context.lineTo(x, y);
  context.closePath();
}
