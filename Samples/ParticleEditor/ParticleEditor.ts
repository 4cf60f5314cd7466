import * as Common from "lithium-ts/Common";
import { Inspector } from "lithium-ts/Editor";
import { GradientEditor } from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { WithState, type IComponent } from "lithium-ts/Runtime";
import { Notice } from "../Shared/Notice";
import { DropCover, OnFileDrop } from "../Shared/OnFileDrop";
import { Shell } from "../Shared/Shell";
import { Steps } from "../Shared/Steps";
import { Title, Tools } from "../Shared/Toolbars";
import { DefineActions } from "./Actions";
import { EffectSchema } from "./Model/Effect";
import { Curves } from "./Panels/Curves";
import { Stage } from "./Panels/Stage";
import { Open } from "./Presets";
import type { Workspace } from "./Workspace";

const CurveIcon = "M1.5 13.5c6 0 5-11 13-11";

const initialLayout = {
  row: [
    { column: [{ tabs: ["stage"] }, { tabs: ["curves"], size: 290 }] },
    { column: [{ tabs: ["inspector", "history"] }, { tabs: ["colour"], size: 290 }], size: 340 },
  ],
};

/** The app: its commands, and its panels on a dock. It reads nothing of the effect, so no edit renders it again. */
export function ParticleEditor(workspace: Workspace): IComponent {
  const { effect, history, dock, problem } = workspace;
  const { open, save, undo, redo, play, presets } = DefineActions(workspace);

  const inspector = Layout.Col(
    Common.Heading("Effect", { level: 2 }),
    Inspector(effect, { schema: EffectSchema, history }),
  ).WithStyle({ gap: 4, padding: 8 });
  const colour = GradientEditor(effect.colorOverLife, { label: "Colour over life", hideLabel: true });
  const panels = [
    { id: "stage", label: "Stage", icon: Common.EyeIcon, content: Stage(workspace) },
    { id: "curves", label: "Curves", icon: CurveIcon, content: Curves(effect), minWidth: 220, minHeight: 200 },
    { id: "inspector", label: "Inspector", icon: Common.SettingsIcon, content: inspector, minWidth: 220 },
    { id: "colour", label: "Colour", icon: Common.ImageIcon, content: colour.WithStyle({ padding: 8 }), minWidth: 220 },
    { id: "history", label: "History", icon: Common.UndoIcon, content: Steps(history) },
  ];
  const menus = [
    { label: "File", items: [open, save] },
    { label: "Edit", items: [undo, redo] },
    { label: "Presets", items: presets },
    { label: "View", items: [play] },
  ];
  const title = WithState(() => Title(effect.name.Value, history));
  const toolbar = Layout.Toolbar([...Tools([open, save], [undo, redo], [play]), Layout.Spacer(), title], {
    label: "Effect",
  });
  const commands = [open, save, undo, redo, play, ...presets];
  const notice = WithState(() => problem.Value && Notice(problem.Value, "error", () => (problem.Value = undefined)));

  return Shell({ id: "particle-editor", history, dock, commands, menus, toolbar, panels, initialLayout }, notice)
    .WithClasses(DropCover)
    .Manipulate(OnFileDrop((drop) => Open(workspace, drop.files[0])));
}
