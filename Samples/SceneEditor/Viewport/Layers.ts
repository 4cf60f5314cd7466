import * as Common from "lithium-ts/Common";
import type { IRect } from "lithium-ts/Fields";
import { Derive, Memo, type MutableValue } from "lithium-ts/Runtime";
import type { SceneObject } from "../Model/Scene";
import type { Workspace } from "../Workspace";
import { PaintObjects, PaintPage, PaintSelection } from "./Paint";

/**
 * The picture, as a stack of canvases. Each draws again only when a value that it read changes. The selected object
 * has one to itself, between what is behind it and what is in front, so dragging it paints nothing else.
 */
export const Layers = Memo(function Layers(workspace: Workspace, marquee: MutableValue<IRect | undefined>) {
  const single = Derive(() => (workspace.Selected.length === 1 ? workspace.Selected[0]!.id : undefined));
  const start = Derive(() =>
    Math.max(
      0,
      workspace.Objects.findIndex(({ id }) => id === single.Value),
    ),
  );
  const end = Derive(() => (single.Value === undefined ? 0 : start.Value + SizeOf(workspace.Objects[start.Value]!)));
  const Layer = (objects: () => SceneObject[]) =>
    Common.Canvas((context) => PaintObjects(context, workspace, objects()));

  return [
    Common.Canvas((context) => PaintPage(context, workspace)).Id("page"),
    Layer(() => workspace.Objects.slice(0, start.Value)).Id("behind"),
    Layer(() => workspace.Objects.slice(start.Value, end.Value)).Id("selected"),
    Layer(() => workspace.Objects.slice(end.Value)).Id("in front"),
    Common.Canvas((context, view) => PaintSelection(context, view, workspace, marquee.Value)).Id("outlines"),
  ];
});

/** How many objects it is, with its descendants. */
const SizeOf = (object: SceneObject): number => [...object.children].reduce((sum, child) => sum + SizeOf(child), 1);
