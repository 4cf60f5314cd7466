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

export function PaintScene(context: Context, { scene, camera }: Workspace): void {
  const { size, background, children } = scene.Value;
  const origin = camera.ToView(Origin);
  context.transform(camera.Zoom, 0, 0, camera.Zoom, origin.x, origin.y);

  context.save();
  Object.assign(context, { fillStyle: background.Value, shadowColor: "#0005", shadowBlur: 24, shadowOffsetY: 4 });
  context.fillRect(-size.Value.x / 2, -size.Value.y / 2, size.Value.x, size.Value.y);
  context.restore();

  // Setting each transform outright is far cheaper than a save and a restore for each of 10,000 objects.
  const { a: scaleX, d: scaleY, e: left, f: top } = context.getTransform();
  const Paint = (object: SceneObject, space: IPose, opacity: number): void => {
    if (!object.visible.Value) return;
    const pose = PoseIn(space, object);
    const [cos, sin] = [Math.cos(Radians(pose.rotation)), Math.sin(Radians(pose.rotation))];
    context.setTransform(
      scaleX * cos,
      scaleY * sin,
      -scaleX * sin,
      scaleY * cos,
      left + scaleX * pose.x,
      top + scaleY * pose.y,
    );
    context.globalAlpha = opacity *= object.opacity.Value;
    context.fillStyle = object.color.Value;
    Painters[object.shape.Value](context, object.size.Value, object);
    for (const child of object.children) Paint(child, pose, opacity);
  };
  for (const object of children) Paint(object, Origin, 1);
}

/** Each draws its shape around the origin. */
const Painters: Record<Shape, (context: Context, size: IVector2, object: SceneObject) => void> = {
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
  group() {},
};

/** Outlines and handles are on a canvas of their own, so that selecting does not draw the scene again. */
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
