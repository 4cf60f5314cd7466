import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { Memo, OnChange, OnInit, Remember, RememberRef, WithState } from "lithium-ts/Runtime";
import { Sheet, Theme } from "lithium-ts/Styling";
import * as Utils from "lithium-ts/Utils";
import { UseVisible } from "lithium-ts/Workbench";
import { Notice } from "../../Shared/Notice";
import type { Actions } from "../Actions";
import { DropOnView } from "../Assets/Drops";
import type { Workspace } from "../Workspace";
import { View } from "./View";

/** The canvas, with messages over it. All that concerns WebGL is in `View`. */
export const Viewport = Memo(function Viewport(workspace: Workspace, actions: Actions) {
  const { notice } = workspace;
  const canvas = RememberRef<HTMLCanvasElement | null>(null);
  const view = RememberRef<View | undefined>(undefined);
  const hasWebGL = Remember(true);
  const press = RememberRef({ x: 0, y: 0 });

  OnInit(() => {
    const context = canvas.Value!.getContext("webgl2", { alpha: true, antialias: true });
    hasWebGL.Value = !!context;
    if (context) view.Value = new View(workspace, canvas.Value!, context);
    return () => view.Value?.Dispose();
  });

  const isVisible = UseVisible();
  OnChange(() => view.Value?.SetVisible(isVisible), isVisible);

  const Pick = (event: MouseEvent): void => {
    // A drag that orbits ends in a click too.
    if (Math.hypot(event.x - press.Value.x, event.y - press.Value.y) > 4) return;
    if (view.Value?.gizmo.IsUnderPointer) return;
    const { X, Y } = Utils.SpaceOf(canvas.Value!).ToLocal(event);
    const object = view.Value?.ObjectAt(X, Y);
    const kept = event.shiftKey || event.ctrlKey || event.metaKey ? workspace.Selected : [];
    workspace.Select(
      !object ? kept : kept.includes(object) ? kept.filter((each) => each !== object) : [...kept, object],
    );
  };

  return Layout.Box(
    Common.Element("canvas", { role: "application", "aria-label": "View", tabindex: 0 }).Manipulate(
      Utils.Ref(canvas),
      Utils.OnSize(({ Width, Height }) => view.Value?.Resize(Width, Height)),
      Utils.On("pointerdown", ({ x, y }) => (press.Value = { x, y })),
      Utils.OnClick(Pick),
      DropOnView(workspace, (x, y) => view.Value?.ObjectAt(x, y)),
      Utils.On("pointercancel", () => view.Value?.gizmo.Cancel()),
      Utils.On("dblclick", actions.frame.Run),
      Utils.OnKey("Escape", () => view.Value?.gizmo.Cancel() || workspace.Select([])),
    ),
    !hasWebGL.Value && Common.Element("p", NoWebGL),
    WithState(() =>
      Utils.Let(notice.Value, ({ text, variant }) => Notice(text, variant, () => (notice.Value = undefined))),
    ),
  ).WithClasses(Stage);
});

const NoWebGL = "This browser gives no WebGL 2, so the model is not drawn. You can still open, edit and export it.";

const Stage = Sheet({
  position: "relative",
  overflow: "hidden",
  // The canvas is transparent, so a change of theme needs no drawing.
  background: "radial-gradient(at 50% 40%, light-dark(#e3e6ec, #2d3038), light-dark(#c6ccd6, #15161a))",
  "& > canvas": { position: "absolute", inset: 0, width: "100%", height: "100%", outline: "none" },
  "& > canvas:focus-visible": { outline: `2px solid ${Theme.Accent}`, outlineOffset: -2 },
  "& > p": { position: "absolute", inset: "45% 15% auto", margin: 0, color: Theme.Muted, textAlign: "center" },
  "& > div": {
    position: "relative",
    padding: 4,
    borderRadius: 8,
    background: Theme.Raised,
    boxShadow: Theme.Shadow,
  },
});
