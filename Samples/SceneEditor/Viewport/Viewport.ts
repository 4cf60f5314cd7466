import * as Common from "lithium-ts/Common";
import type * as Editor from "lithium-ts/Editor";
import type { IRect, IVector2 } from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { OnChange, Remember, WithSetup, WithState } from "lithium-ts/Runtime";
import { Sheet, Theme } from "lithium-ts/Styling";
import * as Utils from "lithium-ts/Utils";
import type { Actions } from "../Actions";
import { StartMoving } from "../Commands";
import { SelectionMenu } from "../Menus";
import type { Workspace } from "../Workspace";
import { GridStep, Press } from "./Drags";
import { Layers } from "./Layers";

const Arrows: Record<string, IVector2> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The canvas. Its setup runs once, so the state of a drag can live in plain variables. */
export const Viewport = WithSetup<[Workspace, Actions]>(
  (workspace, actions) => {
    const { camera, history, scene, tool, snaps } = workspace;
    const marquee = Remember<IRect | undefined>(undefined);
    let follow: ReturnType<typeof Press>;
    let transaction: Editor.ITransaction;
    let hasMoved = false;

    OnChange(() => camera.Fit(), scene);

    const PointOf = (element: Element, event: MouseEvent): IVector2 => {
      const { X, Y } = Utils.SpaceOf(element).ToLocal(event);
      return camera.ToPage({ x: X, y: Y });
    };

    const drag = Utils.OnDrag({
      onStart({ Element, Event }) {
        transaction = history.Begin();
        follow = Press(workspace, PointOf(Element, Event), Event.shiftKey, marquee);
        hasMoved = false;
      },
      onMove(drag) {
        // A click that trembles moves nothing.
        hasMoved ||= Math.hypot(drag.TotalX, drag.TotalY) > 3;
        if (hasMoved) follow(PointOf(drag.Element, drag.Event), drag);
      },
      onEnd({ IsCancelled }) {
        marquee.Value = undefined;
        if (IsCancelled) transaction.Cancel();
        else transaction.Commit();
      },
    });

    const Wheel = (event: WheelEvent): void => {
      event.preventDefault();
      // A pinch on a touchpad arrives as the wheel with Ctrl.
      if (!event.ctrlKey && !event.metaKey) return camera.Pan(-event.deltaX, -event.deltaY);
      camera.ZoomBy(2 ** (-event.deltaY / 300), PointOf(event.currentTarget as Element, event));
    };

    const Nudge = ({ key, shiftKey }: KeyboardEvent): void => {
      const distance = shiftKey || snaps.Value ? GridStep : 1;
      StartMoving(workspace)({ x: Arrows[key]!.x * distance, y: Arrows[key]!.y * distance });
    };

    const stage = Common.Element(
      "div",
      { class: Stage, role: "application", "aria-label": "Canvas", tabindex: 0 },
      Layers(workspace, marquee),
      WithState(() => Common.Text(`${Math.round(camera.Zoom * 100)}%`)),
    ).Manipulate(
      drag,
      // A hidden panel measures nothing.
      Utils.OnSize(({ Width, Height }) => Width && Height && (camera.view.Value = { x: Width, y: Height })),
      Utils.On("wheel", Wheel, { passive: false }),
      Utils.OnKey(
        Object.keys(Arrows).flatMap((key) => [key, `Shift+${key}`]),
        Nudge,
      ),
      Utils.OnKey("Escape", () => workspace.Select([])),
    );

    return () =>
      Layout.ContextMenu(stage.WithConditionalStyle(tool.Is("pan"), { cursor: "grab" }), [
        { label: "Add", icon: Common.AddIcon, items: actions.add },
        ...SelectionMenu(actions),
      ]);
  },
  { name: "Viewport" },
);

const Stage = Sheet({
  position: "relative",
  overflow: "hidden",
  outline: "none",
  background: `radial-gradient(${Theme.Outline} 0.8px, transparent 1px) center / 16px 16px light-dark(#e4e7ec, #17181c)`,
  "& > canvas": { position: "absolute", inset: 0, height: "100%" },
  "&:focus-visible > canvas:last-of-type": { outline: `2px solid ${Theme.Accent}`, outlineOffset: -2 },
  "& > span": {
    position: "absolute",
    inset: "auto 8px 8px auto",
    padding: "2px 8px",
    borderRadius: 10,
    background: Theme.Background,
    color: Theme.Muted,
  },
});
