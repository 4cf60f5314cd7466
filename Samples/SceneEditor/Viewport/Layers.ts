import * as Common from "lithium-ts/Common";
import type { IRect } from "lithium-ts/Fields";
import { Cache, Derive, Memo, MutableValue, OnInit } from "lithium-ts/Runtime";
import type { SceneObject } from "../Model/Scene";
import type { Workspace } from "../Workspace";
import { PaintObjects, PaintPage, PaintSelection } from "./Paint";

/**
 * The picture, as a stack of canvases. Each draws again only when a value that it read changes. The object that was last
 * edited has one to itself, between what is behind it and what is in front, so the rest of a drag paints nothing else.
 */
export const Layers = Memo(function Layers(workspace: Workspace, marquee: MutableValue<IRect | undefined>) {
  // Changing it paints the whole scene, so that waits for an edit, which would do so anyway.
  const lifted = Cache(() => new MutableValue<SceneObject | undefined>(undefined));
  const Lift = (): void => {
    const [object, another] = workspace.Selected;
    if (object && !another) lifted.Value = object;
  };
  OnInit(() => workspace.history.Subscribe(Lift));
  const index = Derive(() => workspace.Objects.indexOf(lifted.Value!));
  const start = Derive(() => Math.max(0, index.Value));
  const end = Derive(() => (index.Value < 0 ? 0 : index.Value + SizeOf(lifted.Value!)));
  const Layer = (objects: () => SceneObject[]) =>
    Common.Canvas((context) => PaintObjects(context, workspace, objects()));

  return [
    Common.Canvas((context) => PaintPage(context, workspace)).Id("page"),
    Layer(() => workspace.Objects.slice(0, start.Value)).Id("behind"),
    Layer(() => workspace.Objects.slice(start.Value, end.Value)).Id("lifted"),
    Layer(() => workspace.Objects.slice(end.Value)).Id("in front"),
    Common.Canvas((context, view) => PaintSelection(context, view, workspace, marquee.Value)).Id("outlines"),
  ];
});

/** How many objects it is, with its descendants. */
const SizeOf = (object: SceneObject): number => [...object.children].reduce((sum, child) => sum + SizeOf(child), 1);
